import type { Element, ElementContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import type { Link, PhrasingContent, Text } from 'mdast';
import type { Addresses } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { isExternal } from '../../links/urls.ts';
import type { Reference } from '../../model/reference.ts';
import { inOwnWords } from '../../site/words/labels.ts';
import type { Words } from '../../site/words.ts';
import { isBlock, isReadable } from '../shared/flow.ts';
import { altText, follow } from '../shared/references.ts';

export interface TextContext {
  page: LinkedPage;
  addresses: Addresses;
  words: Words;
  /** The level of the heading that the text stands under. */
  under?: number;
  inCell?: boolean;
  inLink?: boolean;
}

const marks = new Map<string, 'emphasis' | 'strong' | 'delete'>([
  ...['em', 'i', 'cite', 'var'].map((tag) => [tag, 'emphasis'] as const),
  ['strong', 'strong'],
  ['b', 'strong'],
  ['del', 'delete'],
  ['s', 'delete'],
]);

const lineBreak: PhrasingContent = { type: 'break' };

/** Inline content as mdast, with no empty lines and no space at the ends of lines. */
export function phrasing(nodes: readonly ElementContent[], context: TextContext): PhrasingContent[] {
  const lines: PhrasingContent[][] = [[]];
  for (const node of inline(nodes, context)) {
    if (node === lineBreak) lines.push([]);
    else lines.at(-1)?.push(node);
  }
  const separator = context.inCell ? raw('<br>') : lineBreak;
  return lines
    .map(trimmed)
    .filter((line) => line.length > 0)
    .flatMap((line, index) => (index > 0 ? [separator, ...line] : line));
}

export function text(value: string): Text {
  return { type: 'text', value: value.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ') };
}

export function tagged(tagName: string, content: PhrasingContent[]): PhrasingContent[] {
  return [raw(`<${tagName}>`), ...content, raw(`</${tagName}>`)];
}

export function linkTo(href: string, children: PhrasingContent[], addresses: Addresses): Link {
  return { type: 'link', url: isExternal(href) ? href : (addresses.absolute(href) ?? href), children };
}

function raw(value: string): PhrasingContent {
  return { type: 'html', value };
}

function trimmed(line: PhrasingContent[]): PhrasingContent[] {
  const [first, last] = [line[0], line.at(-1)];
  if (first?.type === 'text') first.value = first.value.trimStart();
  if (last?.type === 'text') last.value = last.value.trimEnd();
  return line.filter((node) => node.type !== 'text' || node.value);
}

function inline(nodes: readonly ElementContent[], context: TextContext): PhrasingContent[] {
  const content: PhrasingContent[] = [];
  for (const node of nodes) {
    if (isReadable(node))
      join(
        content,
        node.type === 'text' ? [text(inOwnWords(node, context.words).value)] : inlineElement(node, context),
      );
  }
  return content;
}

/** Appends nodes, and merges neighbours of one kind. Written apart, `1` and `.` would start a list, and marks would clash. */
function join(content: PhrasingContent[], nodes: PhrasingContent[]): void {
  for (const node of nodes) {
    const last = content.at(-1);
    if ((node.type === 'text' || node.type === 'inlineCode') && last?.type === node.type)
      last.value += node.value;
    else if (node.type !== 'link' && 'children' in node && last?.type === node.type)
      join(last.children, node.children);
    else if (!('value' in node) || node.value) content.push(node);
  }
}

function inlineElement(node: Element, context: TextContext): PhrasingContent[] {
  const { tagName, children, data } = node;
  if (data?.reference) return reference(node, data.reference, context);
  if (tagName === 'br') return [lineBreak];
  if (tagName === 'input') return [raw(node.properties.checked ? '[x]' : '[ ]')];
  if (tagName === 'pre')
    return [
      lineBreak,
      ...plainText(node)
        .split('\n')
        .flatMap((line) => [...code(line, context), lineBreak]),
    ];
  // GitHub's form of a formula, in which no character of the TeX needs an escape.
  if (data?.drawing?.notation === 'tex') return [raw('$'), ...code(plainText(node), context), raw('$')];
  if (/^(code|tt|kbd|samp)$/.test(tagName) && !holdsLink(node)) return code(plainText(node), context);
  if (tagName === 'li') return [lineBreak, text('• '), ...phrasing(children, context), lineBreak];

  const content = inline(children, context);
  const type = marks.get(tagName);
  if (type && !content.includes(lineBreak)) return content.length > 0 ? [{ type, children: content }] : [];
  // Markdown has no mark for these, and its marks cannot hold every line break.
  if (type || tagName === 'sup' || tagName === 'sub') return tagged(tagName, content);
  return isBlock(node) ? [lineBreak, ...content, lineBreak] : content;
}

function holdsLink({ children }: Element): boolean {
  return children.some((child) => 'tagName' in child && !!child.data?.reference);
}

function code(source: string, { inCell }: TextContext): PhrasingContent[] {
  const { value } = text(source);
  // A table has no way to write a backslash before a bar in a code span.
  return inCell && value.includes('\\|') ? tagged('code', [text(value)]) : [{ type: 'inlineCode', value }];
}

function reference(node: Element, target: Reference, context: TextContext): PhrasingContent[] {
  const { link, content } = follow(node, target, context.page);
  if (node.tagName === 'img') {
    const alt = text(altText(node, target));
    return [
      link ? { type: 'image', url: linkTo(link.href, [], context.addresses).url, alt: alt.value } : alt,
    ];
  }
  if (!link || context.inLink) return inline(content, context);
  const label = inline(content, { ...context, inLink: true }).map((part) =>
    part === lineBreak ? text(' ') : part,
  );
  return [linkTo(link.href, label, context.addresses)];
}
