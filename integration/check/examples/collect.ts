import type { Root } from 'hast';
import { groupBy } from '../../base/collections.ts';
import { eachElement } from '../../base/hast.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { Excerpt } from '../../model/excerpt.ts';
import { type ApiSymbol, withMembers } from '../../model/symbol.ts';
import type { Example } from '../../model/tree.ts';

/** An example in its place. */
export interface Case extends Example {
  code: Excerpt;
  page: LinkedPage;
  language: string;
  /** The symbol whose comment holds it, or holds the member that has it. */
  symbol?: ApiSymbol;
}

/** Examples that one command compiles and runs. */
export type Batch = [Case, ...Case[]];

/** Compiling costs far more than running, but a large module should still use every core. */
const largestBatch = 40;

export function casesIn(pages: readonly LinkedPage[]): Case[] {
  const distinct = new Map<string, Case>();
  const collect = (tree: Root, page: LinkedPage, symbol?: ApiSymbol): void =>
    eachElement(tree, ({ data }) => {
      const { example, language = 'nim' } = data?.code ?? {};
      if (!example || !(example.command || isNim(language))) return;
      // What several guides include runs once. In a module it runs with that module imported.
      const code = new Excerpt(example.code.file, example.code.pieces);
      const { file, start } = code.spanOf(0);
      const key = [file.path, start, moduleOf(page)].join('\0');
      if (!distinct.has(key)) distinct.set(key, { ...example, code, page, language, symbol });
    });
  for (const page of pages) {
    collect(page.body, page);
    for (const symbol of page.symbols) {
      for (const { docs } of withMembers([symbol])) collect(docs, page, symbol);
    }
  }
  return [...distinct.values()];
}

export function isNim(language: string): boolean {
  return /^nim(rod)?$/i.test(language);
}

/** The Nim module that a page's examples import. */
export function moduleOf({ kind, reader, file }: LinkedPage): string | undefined {
  return kind === 'reference' && reader === 'nim' ? file.path : undefined;
}

/** A module's examples go together if their options are the same. A block is a program of its own. */
export function batchesOf(cases: readonly Case[]): Batch[] {
  const groups = groupBy(cases, (example) =>
    example.kind === 'module' ? `${example.page.file.path}\0${example.options ?? ''}` : example,
  );
  return [...groups.values()].flatMap((group) => split(group, Math.ceil(group.length / largestBatch)));
}

/** At most `count` batches of about equal size, in the same order. */
export function split(cases: readonly Case[], count: number): Batch[] {
  const size = Math.ceil(cases.length / count);
  return Array.from({ length: count }, (_, index) => cases.slice(index * size, (index + 1) * size)).filter(
    (batch): batch is Batch => batch.length > 0,
  );
}
