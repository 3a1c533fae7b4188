import { init, parse } from 'es-module-lexer';
import { encodePath } from '../../links/addresses.ts';
import type { Destinations } from './destinations.ts';

/** The JavaScript modules that a site's pages use. Browsers refuse to load them from the disk one by one. */
export class Modules {
  readonly #destinations: Destinations;
  readonly #used = new Set<string>();

  private constructor(destinations: Destinations) {
    this.#destinations = destinations;
  }

  static async of(destinations: Destinations): Promise<Modules> {
    await init();
    return new Modules(destinations);
  }

  /** Notes that a page uses a module, and returns the specifier to import it by, unless it is not of this site. */
  use(address: string, page: string): string | undefined {
    if (!this.#note(address, page)) return undefined;
    const way = this.#destinations.relative(address.replace(/[?#].*/, ''), page);
    return /^\.\.?\//.test(way) ? way : `./${way}`;
  }

  /** The same for all that a script within a page imports. */
  useImportsOf(source: string, page: string): string {
    return withImports(source, (specifier) => this.use(specifier, page));
  }

  /** Their sources, with those that they import, which they name as `site:PATH` for the stand-in's import map. */
  sources(read: (file: string) => string): [path: string, source: string][] {
    // A set's loop also visits what is added on the way.
    return Array.from(this.#used, (file) => [
      encodePath(file),
      withImports(read(file), (specifier) => {
        const imported = this.#note(specifier, file);
        return imported && `site:${encodePath(imported)}`;
      }),
    ]);
  }

  #note(address: string, from: string): string | undefined {
    const file = this.#destinations.fileAt(address, from);
    if (file) this.#used.add(file);
    return file;
  }
}

/** Changes the specifiers that are paths. A script that cannot be parsed is left for the browser to report. */
function withImports(source: string, change: (specifier: string) => string | undefined): string {
  let result = source;
  for (const { type, specifier, start, end } of importsOf(source).toReversed()) {
    const changed = specifier && /^\.{0,2}\//.test(specifier) && change(specifier);
    if (!changed) continue;
    // The span of a static import is within its quotes.
    const [from, to] = type === 'dynamic' ? [start, end] : [start - 1, end + 1];
    result = result.slice(0, from) + JSON.stringify(changed) + result.slice(to);
  }
  return result;
}

function importsOf(source: string): ReturnType<typeof parse>[0] {
  try {
    return parse(source)[0];
  } catch {
    return [];
  }
}
