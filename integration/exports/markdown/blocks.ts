import type { Element, ElementContent, RootContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { hasClass, headingDepth } from '../../base/hast.ts';
import { firstNumber, flowOf, joinBlocks } from '../shared/flow.ts';
import { gridOf } from '../shared/grid.ts';
import { escapeLineStart, escapeText, fencedCode } from './escape.ts';
import { emphasised, inline, type TextContext } from './inline.ts';

type Writer = (node: Element, context: TextContext) => string;

const writers = new Map<string, Writer>([
  ['pre', codeBlock],
  ['ul', list],
  ['ol', list],
  ['table', table],
  ['blockquote', quotation],
  ['aside', quotation],
  ['dt', label],
  ['summary', label],
  ['figcaption', label],
  ['hr', () => '---'],
]);

/** A tree's content as GitHub-flavoured Markdown. */
export function blocks(nodes: readonly RootContent[], context: TextContext): string {
  return joinBlocks(
    flowOf(nodes).map((item) => (Array.isArray(item) ? paragraph(item, context) : block(item, context))),
  );
}

export function heading(depth: number, content: string): string {
  // Marks at the end of a heading would be taken as its closing sequence.
  return `${'#'.repeat(Math.min(depth, 6))} ${linesOf(content).join(' ').replace(/#$/, '\\#')}`;
}

function block(node: Element, context: TextContext): string {
  const depth = headingDepth(node);
  const { under } = context;
  if (depth) return heading(under ? under + Math.max(depth - 1, 1) : depth, inline(node.children, context));
  if (hasClass(node, 'admonition')) return quotation(node, context);
  if (['admonition-title', 'block-title', 'rubric'].some((name) => hasClass(node, name)))
    return label(node, context);
  if (hasClass(node, 'footnote')) return footnote(node, context);
  return writers.get(node.tagName)?.(node, context) ?? blocks(node.children, context);
}

function linesOf(content: string): string[] {
  return content
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

function paragraph(nodes: readonly ElementContent[], context: TextContext): string {
  return linesOf(inline(nodes, context)).map(escapeLineStart).join('\\\n');
}

function label(node: Element, context: TextContext): string {
  return emphasised(linesOf(inline(node.children, context)).join(' '), '**');
}

function footnote({ children }: Element, context: TextContext): string {
  const mark = inline(children.slice(0, 1), context);
  const note = blocks(children.slice(1), context);
  return /^[\p{L}\d[]/u.test(note) && !/^\d+\. /.test(note) ? mark + note : joinBlocks([mark.trim(), note]);
}

function codeBlock(node: Element): string {
  const { title, language, callouts } = node.data?.code ?? {};
  const marked = (line: string, index: number): string =>
    [line, ...(callouts?.get(index) ?? []).map((mark) => `(${mark})`)].join(' ');
  const code = plainText(node).replace(/\n$/, '');
  return joinBlocks([
    title ? emphasised(escapeText(title), '**') : '',
    fencedCode(callouts ? code.split('\n').map(marked).join('\n') : code, language),
  ]);
}

function quotation(node: Element, context: TextContext): string {
  return prefixed(blocks(node.children, context), '> ', '> ');
}

function list(node: Element, context: TextContext): string {
  const start = firstNumber(node);
  const items = flowOf(node.children).map((item, index) => {
    const isItem = !Array.isArray(item) && item.tagName === 'li';
    const content = blocks(isItem ? item.children : [item].flat(), context);
    const marker = node.tagName === 'ol' ? `${start + index}. ` : '- ';
    return prefixed(content, marker, ' '.repeat(marker.length));
  });
  return items.join(items.some((item) => item.includes('\n')) ? '\n\n' : '\n');
}

function prefixed(content: string, first: string, rest: string): string {
  return content
    .split('\n')
    .map((line, index) => {
      const prefix = index === 0 ? first : rest;
      return line ? prefix + line : prefix.trimEnd();
    })
    .join('\n');
}

const rules = new Map([
  ['center', ':-:'],
  ['right', '--:'],
]);

function table(node: Element, context: TextContext): string {
  const { caption, rows, width } = gridOf(node);
  const [first] = rows;
  if (!first) return caption ? label(caption, context) : '';
  const inCell = { ...context, inCell: true };
  const written = rows.map(({ cells }) => {
    const texts: string[] = [];
    for (const { node, column } of cells) texts[column] = linesOf(inline(node.children, inCell)).join('<br>');
    return texts;
  });
  // Every table has a header here, and only that row must be complete.
  const titles = first.isHeader ? (written.shift() ?? []) : [];
  const header = Array.from({ length: width }, (_, column) => titles[column] ?? '');
  const rule = header.map(() => '---');
  for (const { node, column } of first.cells) rule[column] = rules.get(`${node.properties.align}`) ?? '---';
  const lines = [header, rule, ...written].map((texts) => `| ${texts.join(' | ')} |`);
  return joinBlocks([caption ? label(caption, context) : '', lines.join('\n')]);
}
