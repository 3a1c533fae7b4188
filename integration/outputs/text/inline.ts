import type { Element, ElementContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import type { Addresses } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { isExternal } from '../../links/urls.ts';
import type { Reference } from '../../model/reference.ts';
import { hasClass } from '../../model/tree.ts';
import { altText, follow, isBlock, isReadable } from '../writing/flow.ts';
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
  ['em', '*'],
  ['i', '*'],
  ['cite', '*'],
  ['var', '*'],
  ['strong', '**'],
  ['b', '**'],
  ['del', '~~'],
  ['s', '~~'],
]);

/** Inline content as Markdown, with `\n` for each line break. */
export function inline(nodes: readonly ElementContent[], context: TextContext): string {
  const parts: string[] = [];
  for (const node of nodes.filter(isReadable)) {
    const part = 'tagName' in node ? inlineElement(node, context) : escapeText(node.value);
    if (part) parts.push(part);
  }
  return parts.map((part, index) => keptApart(part, parts[index + 1])).join('');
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
  if (tagName === 'input') return node.properties.checked ? '[x] ' : '[ ] ';
  if (tagName === 'pre') {
    const lines = plainText(node).split('\n');
    return `\n${lines.map((line) => code(line, context)).join('\n')}\n`;
  }
  if (/^(code|tt|kbd|samp)$/.test(tagName) && !holdsLink(node)) return code(plainText(node), context);

  const content = inline(children, context);
  const mark = marks.get(tagName);
  if (mark) return emphasised(content, mark);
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
  return linkTo(inline(content, { ...context, inLink: true }).replaceAll('\n', ' '), link.href, context);
}
