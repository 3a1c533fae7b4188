import type { TypeScript as ts } from 'typedoc';
import { append } from '../../../base/collections.ts';
import type { Conversion } from './conversion.ts';
import type { Homes } from './homes.ts';

/** The files of one program, and how they hang together. */
export interface ImportGraph {
  /** The compiler's options, as JSON. */
  options: string;
  /** The compiler's name for each of the program's pages, by its path. */
  pages: Map<string, string>;
  files: Map<string, GraphedFile>;
}

export interface GraphedFile {
  parsed: ts.SourceFile;
  /** Where each of its imports leads. Empty for one that leads nowhere. */
  imports: string[];
  /** It can change what files mean that do not import it, as a script or a `declare global` does. */
  isGlobal: boolean;
}

/** What one reading of a project leaves to the next. Nothing is used again before it is shown to be still true. */
export class KeptWork {
  /** By the compiler's name for each. */
  parsed = new Map<string, ts.SourceFile | undefined>();
  conversions = new Map<string, Conversion>();
  /** By the path of their `tsconfig.json`. */
  #graphs = new Map<string | undefined, ImportGraph>();
  #circumstances = '';

  /** A parsed file has been bound under its program's options, so it only serves where they are the same. */
  hasOptions(config: string | undefined, options: string): boolean {
    return this.#graphs.get(config)?.options === options;
  }

  /** Drops the conversion of each module that has changed, or that imports one which has, however indirectly. */
  forgetOutdated(graphs: Map<string | undefined, ImportGraph>, homes: Homes, circumstances: string): void {
    const current = new Set<string>();
    for (const [config, graph] of circumstances === this.#circumstances ? graphs : []) {
      const before = this.#graphs.get(config);
      if (before?.options !== graph.options) continue;
      const affected = affectedFiles(before, graph);
      if ([...affected].some((name) => [before, graph].some(({ files }) => files.get(name)?.isGlobal)))
        continue;
      for (const [path, name] of graph.pages)
        if (before.pages.has(path) && !affected.has(name)) current.add(path);
    }
    for (const [path, conversion] of this.conversions) {
      const hasMoved = [...conversion.homes].some(([node, home]) => homes.get(node) !== home);
      if (hasMoved || !current.has(path)) this.conversions.delete(path);
    }
    this.#graphs = new Map(graphs);
    this.#circumstances = circumstances;
  }
}

/** The files that were added, removed or changed, and all that import them. */
function affectedFiles(before: ImportGraph, after: ImportGraph): Set<string> {
  const affected = new Set([...before.files.keys()].filter((name) => !after.files.has(name)));
  const importers = new Map<string, string[]>();
  for (const [name, { parsed, imports }] of after.files) {
    const old = before.files.get(name);
    if (old?.parsed !== parsed || old.imports.join('\0') !== imports.join('\0')) affected.add(name);
    for (const imported of imports) append(importers, imported, name);
  }
  // The set grows while it is walked.
  for (const name of affected) for (const importer of importers.get(name) ?? []) affected.add(importer);
  return affected;
}
