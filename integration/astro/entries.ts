import { fileURLToPath } from 'node:url';
import type { LoaderContext } from 'astro/loaders';
import { posixRelative } from '../base/paths.ts';
import type { Definition, LinkedPage } from '../links/linked.ts';
import type { PageData } from '../site/collection/page-data.ts';
import { symbolDataOf } from '../site/collection/symbol-data.ts';
import { htmlOf } from '../site/render/html.ts';
import type { PageContent } from '../site/render/render-page.ts';
import { renderSymbol } from '../site/render/symbols.ts';
import type { Site } from '../site/site.ts';
import type { Snapshot } from '../snapshot.ts';

export type DataEntry = Parameters<LoaderContext['store']['set']>[0];

/** An entry's id is its route. The home page is `index`, as in Astro's own loaders, unless a module has that route. */
export function idOf({ route }: LinkedPage, { pages }: Site): string {
  return route || (pages.some((page) => page.route === 'index') ? '/' : 'index');
}

/** Runs the collection's schema. The author's keys are offered at the top level too, where a schema can declare them. */
export function parsePage(
  id: string,
  { file }: LinkedPage,
  data: PageData,
  context: LoaderContext,
): Promise<DataEntry['data']> {
  return context.parseData({ id, data: { ...data.frontMatter, ...data }, filePath: file.path });
}

export function pageEntry(
  { id, data }: DataEntry,
  { file, compiled }: LinkedPage,
  { html, headings }: PageContent,
  { config, generateDigest }: LoaderContext,
): DataEntry {
  return {
    id,
    data,
    filePath: posixRelative(fileURLToPath(config.root), file.path),
    digest: generateDigest({ data, content: generateDigest(compiled ? file.text : html) }),
    rendered: { html, metadata: { headings } },
    deferredRender: compiled,
  };
}

/** A symbol's entry. The highlighter must have loaded the languages of its page. */
export async function symbolEntry(
  definition: Definition,
  { site, highlighter }: Snapshot,
  { parseData, generateDigest }: LoaderContext,
): Promise<DataEntry> {
  const { page, symbol } = definition;
  const id = `${idOf(page, site)}#${symbol.anchor}`;
  const data = await parseData({ id, data: { ...symbolDataOf(definition, site) } });
  const html = htmlOf([
    renderSymbol(symbol, { page, highlighter, words: site.words, codeLinks: site.codeLinks }),
  ]);
  return { id, data, digest: generateDigest({ data, html }), rendered: { html } };
}

/** Swaps all entries at once, so that the preview never sees a collection that is half filled. */
export function replaceEntries({ store }: LoaderContext, entries: readonly DataEntry[]): void {
  // Astro would keep an old entry with the same digest, and a wrapping loader would then change it a second time.
  store.clear();
  for (const entry of entries) store.set(entry);
}
