import type { Root } from 'hast';
import { append } from '../../base/collections.ts';
import { eachElement } from '../../base/hast.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { ExampleSupport, PlacedExample } from '../../model/examples.ts';
import { Excerpt } from '../../model/excerpt.ts';
import type { Page } from '../../model/page.ts';
import { type ApiSymbol, withMembers } from '../../model/symbol.ts';

/** The site's examples, by the language that runs them. */
export function examplesByLanguage({ pages, settings }: LinkedSite): Map<ExampleSupport, PlacedExample[]> {
  const supports = settings.languages.flatMap(({ examples }) => examples ?? []);
  const byLanguage = new Map<ExampleSupport, PlacedExample[]>();
  for (const example of examplesIn(pages)) {
    const support = supports.find((candidate) => candidate.accepts(example));
    if (support) append(byLanguage, support, example);
  }
  return byLanguage;
}

export function examplesIn(pages: readonly Page[]): PlacedExample[] {
  const distinct = new Map<string, PlacedExample>();
  const collect = (tree: Root, page: Page, symbol?: ApiSymbol): void =>
    eachElement(tree, ({ data }) => {
      const { example, language } = data?.code ?? {};
      if (!example) return;
      const code = new Excerpt(example.code.file, example.code.pieces);
      const { file, start } = code.spanOf(0);
      // An example that several guides include runs once. One that several modules include runs with each.
      const key = [file.path, start, page.kind === 'reference' ? page.file.path : ''].join('\0');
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
