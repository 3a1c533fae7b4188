import { dirname, posix, resolve } from 'node:path';
import { append, groupBy, remember } from '../../../base/collections.ts';
import { stemOf } from '../../../base/paths.ts';
import type { CodeSite } from '../../../model/code-names.ts';
import type { ModuleImport, Page } from '../../../model/page.ts';
import { identifierKey } from '../syntax/tokens.ts';

/** An import, with the module's page if it has one. */
export interface Imported extends Pick<ModuleImport, 'name' | 'alias' | 'only' | 'except'> {
  page: Page | undefined;
}

/** The documented modules, as the imports of an example find them. */
export class Modules {
  readonly system: Imported;
  readonly #site: CodeSite;
  readonly #byImportPath = new Map<string, Page[]>();
  readonly #byFile: Map<string, Page[]>;
  readonly #aliases: Set<string>;
  readonly #imports = new Map<Page, Imported[]>();

  constructor(site: CodeSite) {
    this.#site = site;
    this.#byFile = groupBy(site.modules, ({ file }) => file.path);
    this.#aliases = new Set(site.modules.map((page) => identifierKey(nameOf(page))));
    // A package may have a module of that name too, but only the real one declares `int`.
    const system = site.symbolsNamed('int').find(({ page }) => nameOf(page) === 'system')?.page;
    this.system = { name: 'system', alias: 'system', page: system };
    for (const page of site.modules) {
      for (const path of importPathsOf(page, system)) append(this.#byImportPath, path, page);
    }
  }

  /** The module that `import name` means in an example on a page. */
  find(name: string, from: Page): Page | undefined {
    if (name === 'system' || name === 'std/system') return this.system.page;
    const own = from.imports?.find((imported) => imported.name === name && imported.path);
    if (own) return this.#site.moduleOf(own, from);
    if (name.startsWith('.')) return this.#byFile.get(resolve(dirname(from.file.path), `${name}.nim`))?.[0];
    const path = name.replace(/^pkg\//, '');
    const found = this.#byImportPath.get(path) ?? this.#byImportPath.get(`std/${name}`) ?? [];
    const nearest = found.filter((page) => page.package?.folder === from.package?.folder && !page.url);
    return [found, nearest].find(({ length }) => length === 1)?.[0];
  }

  isNameOfModule(key: string): boolean {
    return this.#aliases.has(key);
  }

  /** The imports of a module itself. */
  importsOf(page: Page): Imported[] {
    return remember(this.#imports, page, () =>
      (page.imports ?? []).flatMap((imported) =>
        imported.implicit ? [] : { ...imported, page: this.#site.moduleOf(imported, page) },
      ),
    );
  }
}

/** A title may be the author's own, so the name is taken from the file, or from the address on another site. */
export function nameOf({ url, route = '', file }: Page): string {
  return url ? posix.basename(route) : stemOf(file.path);
}

/** An inventory gives no import lines. The standard library is the one that lists `system`. */
function importPathsOf(page: Page, system: Page | undefined): string[] {
  const { importLine, url, route = '' } = page;
  if (!url) return importLine ? [importLine.replace(/^\w+ |"/g, '')] : [];
  const library = system?.url?.replace(/system(?:\/|\.html)?$/, '');
  return library && url.startsWith(library) ? [...new Set([route, `std/${nameOf(page)}`])] : [route];
}
