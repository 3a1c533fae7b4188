import { posix } from 'node:path';
import { folded } from '../base/file-names.ts';
import { foldersOf } from '../base/paths.ts';
import type { Settings } from '../options/settings.ts';
import { type Addresses, dataFolder } from './addresses.ts';

const itself = 'docmoor itself';
/** The files at the top of a site that tools look for by name. */
const ownFiles =
  /^(llms\.txt|objects\.inv|sitemap(-\d+)?\.xml|\.nojekyll|\.docmoor-(site\.json|next|old)|(404|500)\.html)$/i;

/**
 * Knows who has each path of the built site. A path is taken whatever its case, and a file and a folder
 * cannot share one: the folder of `guide.md.md` would be the Markdown copy of `guide.md`.
 */
export class Outputs {
  readonly #files = new Map<string, string>();
  readonly #folders = new Map<string, string>();
  readonly #addresses: Addresses;
  readonly #indexExtensions: string[];

  constructor({ languages }: Settings, addresses: Addresses, ownRoutes: string[]) {
    this.#addresses = addresses;
    this.#indexExtensions = languages.flatMap(({ inventory }) => inventory?.extension ?? []);
    for (const route of ownRoutes) this.claim(route, itself);
  }

  /** Names what stands in the way of a page with this route. */
  holderOf(route: string): string | undefined {
    const paths = this.#pathsOf(route);
    if (paths.some((path) => isReserved(path, route))) return itself;
    const holders = paths.map(folded).flatMap((path) => {
      return [this.#folders.get(path), ...[path, ...foldersOf(path)].map((part) => this.#files.get(part))];
    });
    return holders.find((holder) => holder !== undefined);
  }

  claim(route: string, holder: string): void {
    for (const path of this.#pathsOf(route).map(folded)) {
      this.#files.set(path, holder);
      for (const folder of foldersOf(path)) this.#folders.set(folder, holder);
    }
  }

  /** The page, its Markdown copy and its index files. Those of the home page take a name that is free. */
  #pathsOf(route: string): string[] {
    const page = this.#addresses.outputPath(route);
    if (route === '') return [page];
    const stem = indexStemOf(route, this.#addresses);
    return [page, `${route}.md`, ...this.#indexExtensions.map((extension) => stem + extension)];
  }
}

/** Other tools seek a page in the same folder as its index file, so `os/index.html` gets `os/os`. */
export function indexStemOf(route: string, { namesFiles }: Addresses): string {
  if (route === '') return 'index';
  return namesFiles ? route : `${route}/${posix.basename(route)}`;
}

function isReserved(path: string, route: string): boolean {
  const top = path.toLowerCase().replace(/\/.*/, '');
  // A site has a home page even if no file makes one.
  const isHome = route !== '' && /^index\.(html(\/|$)|(md|idx)\/)/i.test(path);
  return top === dataFolder || ownFiles.test(top) || isHome;
}
