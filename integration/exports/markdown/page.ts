import { linkToDefinition } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { type ApiSymbol, signatureText } from '../../model/symbol.ts';
import { arrangeSections } from '../../site/render/reference/outline.ts';
import { hasTitle } from '../../site/render/summary.ts';
import type { Site } from '../../site/site.ts';
import { say, type Words } from '../../site/words.ts';
import { joinBlocks } from '../shared/flow.ts';
import { addsTo, reexportsOf, remarksOn } from '../shared/outline.ts';
import { blocks, heading } from './blocks.ts';
import { codeSpan, escapeText, fencedCode } from './escape.ts';
import { emphasised, linkTo, type TextContext } from './inline.ts';

/** A whole page as Markdown. Its links lead to the site's own addresses. */
export function pageAsMarkdown(page: LinkedPage, site: Site): string {
  const { addresses, words } = site;
  const context = { page, addresses };
  const parts = [
    hasTitle(page.body) ? '' : heading(1, escapeText(page.title)),
    remarks(page, words),
    blocks(page.body.children, context),
    ...arrangeSections(page, site).flatMap(({ title, runs }) => [
      heading(2, escapeText(title)),
      ...runs.flatMap(({ symbols }) => symbols.map((symbol) => entry(symbol, 3, context, words))),
    ]),
    reexports(context, words),
  ];
  return `${joinBlocks(parts)}\n`;
}

function entry(symbol: ApiSymbol, depth: number, context: TextContext, words: Words): string {
  const signature = signatureText(symbol);
  const members = (symbol.members ?? []).filter((member) => addsTo(signature, member));
  return joinBlocks([
    heading(depth, codeSpan(symbol.name)),
    fencedCode(signature, context.page.reader),
    remarks(symbol, words),
    blocks(symbol.docs.children, { ...context, under: depth }),
    ...members.map((member) => entry(member, depth + 1, context, words)),
  ]);
}

function remarks(subject: ApiSymbol | LinkedPage, words: Words): string {
  return emphasised(escapeText(remarksOn(subject, words).join('; ')), '*');
}

function reexports(context: TextContext, words: Words): string {
  const items = reexportsOf(context.page).map(([from, definitions]) => {
    const names = definitions.map((definition) =>
      linkTo(codeSpan(definition.symbol.name), linkToDefinition(definition).href, context),
    );
    return `- ${say(words, 'reexportedFrom', { page: linkTo(escapeText(from.title), from.href, context) })}: ${names.join(', ')}`;
  });
  return items.length > 0 ? joinBlocks([heading(2, words.reexports), items.join('\n')]) : '';
}
