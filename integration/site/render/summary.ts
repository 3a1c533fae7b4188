import type { ElementContent, Root } from 'hast';
import { eachElement, hasClass } from '../../base/hast.ts';
import { oneLine } from '../../base/text.ts';
import { linkOf } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { textOf } from '../../model/source-file.ts';

const longestSummary = 200;
const firstSentence = /^.{20,}?(?<!\be\.g|\bi\.e)[.!?](?= \p{Lu}|$)/u;

/**
 * The first sentence of the first paragraph that has words, as plain text. Given the tree's page, a
 * link with no text of its own reads as it does there.
 */
export function summaryOf(tree: Root, page?: LinkedPage): string {
  for (const node of tree.children) {
    if (node.type !== 'element' || node.tagName !== 'p') continue;
    if (hasClass(node, 'rubric') || hasClass(node, 'block-title')) continue;
    const paragraph = oneLine(wordsOf(node, page));
    if (paragraph)
      return shortened(firstSentence.exec(paragraph.slice(0, longestSummary + 2))?.[0] ?? paragraph);
  }
  return '';
}

/** What a page says that it is about. */
export function descriptionOf(page: LinkedPage): string | undefined {
  return page.description ?? (summaryOf(page.body, page) || undefined);
}

/** Whether the text has a title of its own, so that the page need not add one. */
export function hasTitle(tree: Root): boolean {
  let found = false;
  eachElement(tree, ({ tagName }) => {
    found ||= tagName === 'h1';
  });
  return found;
}

function wordsOf(node: ElementContent, page: LinkedPage | undefined): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : '';
  if (node.tagName === 'br') return ' ';
  if (node.tagName === 'img' || hasClass(node, 'footnote-ref')) return '';
  const words = node.children.map((child) => wordsOf(child, page)).join('');
  const reference = node.data?.reference;
  if (!reference) return words;
  const link = page && linkOf(page, reference);
  const label = node.children.length > 0 ? words : (link?.label ?? textOf(reference.span));
  const [before, after] = (page && !link && reference.delimiters) || ['', ''];
  return before + label + after;
}

function shortened(sentence: string): string {
  if (sentence.length <= longestSummary) return sentence;
  return `${sentence.slice(0, longestSummary).replace(/ \S*$|[\ud800-\udbff]$/, '')}…`;
}
