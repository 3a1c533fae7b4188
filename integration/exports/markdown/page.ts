import type { BlockContent, InlineCode } from 'mdast';
import { linkToDefinition } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { type ApiSymbol, signatureText, variantsOf } from '../../model/symbol.ts';
import { arrangeSections, introductionOf } from '../../site/render/reference/outline.ts';
import { hasTitle } from '../../site/render/summary.ts';
import type { Site } from '../../site/site.ts';
import { phrase } from '../../site/words.ts';
import { addsTo, reexportsOf, remarksOn } from '../shared/outline.ts';
import { blocks, heading, list, listing, paragraph } from './blocks.ts';
import { linkTo, text } from './inline.ts';

/** What a page's Markdown copy holds. Its links lead to the site's own addresses. */
export function copyOf(page: LinkedPage, site: Site): BlockContent[] {
  return [
    ...(hasTitle(page.body) ? [] : [heading(1, [text(page.title)])]),
    ...remarks(page, site),
    ...(page.importLine ? [listing(page.importLine, page.reader)] : []),
    ...blocks(introductionOf(page, site).children, { page, addresses: site.addresses, words: site.words }),
    ...arrangeSections(page, site).flatMap(({ title, text: lead, runs }) => [
      ...(lead
        ? blocks(lead.children, { page, addresses: site.addresses, words: site.words })
        : [heading(2, [text(title)])]),
      ...runs.flatMap(({ symbols }) => symbols.flatMap((symbol) => entry(symbol, 3, page, site))),
    ]),
    ...reexports(page, site),
  ];
}

function entry(symbol: ApiSymbol, depth: number, page: LinkedPage, site: Site): BlockContent[] {
  const signature = signatureText(symbol);
  const members = (symbol.members ?? []).filter((member) => addsTo(signature, member, site));
  return [
    heading(depth, [nameOf(symbol)]),
    ...variantsOf(symbol).flatMap((variant) => [
      ...remarks(variant, site),
      listing(signatureText(variant), page.reader),
    ]),
    ...remarks(symbol, site),
    ...blocks(symbol.docs.children, { page, addresses: site.addresses, words: site.words, under: depth }),
    ...members.flatMap((member) => entry(member, depth + 1, page, site)),
  ];
}

function nameOf({ name }: ApiSymbol): InlineCode {
  return { type: 'inlineCode', value: name };
}

function remarks(subject: Parameters<typeof remarksOn>[0], site: Site): BlockContent[] {
  const all = remarksOn(subject, site).join('; ');
  return all ? paragraph([{ type: 'emphasis', children: [text(all)] }]) : [];
}

function reexports(page: LinkedPage, { addresses, words }: Site): BlockContent[] {
  const items = reexportsOf(page).map(([from, definitions]) => {
    const origin = phrase(words, 'reexportedFrom', {
      page: linkTo(from.href, [text(from.title)], addresses),
    });
    const names = definitions.map((one) =>
      linkTo(linkToDefinition(one).href, [nameOf(one.symbol)], addresses),
    );
    const parts = [...origin, ...names.flatMap((name, index) => [index > 0 ? ', ' : ': ', name])];
    return paragraph(parts.map((part) => (typeof part === 'string' ? text(part) : part)));
  });
  return items.length > 0 ? [heading(2, [text(words.reexports)]), list(items)] : [];
}
