import { dirname } from 'node:path';
import { remember } from '../../base/collections.ts';
import { namesLanguage } from '../../base/languages.ts';
import { ancestorsOf, posixRelative, withoutExtension } from '../../base/paths.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';

const version = /^(?:v|version[-_]?)\d+(?:\.(?:\d+|x))*$|^\d+(?:\.(?:\d+|x))+$/i;
const archive = /(?:^|\/)(?:old|legacy|archived?|attic|deprecated)\//i;
/** The `de` of `care.de` and the `zh-CN` of `README_zh-CN`, but not the `it` of `using-it`. */
const nameSuffix = /(?:\.|^[A-Z]+[-_])([^.]+)$/;

/** Tells which language and version a file is of, so that no repair takes a link into another. */
export class Editions {
  readonly #root: string;
  readonly #namesByFolder: Map<string, string>;
  readonly #known = new Map<string, string>();

  constructor({ pages, settings }: LinkedSite) {
    this.#root = settings.root;
    this.#namesByFolder = new Map(
      pages.flatMap(({ edition }) => (edition?.name ? [[edition.folder, edition.name]] : [])),
    );
  }

  /** As a reader named it, and as the path shows it: `de/v2`. Empty for the default. The file need not exist. */
  at(path: string): string {
    return remember(this.#known, path, () => {
      const named = ancestorsOf(dirname(path)).find((folder) => this.#namesByFolder.has(folder));
      const names = withoutExtension(posixRelative(named ?? this.#root, path)).split('/');
      const suffix = nameSuffix.exec(names.pop() ?? '')?.[1] ?? '';
      const marks = [...names, suffix].filter((name) => namesLanguage(name) || version.test(name));
      return [this.#namesByFolder.get(named ?? '') ?? [], marks].flat().join('/');
    });
  }

  /** Whether a file is in a folder of outdated pages. Links may be mended to lead out of there, but not in. */
  isArchived(path: string): boolean {
    return archive.test(posixRelative(this.#root, path));
  }

  /** The translations of a manual share one API reference, and the pages of other sites. */
  holds(edition: string, page: LinkedPage): boolean {
    const own = page.url ? edition : this.at(page.file.path);
    return own === edition || (own === '' && page.kind === 'reference');
  }
}
