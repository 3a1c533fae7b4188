import type { Element, ElementContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { hasClass } from '../../base/hast.ts';
import type { Reference } from '../../model/reference.ts';
import { inOwnWords } from '../../site/words/labels.ts';
import { isBlock, isReadable } from '../shared/flow.ts';
import { altText, follow } from '../shared/references.ts';
import { labels, type TexContext } from './context.ts';
import { escapeText, longestWord } from './escape.ts';
import { formula } from './formulas.ts';
import { linked } from './links.ts';

const commands = new Map([
  ...['em', 'i', 'cite', 'var', 'dfn'].map((tag) => [tag, 'emph'] as const),
  ...['code', 'tt', 'kbd', 'samp', 'pre'].map((tag) => [tag, 'texttt'] as const),
  ['strong', 'textbf'],
  ['b', 'textbf'],
  ['mark', 'textbf'],
  ['sup', 'textsuperscript'],
  ['sub', 'textsubscript'],
  ['q', 'dmquoted'],
]);

/** Inline content as LaTeX, on one line. */
export function inline(nodes: readonly ElementContent[], context: TexContext): string {
  return nodes
    .filter(isReadable)
    .map((node) =>
      'tagName' in node
        ? labels([node.properties.id], context) + inlineElement(node, context)
        : words(inOwnWords(node, context.site.words).value, context),
    )
    .join('');
}

export function words(text: string, { room }: TexContext): string {
  return escapeText(text, Math.min(longestWord, Math.floor(room * 0.85)));
}

function inlineElement(node: Element, context: TexContext): string {
  const { tagName, children, data } = node;
  if (data?.reference) return reference(node, data.reference, context);
  const math = formula(node);
  if (math) return math;
  if (tagName === 'br') return '\\dmnewline{}';
  if (tagName === 'input') return node.properties.checked ? '\\dmdone{}' : '\\dmtodo{}';
  if (tagName === 'del' || tagName === 's' || tagName === 'strike') return struck(node, context);
  const content = inline(children, context);
  const command = commands.get(tagName);
  if (command) return `\\${command}{${content}}`;
  return isBlock(node) || hasClass(node, 'footnote-label') ? ` ${content} ` : content;
}

/** Word by word, as a box cannot break across lines. */
function struck(node: Element, context: TexContext): string {
  return plainText(node).replace(/(\S{1,24})|\s+/gu, (_, word) =>
    word ? `\\dmstruck{${words(word, context)}}` : ' ',
  );
}

function reference(node: Element, target: Reference, context: TexContext): string {
  const { link, content } = follow(node, target, context.page);
  if (node.tagName !== 'img')
    return linked(inline(content, { ...context, inLink: context.inLink || !!link }), link, context);
  const picture = link?.asset && context.pictures.get(link.asset);
  if (!picture) return linked(`[${words(altText(node, target), context)}]`, link, context);
  const pixels = Number(node.properties.width) || picture.width;
  return `\\dmimage{${Math.min(Math.max(Math.round(pixels * 0.75), 1), 1000)}}{${picture.name}}`;
}
