import { remember } from '../../../base/collections.ts';
import type { CodeNames, CodeSample, CodeSite, NameInCode } from '../../../model/code-names.ts';
import type { Page } from '../../../model/page.ts';
import { meaningsIn } from './meanings.ts';
import { type Imported, nameOf } from './modules.ts';
import { type Sample, type SampleImport, sampleOf } from './sample.ts';
import { Library, Scope } from './scope.ts';

export const codeNames: CodeNames = {
  languages: ['nim', 'nimrod'],
  start(site) {
    const finder = new Finder(site);
    return (blocks, page) => finder.namesIn(blocks, page);
  },
};

/** Decides what each block of a text has imported and declared. */
class Finder {
  readonly #library: Library;
  /** Most examples of a page have the same imports, and so share what was looked up. */
  readonly #scopes = new Map<Page, Map<string, Scope>>();

  constructor(site: CodeSite) {
    this.#library = new Library(site);
  }

  /**
   * A block that runs, or that has imports, stands by itself. Any other goes on from those above it: their
   * declarations hold, and so do the last imports under the same heading.
   */
  namesIn(blocks: readonly CodeSample[], page: Page): NameInCode[][] {
    const declaredSoFar = new Set<string>();
    let above: { heading?: string; imports: SampleImport[] } = { imports: [] };
    return blocks.map((block) => {
      const { heading, example } = block;
      const sample = sampleOf(block);
      const isWhole = !!example || sample.imports.length > 0;
      if (isWhole || heading !== above.heading) above = { heading, imports: sample.imports };
      const scope = this.#scopeOf(page, above.imports, isWhole);
      const names = scope ? meaningsIn(sample, scope, isWhole ? undefined : declaredSoFar) : [];
      for (const key of sample.declarations.keys()) declaredSoFar.add(key);
      return [...this.#modulesIn(sample, page), ...names].sort((a, b) => a.start - b.start);
    });
  }

  /** There is none if the code includes an unknown file, which could declare any name. */
  #scopeOf(page: Page, written: readonly SampleImport[], isWhole: boolean): Scope | undefined {
    const { modules } = this.#library;
    if (written.some(({ name, isIncluded }) => isIncluded && !modules.find(name, page))) return undefined;
    const key = JSON.stringify([isWhole, written.map(({ start, end, ...imported }) => imported)]);
    const scopes = remember(this.#scopes, page, () => new Map<string, Scope>());
    return remember(scopes, key, () => new Scope(this.#library, this.#importsOf(page, written), isWhole));
  }

  /** The code in a module's comments has that module imported. */
  #importsOf(page: Page, written: readonly SampleImport[]): Imported[] {
    const { modules } = this.#library;
    const imports = written.flatMap((imported) => {
      const module = modules.find(imported.name, page);
      return [
        { ...imported, page: module },
        ...(module && imported.isIncluded ? modules.importsOf(module) : []),
      ];
    });
    const own = { name: nameOf(page), alias: nameOf(page), page };
    return page.kind === 'reference' && page.reader === 'nim' ? [own, ...imports] : imports;
  }

  #modulesIn({ imports }: Sample, page: Page): NameInCode[] {
    return imports.flatMap(({ name, start, end }) => {
      const module = end > start ? this.#library.modules.find(name, page) : undefined;
      return module ? { start, end, target: { module } } : [];
    });
  }
}
