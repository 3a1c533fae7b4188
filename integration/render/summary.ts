import type { Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';

const longestSummary = 200;

/** The first sentence of the first paragraph that has words, as plain text. */
export function summaryOf(tree: Root): string {
  for (const node of tree.children) {
    const paragraph =
      node.type === 'element' && node.tagName === 'p' ? plainText(node).replace(/\s+/g, ' ').trim() : '';
    if (!paragraph) continue;
    const sentence =
      /^.{20,}?(?<!\be\.g|\bi\.e)[.!?](?= [A-Z]|$)/.exec(paragraph.slice(0, longestSummary + 2))?.[0] ??
      paragraph;
    return sentence.length > longestSummary
      ? `${sentence.slice(0, longestSummary).replace(/ \S*$/, '')}…`
      : sentence;
  }
  return '';
}
