import type { Element, RootContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import type { LinkedPage } from '../../links/linked.ts';
import { eachElement, headingDepth, root } from '../../model/tree.ts';
import { blocks } from './blocks.ts';
import { environment, fullRoom, joinBlocks, labels, type Shelf, type TexContext } from './context.ts';
import { escapeText } from './escape.ts';
import { preamble } from './preamble.ts';
import { remarks, symbolSections } from './symbols.ts';
import { termIndex } from './term-index.ts';

/** A page as a document that needs no other file but its images. */
export function documentFor(page: LinkedPage, shelf: Shelf): string {
  const { children } = page.body;
  // The page's own title becomes the document's.
  const title = children.find(
    (node) => 'tagName' in node && page.kind === 'guide' && headingDepth(node) === 1 && isTitle(node, page),
  );
  const body = children.filter((node) => node !== title);
  const context: TexContext = { ...shelf, page, labelled: new Set(), room: fullRoom, listDepth: 0 };
  const text = joinBlocks([
    remarks(page),
    blocks(body, { ...context, sectionDepth: shallowestHeading(body) }),
    symbolSections(context),
  ]);
  // What has no place of its own, such as the title's id, leads to the start.
  const unplaced = [...page.anchors.keys()].map((id) => labels([id], context)).filter(Boolean);
  const index = termIndex(page);
  const hasSections = /^\\(sub)*section\[/m.test(text);
  const content = [
    ['\\dmanchor{top}', ...unplaced, '\\dmtitle'].join('\n'),
    hasSections ? '\\dmcontents' : '',
    text,
    index,
  ];
  return [
    preamble,
    `\\newcommand\\dmpagetitle{${escapeText(page.title, Infinity)}}`,
    `\\newcommand\\dmproject{${escapeText(shelf.site.settings.title, Infinity)}}`,
    `\\setcounter{secnumdepth}{${page.kind === 'guide' ? 3 : 0}}`,
    '\\InputIfFileExists{docmoor-custom.tex}{}{}',
    environment('document', [], joinBlocks(content)),
    '',
  ].join('\n');
}

function isTitle(heading: Element, { title }: LinkedPage): boolean {
  return plainText(heading).replace(/\s+/g, ' ').trim() === title;
}

function shallowestHeading(nodes: RootContent[]): number {
  let shallowest = 6;
  eachElement(root(nodes), (node) => {
    shallowest = Math.min(shallowest, headingDepth(node) || 6);
  });
  return shallowest;
}
