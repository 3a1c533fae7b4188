import type { ElementContent, Root } from 'hast';
import { eachElement } from '../../base/hast.ts';
import { linkOf } from '../../links/link-to.ts';
import type { Link, LinkedPage } from '../../links/linked.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { element, root } from '../../model/tree.ts';
import { hyperlink } from '../../site/render/elements.ts';
import { renderProse } from '../../site/render/prose.ts';
import { renderSymbol, type SymbolContext } from '../../site/render/symbols.ts';
import { say } from '../../site/words.ts';

/** What `<Symbol>` shows for the link in its stand-in. If that leads to no symbol of this site, it stays a link. */
export function embeddedSymbols(standIn: Root, context: SymbolContext): ElementContent[] {
  const [link] = linksIn(standIn, context.page);
  const symbols = link ? symbolsAt(link) : [];
  if (!link?.page || symbols.length === 0) return renderProse(standIn, context);
  const { page, href } = link;
  const { highlighter, words, codeLinks } = context;
  const entries = root(
    symbols.map((symbol) => renderSymbol(symbol, { page, highlighter, words, codeLinks })),
  );
  eachElement(entries, (node) => {
    // A diagram's arrows find their heads by id.
    if (node.tagName === 'marker') return;
    // The ids belong to the symbol's own page, and its names stay out of this page's outline.
    const { id: _, ...properties } = node.properties;
    node.properties = properties;
    if (/^h[1-6]$/.test(node.tagName)) node.tagName = 'p';
  });
  const origin = element('p', { className: ['dm-embed-origin'] }, [
    hyperlink(href, say(words, 'embeddedFrom', { page: page.title })),
  ]);
  return [...entries.children.filter((node) => node.type === 'element'), origin];
}

/** A page, and those of the symbols that it links to and so may embed. */
export function pagesShownOn(page: LinkedPage): LinkedPage[] {
  const linked = linksIn(page.body, page).flatMap((link) => (symbolsAt(link).length > 0 && link.page) || []);
  return [...new Set([page, ...linked])];
}

function linksIn(tree: Root, page: LinkedPage): Link[] {
  const links: Link[] = [];
  eachElement(tree, ({ data }) => {
    const link = linkOf(page, data?.reference);
    if (link) links.push(link);
  });
  return links;
}

function symbolsAt({ page, anchor }: Link): ApiSymbol[] {
  if (!page || page.url || !anchor?.symbol || !anchor.parents) return [];
  if (anchor.kind !== 'group') return [anchor.symbol];
  return (anchor.parents.at(-1)?.members ?? page.symbols).filter(
    ({ groupAnchor }) => groupAnchor === anchor.id,
  );
}
