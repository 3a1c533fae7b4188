import type { Element, RootContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement, headingDepth } from '../../base/hast.ts';
import { oneLine } from '../../base/text.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { root } from '../../model/tree.ts';
import { introductionOf } from '../../site/render/reference/outline.ts';
import { joinBlocks } from '../shared/flow.ts';
import { blocks } from './blocks.ts';
import { environment, fullRoom, labels, type Shelf, type TexContext } from './context.ts';
import { escapeTitle } from './escape.ts';
import { preamble } from './preamble.ts';
import { remarks, symbolSections } from './symbols.ts';
import { termIndex } from './term-index.ts';

const shortContents = 24;

/** A page as a document that needs no other file but its images. */
export function documentFor(page: LinkedPage, shelf: Shelf): string {
  const { children } = introductionOf(page, shelf.site);
  const { settings, words } = shelf.site;
  // The page's own title becomes the document's.
  const title = children.find(
    (node) => 'tagName' in node && page.kind === 'guide' && headingDepth(node) === 1 && isTitle(node, page),
  );
  const body = children.filter((node) => node !== title);
  const context: TexContext = { ...shelf, page, labelled: new Set(), room: fullRoom, listDepth: 0 };
  const text = joinBlocks([
    remarks(page, shelf.site),
    blocks(body, { ...context, sectionDepth: shallowestHeading(body) }),
    symbolSections(context),
  ]);
  // What has no place of its own, such as the title's id, leads to the start.
  const unplaced = [...page.anchors.keys()].map((id) => labels([id], context)).filter(Boolean);
  const content = [opening(['\\dmanchor{top}', ...unplaced], text), text, termIndex(page, words)];
  return [
    preamble,
    `\\newcommand\\dmpagetitle{${escapeTitle(page.title)}}`,
    `\\newcommand\\dmproject{${escapeTitle(settings.title)}}`,
    `\\renewcommand\\contentsname{${escapeTitle(words.contents)}}`,
    `\\renewcommand\\indexname{${escapeTitle(words.index)}}`,
    `\\setcounter{secnumdepth}{${page.kind === 'guide' ? 3 : 0}}`,
    '\\InputIfFileExists{docmoor-custom.tex}{}{}',
    environment('document', [], joinBlocks(content)),
    '',
  ].join('\n');
}

/** Long contents get pages of their own, numbered apart so that they do not shift the numbers they list. */
function opening(anchors: string[], text: string): string {
  const sections = text.match(/^\\(sub)*section\[/gm)?.length ?? 0;
  const title = [...anchors, '\\dmtitle'];
  if (sections > shortContents) return ['\\dmfrontmatter', ...title, '\\dmcontents\\dmmainmatter'].join('\n');
  return (sections > 0 ? [...title, '\\dmcontents\\dmrule'] : title).join('\n');
}

function isTitle(heading: Element, { title }: LinkedPage): boolean {
  return oneLine(plainText(heading)) === title;
}

function shallowestHeading(nodes: RootContent[]): number {
  let shallowest = 6;
  eachElement(root(nodes), (node) => {
    shallowest = Math.min(shallowest, headingDepth(node) || 6);
  });
  return shallowest;
}
