import { remember } from '../../base/collections.ts';

/** A page, and the import of its own by which it reaches a module. */
export interface Dependent {
  page: string;
  specifier?: string;
}

/** What the MDX pages import, directly or not. It outlasts a bundler's run, which a failure ends. */
export class ImportGraph {
  readonly #pages = new Set<string>();
  /** For each file, its importers and what each calls it. */
  readonly #importers = new Map<string, Map<string, string>>();

  addPage(id: string): void {
    this.#pages.add(id);
  }

  add(importer: string, specifier: string, id: string): void {
    const importers = remember(this.#importers, fileOf(id), () => new Map<string, string>());
    // The first spelling is the author's. Astro asks for an island again in other ways.
    if (!importers.has(fileOf(importer))) importers.set(fileOf(importer), specifier);
  }

  has(id: string): boolean {
    return this.#pages.has(id) || this.#importers.has(fileOf(id));
  }

  files(): string[] {
    return [...new Set([...this.#pages, ...this.#importers.keys()])];
  }

  /** The files that need a module: itself, its importers, and so on as far as the first page. */
  needing(id: string): string[] {
    const found = new Set([fileOf(id)]);
    for (const file of found) {
      if (this.#pages.has(file)) continue;
      for (const importer of this.#importers.get(file)?.keys() ?? []) found.add(importer);
    }
    return [...found];
  }

  pagesNeeding(id: string): Dependent[] {
    const files = this.needing(id);
    const specifierIn = (page: string): string | undefined =>
      files.flatMap((file) => this.#importers.get(file)?.get(page) ?? [])[0];
    return files
      .filter((file) => this.#pages.has(file))
      .map((page) => ({ page, specifier: specifierIn(page) }));
  }
}

/** A component's styles and scripts are modules of their own, as in `Card.astro?astro&type=style`. */
export function fileOf(id: string): string {
  return id.replace(/\?.*/, '');
}
