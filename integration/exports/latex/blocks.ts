import type { Element, ElementContent, RootContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement, hasClass, headingDepth } from '../../base/hast.ts';
import { flowOf, joinBlocks } from '../shared/flow.ts';
import { codeBlock } from './code.ts';
import { environment, indented, labels, type TexContext } from './context.ts';
import { escapeTitle, wrapped } from './escape.ts';
import { formula } from './formulas.ts';
import { inline } from './inline.ts';
import { markerOf } from './lists.ts';
import { table } from './tables.ts';

type Writer = (node: Element, context: TexContext) => string;

const byTag = new Map<string, Writer>([
  ['pre', (node, context) => formula(node) ?? codeBlock(node, context)],
  ['ul', list],
  ['ol', list],
  ['table', (node, context) => table(node, context, blocks)],
  ['dt', lead('dmterm')],
  ['dd', (node, context) => inset(node.children, context)],
  ['blockquote', (node, context) => inset(node.children, context)],
  ['aside', aside],
  ['summary', lead('dmrubric')],
  ['figcaption', lead('dmcaption')],
  ['hr', () => '\\dmrule'],
]);

const byClass = new Map<string, Writer>([
  ['admonition', aside],
  ['admonition-title', lead('dmasidetitle')],
  ['block-title', lead('dmcaption')],
  ['rubric', lead('dmrubric')],
  ['footnote', footnote],
]);

const sections = ['section', 'subsection', 'subsubsection'];

/** A tree's content as LaTeX paragraphs. */
export function blocks(nodes: readonly RootContent[], context: TexContext): string {
  return joinBlocks(
    flowOf(nodes).map((item) => (Array.isArray(item) ? paragraph(item, context) : block(item, context))),
  );
}

export function inset(nodes: readonly RootContent[], context: TexContext): string {
  const { inner, margin } = indented(context, 3);
  return insetText(blocks(nodes, inner), margin);
}

export function insetText(tex: string, margin: string): string {
  return tex && environment('dminset', [margin], tex);
}

/** A heading that the contents list. `level` counts from 0. */
export function section(level: number, tex: string, plain: string): string {
  return `\\${sections[level]}[{${escapeTitle(plain)}}]{${tex}}`;
}

function block(node: Element, context: TexContext): string {
  if (headingDepth(node)) return heading(node, context);
  const anchor = labels([node.properties.id], context);
  const writer = [...byClass].find(([name]) => hasClass(node, name))?.[1] ?? byTag.get(node.tagName);
  const tex = writer ? writer(node, context) : blocks(node.children, context);
  return (
    anchor + (node.tagName === 'pre' || node.tagName === 'table' ? labelsWithin(node, context) : '') + tex
  );
}

/** For ids on what is set as plain text, or on a table's rows. */
function labelsWithin(node: Element, context: TexContext): string {
  const ids: unknown[] = [];
  eachElement(node, ({ properties }) => ids.push(properties.id));
  return labels(ids, context);
}

function paragraph(nodes: readonly ElementContent[], context: TexContext): string {
  return wrapped(
    inline(nodes, context)
      .trim()
      .replace(/\\dmnewline\{\}$/, ''),
  );
}

function lead(command: string): Writer {
  return (node, context) => `\\${command}{${paragraph(node.children, context)}}`;
}

function heading(node: Element, context: TexContext): string {
  const tex = labels([node.properties.id], context) + paragraph(node.children, context);
  const level = headingDepth(node) - (context.sectionDepth ?? -Infinity);
  return level < sections.length ? section(Math.max(level, 0), tex, plainText(node)) : `\\dmrubric{${tex}}`;
}

function list(node: Element, context: TexContext): string {
  const flow = flowOf(node.children);
  const deeper = { ...context, listDepth: context.listDepth + 1 };
  const { inner, margin } = indented(deeper, node.tagName === 'ol' ? 4 : 3);
  const items = flow.map((item, index) => {
    const marker = `\\dmitem{${markerOf(node, index, context.listDepth)}}`;
    return marker + (Array.isArray(item) ? paragraph(item, inner) : block(item, inner));
  });
  return items.length > 0 ? environment('dmlist', [margin], items.join('\n')) : '';
}

function aside(node: Element, context: TexContext): string {
  const tone = ['tip', 'important', 'warning', 'danger'].find((name) => hasClass(node, name)) ?? 'note';
  const { inner, margin } = indented(context, 2);
  return environment('dmaside', [tone, margin], blocks(node.children, inner));
}

function footnote({ children }: Element, context: TexContext): string {
  const { inner, margin } = indented(context, 4);
  const item = `\\dmitem{${paragraph(children.slice(0, 1), context)}}\\small ${blocks(children.slice(1), inner)}`;
  return environment('dmlist', [margin], item);
}
