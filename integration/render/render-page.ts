import { toHtml } from 'hast-util-to-html';
import type { LinkedSite } from '../links/link-site.ts';
import type { LinkedPage } from '../links/linked.ts';
import { signatureText, withMembers } from '../model/symbol.ts';
import { eachElement, element, root } from '../model/tree.ts';
import type { Entry } from './entry.ts';
import type { Highlighter } from './highlight.ts';
import { renderProse } from './prose.ts';
import { summaryOf } from './summary.ts';
import { renderSymbols } from './symbols.ts';

export async function renderPage(
  page: LinkedPage,
  site: LinkedSite,
  highlighter: Highlighter,
): Promise<Entry> {
  await highlighter.load(codeLanguagesOf(page));
  const context = { page, highlighter };
  const headings = [...page.anchors.values()].filter(({ kind, symbol }) => kind === 'heading' && !symbol);
  const title = headings.some(({ depth }) => depth === 1) ? [] : [element('h1', {}, [page.title])];
  return {
    route: page.route,
    href: page.href,
    kind: page.kind === 'reference' ? 'reference' : 'guide',
    title: page.title,
    description: page.description ?? (summaryOf(page.body) || undefined),
    reader: page.reader,
    file: page.file.name,
    sourceUrl: site.repositories.view(page.file.path),
    editUrl: site.repositories.edit(page.file.path),
    html: page.compiled
      ? ''
      : toHtml(root([...title, ...renderProse(page.body, context), ...renderSymbols(context)])),
    compiled: !!page.compiled,
    headings: headings.map(({ depth = 1, id, text }) => ({ depth, slug: id, text })),
    symbols: withMembers(page.symbols).map((symbol) => {
      const { name, kind, anchor, docs } = symbol;
      return { name, kind, anchor, signature: signatureText(symbol), summary: summaryOf(docs) };
    }),
  };
}

function codeLanguagesOf(page: LinkedPage): Set<string> {
  const languages = new Set<string>();
  for (const tree of [page.body, ...withMembers(page.symbols).map(({ docs }) => docs)]) {
    eachElement(tree, ({ data }) => data?.code?.language && languages.add(data.code.language));
  }
  return languages;
}
