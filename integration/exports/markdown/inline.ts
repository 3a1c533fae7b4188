import type { Element, ElementContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { hasClass } from '../../base/hast.ts';
import type { Addresses } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { isExternal } from '../../links/urls.ts';
import type { Reference } from '../../model/reference.ts';
import { isBlock, isReadable } from '../shared/flow.ts';
import { altText, follow } from '../shared/references.ts';
import { codeSpan, destination, escapeText } from './escape.ts';

export interface TextContext {
  page: LinkedPage;
  addresses: Addresses;
  /** The level of the heading that the text stands under. */
  under?: number;
  inCell?: boolean;
  inLink?: boolean;
}

const marks = new Map([
  ...['em', 'i', 'cite', 'var'].map((tag) => [tag, '*'] as const),
  ['strong', '**'],
  ['b', '**'],
  ['del', '~~'],
  ['s', '~~'],
]);

interface Piece {
  text: string;
  /** The tag of an emphasis that has yet to be put around the text. */
  emphasis?: string;
}

/** Inline content as Markdown, with `\n` for each line break. */
export function inline(nodes: readonly ElementContent[], context: TextContext): string {
  const pieces: Piece[] = [];
  for (const node of nodes) {
    if (!isReadable(node)) continue;
    const isElement = 'tagName' in node;
    const text = isElement ? inlineElement(node, context) : escapeText(node.value);
    if (text)
      pieces.push({ text, emphasis: isElement && marks.has(node.tagName) ? node.tagName : undefined });
  }
  let markdown = '';
  for (const [index, piece] of pieces.entries()) {
    const next = pieces[index + 1];
    markdown += piece.emphasis ? between(pieces[index - 1], piece, next) : keptApart(piece.text, next?.text);
  }
  return markdown;
}

/** A mark between a letter and punctuation, or beside another mark, does not count. There the tag is kept. */
function between(
  before: Piece | undefined,
  { text, emphasis = '' }: Piece,
  after: Piece | undefined,
): string {
  const clashes = (inner = '', outer = ' '): boolean =>
    /[*~]/.test(inner) || (/[^\p{L}\d]/u.test(inner) && /[^\s\p{P}]/u.test(outer));
  const isDoubtful =
    before?.emphasis ||
    after?.emphasis ||
    clashes(text[0], before?.text.at(-1)) ||
    clashes(text.at(-1), after?.text[0]);
  return isDoubtful ? `<${emphasis}>${text}</${emphasis}>` : emphasised(text, marks.get(emphasis) ?? '');
}

/** Two pieces that are safe alone can form other syntax where they meet. */
function keptApart(part: string, next = ''): string {
  if (part.endsWith('!') && next.startsWith('[')) return `${part.slice(0, -1)}\\!`;
  return part.endsWith('`') && next.startsWith('`') ? `${part}<!-- -->` : part;
}

export function linkTo(label: string, href: string, { addresses }: Pick<TextContext, 'addresses'>): string {
  return `[${label}](${destination(isExternal(href) ? href : (addresses.absolute(href) ?? href))})`;
}

function inlineElement(node: Element, context: TextContext): string {
  const { tagName, children, data } = node;
  if (data?.reference) return reference(node, data.reference, context);
  if (tagName === 'br') return '\n';
  if (tagName === 'input') return node.properties.checked ? '[x]' : '[ ]';
  if (tagName === 'pre') {
    const lines = plainText(node).split('\n');
    return `\n${lines.map((line) => code(line, context)).join('\n')}\n`;
  }
  if (/^(code|tt|kbd|samp)$/.test(tagName) && !holdsLink(node)) return code(plainText(node), context);

  const content = inline(children, context);
  if (tagName === 'sup' || tagName === 'sub') return `<${tagName}>${content}</${tagName}>`;
  if (hasClass(node, 'footnote-label')) return `<sup>${content}</sup> `;
  return isBlock(node) ? `\n${tagName === 'li' ? `• ${content.trim()}` : content}\n` : content;
}

function holdsLink({ children }: Element): boolean {
  return children.some((child) => 'tagName' in child && !!child.data?.reference);
}

function code(text: string, { inCell }: TextContext): string {
  if (!inCell) return codeSpan(text);
  // A table has no way to write a backslash before a bar in a code span.
  return text.includes('\\|') ? `<code>${escapeText(text)}</code>` : codeSpan(text).replaceAll('|', '\\|');
}

/** A mark only counts when it touches its text. */
export function emphasised(content: string, mark: string): string {
  const core = content.trim();
  if (!core) return content;
  const start = content.indexOf(core);
  return content.slice(0, start) + mark + core + mark + content.slice(start + core.length);
}

function reference(node: Element, target: Reference, context: TextContext): string {
  const { link, content } = follow(node, target, context.page);
  if (node.tagName === 'img') {
    const alt = escapeText(altText(node, target));
    return link ? `!${linkTo(alt, link.href, context)}` : alt;
  }
  if (!link || context.inLink) return inline(content, context);
  const label = content.map((part) => plainText(part)).join('');
  if (label === link.href && /^https?:[\w/.:#?=%~+-]+$/.test(label)) return `<${label}>`;
  return linkTo(inline(content, { ...context, inLink: true }).replaceAll('\n', ' '), link.href, context);
}
