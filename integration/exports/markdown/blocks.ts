import type { Element, RootContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import type { BlockContent, Heading, List, ListItem, PhrasingContent, TableCell, TableRow } from 'mdast';
import { groupBy } from '../../base/collections.ts';
import { hasClass, headingDepth } from '../../base/hast.ts';
import type { LineMark } from '../../model/tree.ts';
import { titleOfCode } from '../../site/words/labels.ts';
import { firstNumber, flowOf } from '../shared/flow.ts';
import { gridOf } from '../shared/grid.ts';
import { phrasing, type TextContext, tagged, text } from './inline.ts';

const labelClasses = ['admonition-title', 'block-title', 'rubric'];

/**
 * A reader's tree as mdast. `hast-util-to-mdast` is not used: it needs a pass like this one before it, for
 * references, admonitions and captions, and it doubles the time that the copies take.
 */
export function blocks(nodes: readonly RootContent[], context: TextContext): BlockContent[] {
  return flowOf(nodes).flatMap((item) =>
    Array.isArray(item) ? paragraph(phrasing(item, context)) : block(item, context),
  );
}

export function heading(depth: number, content: PhrasingContent[]): Heading {
  const children = content.map((node) => (node.type === 'break' ? text(' ') : node));
  return { type: 'heading', depth: Math.min(depth, 6) as Heading['depth'], children };
}

export function paragraph(children: PhrasingContent[]): BlockContent[] {
  return children.length > 0 ? [{ type: 'paragraph', children }] : [];
}

export function listing(value: string, language = '', meta?: string): BlockContent {
  return { type: 'code', lang: /^[\w#+.-]+$/.test(language) ? language : undefined, meta, value };
}

/** With a `start`, it is numbered. */
export function list(items: BlockContent[][], start?: number): List {
  const spread = items.some((item) => item.length > 1);
  const children = items.map((item): ListItem => ({ type: 'listItem', spread, children: item }));
  return { type: 'list', ordered: start !== undefined, start, spread, children };
}

function block(node: Element, context: TextContext): BlockContent | BlockContent[] {
  const { tagName, children } = node;
  const { under } = context;
  const depth = headingDepth(node);
  if (depth) return heading(under ? under + Math.max(depth - 1, 1) : depth, phrasing(children, context));
  if (/^(dt|summary|figcaption)$/.test(tagName) || labelClasses.some((name) => hasClass(node, name)))
    return label(phrasing(children, context));
  if (tagName === 'pre') return codeBlock(node, context);
  if (tagName === 'table') return table(node, context);
  if (tagName === 'hr') return { type: 'thematicBreak' };
  if (tagName === 'ul' || tagName === 'ol') {
    const items = flowOf(children).map((item) => blocks([item].flat(), context));
    return list(items, tagName === 'ol' ? firstNumber(node) : undefined);
  }
  if (hasClass(node, 'footnote')) return footnote(node, context);
  const isQuoted = tagName === 'blockquote' || tagName === 'aside' || hasClass(node, 'admonition');
  return isQuoted ? { type: 'blockquote', children: blocks(children, context) } : blocks(children, context);
}

function label(children: PhrasingContent[]): BlockContent[] {
  return children.length > 0 ? paragraph([{ type: 'strong', children }]) : [];
}

function codeBlock(node: Element, { words }: TextContext): BlockContent[] {
  if (node.data?.drawing?.notation === 'tex') return [listing(plainText(node).trim(), 'math')];
  const { language, callouts, markedLines } = node.data?.code ?? {};
  const title = titleOfCode(node.data?.code ?? {}, words);
  const marked = (line: string, index: number): string =>
    [line, ...(callouts?.get(index) ?? []).map((mark) => `(${mark})`)].join(' ');
  const code = plainText(node).replace(/\n$/, '');
  return [
    ...label(title ? [text(title)] : []),
    listing(
      callouts ? code.split('\n').map(marked).join('\n') : code,
      // The marks follow the language, so there must be one.
      language ?? (markedLines && 'text'),
      markedLines && lineMarks(markedLines),
    ),
  ];
}

const markPrefixes: Record<LineMark, string> = { marked: '', inserted: 'ins=', removed: 'del=' };

/** `{1,2} ins={4}`, as Starlight has it. */
function lineMarks(lines: Map<number, LineMark>): string {
  return [...groupBy(lines, ([, mark]) => mark)]
    .map(([mark, entries]) => `${markPrefixes[mark]}{${entries.map(([index]) => index + 1)}}`)
    .join(' ');
}

/** The mark joins the note's first paragraph. */
function footnote({ children }: Element, context: TextContext): BlockContent[] {
  const mark = tagged('sup', phrasing(children.slice(0, 1), context));
  const note = blocks(children.slice(1), context);
  const [first, ...rest] = note;
  return first?.type === 'paragraph'
    ? [...paragraph([...mark, text(' '), ...first.children]), ...rest]
    : [...paragraph(mark), ...note];
}

/** Markdown has no merged cells, and every table starts with a row of titles, which may be empty. */
function table(node: Element, context: TextContext): BlockContent[] {
  const { caption, rows, width } = gridOf(node);
  const title = label(phrasing(caption?.children ?? [], context));
  const [first] = rows;
  if (!first) return title;
  const children = (first.isHeader ? rows : [{ cells: [] }, ...rows]).map(({ cells }): TableRow => {
    const row = Array.from({ length: cells.at(-1)?.column ?? width }, () => cell([]));
    for (const { node, column } of cells)
      row[column] = cell(phrasing(node.children, { ...context, inCell: true }));
    return { type: 'tableRow', children: row };
  });
  const given = new Map(first.cells.map(({ node, column }) => [column, node.properties.align]));
  const align = Array.from(
    { length: width },
    (_, column) => (['center', 'right'] as const).find((side) => side === given.get(column)) ?? null,
  );
  return [...title, { type: 'table', align, children }];
}

function cell(children: PhrasingContent[]): TableCell {
  return { type: 'tableCell', children };
}
