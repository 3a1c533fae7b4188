import { dataFolder } from '../../links/addresses.ts';
import { isExternal } from '../../links/urls.ts';
import type { Destinations } from './destinations.ts';
import type { Modules } from './modules.ts';
import { allowingScripts, isPolicy } from './policy.ts';
import { withStyleAddresses } from './styles.ts';
import { type Tag, withTags } from './tags.ts';

const addressAttribute = /^((xlink:)?href|src|poster|(form)?action|data|cite)$/;
/** Where Astro's islands name their code. */
const moduleAttribute = /^(component|renderer|before-hydration)-url$/;
const mayMatter = /\/|url\(|(href\s*=(?!"#)|(src|srcset|poster|action|data|cite|equiv)\s*=)|astro-view/i;
/** An address in a `srcset`, and what describes it. */
const candidate = /([^\s,]\S*?)(,+(?=\s|$)|\s[^,]*|$)/g;

/** Rewrites one page of a written site, so that it works wherever the site is put. */
export class OfflinePage {
  readonly #file: string;
  readonly #destinations: Destinations;
  readonly #modules: Modules;
  readonly #changedScripts: string[] = [];

  constructor(file: string, destinations: Destinations, modules: Modules) {
    this.#file = file;
    this.#destinations = destinations;
    this.#modules = modules;
  }

  /** `standIn` loads the script of that name. It goes before any other script, and any policy that would bind it. */
  rewrite(html: string, standIn: Tag): string {
    const waiting = [standIn];
    let hasPolicy = false;
    const rewritten = withTags(html, mayMatter, (tag) => {
      if (isRefusedOnDisk(tag)) return [];
      if (tag.name === 'script' && tag.attributes.get('type') === 'module') this.#importInPage(tag);
      if (tag.name === 'style') tag.content &&= withStyleAddresses(tag.content, this.#relative);
      this.#changeAttributes(tag);
      hasPolicy ||= isPolicy(tag);
      return hasPolicy || tag.name === 'script' ? [...waiting.splice(0), tag] : [tag];
    });
    return hasPolicy ? allowingScripts(rewritten, this.#changedScripts) : rewritten;
  }

  readonly #relative = (address: string): string => this.#destinations.relative(address, this.#file);

  /** The stand-in's import map applies to an `import`, but not to a `src`. */
  #importInPage(tag: Tag): void {
    const { attributes, content = '' } = tag;
    const specifier = this.#modules.use(attributes.get('src') ?? '', this.#file);
    if (specifier) attributes.delete('src');
    tag.content = specifier
      ? `import ${JSON.stringify(specifier)};`
      : this.#modules.useImportsOf(content, this.#file);
    if (tag.content !== content) this.#changedScripts.push(tag.content);
  }

  #changeAttributes({ attributes }: Tag): void {
    const isRefresh = attributes.get('http-equiv')?.toLowerCase() === 'refresh';
    for (const [name, value] of attributes) attributes.set(name, this.#changed(name, value, isRefresh));
    if (isExternal(attributes.get('src') ?? attributes.get('href') ?? '')) return;
    // On the disk each file has an origin of its own, so a request with these fails.
    attributes.delete('crossorigin');
    attributes.delete('integrity');
  }

  #changed(name: string, value: string, isRefresh: boolean): string {
    if (addressAttribute.test(name)) return this.#relative(value);
    if (moduleAttribute.test(name)) return this.#modules.use(value, this.#file) ?? value;
    if (name.endsWith('srcset'))
      return value.replace(candidate, (_, address, rest) => this.#relative(address) + rest);
    if (name === 'style') return withStyleAddresses(value, this.#relative);
    if (name === 'content' && isRefresh) return value.replace(/(?<=url\s*=\s*'?)[^\s']+/i, this.#relative);
    // Pages tell docmoor's scripts where their data is.
    const isData = name.startsWith('data-') && value.startsWith('/') && value.includes(`/${dataFolder}/`);
    return isData ? this.#relative(value) : value;
  }
}

/** A preloaded module, and the mark without which Astro's router leaves it to the browser to load pages. */
function isRefusedOnDisk({ attributes }: Tag): boolean {
  return (
    attributes.get('rel') === 'modulepreload' || attributes.get('name') === 'astro-view-transitions-enabled'
  );
}
