import type { AbstractBlock, Block } from '@asciidoctor/core';
import type { Element, ElementContent } from 'hast';
import { append } from '../../../base/collections.ts';
import { codeBlock, element, type LineMark } from '../../../model/tree.ts';
import { diagram, displayFormula } from '../../../model/widgets.ts';
import { lineOf } from '../parse/transcript.ts';
import type { Builder } from './builder.ts';
import { writtenStyleOf } from './styles.ts';

export async function listing(block: AbstractBlock, builder: Builder): Promise<Element[]> {
  const nodes = await builder.text(block);
  // Highlighting would drop the links and emphasis that `subs` lets an author put in a listing.
  if (nodes.some((node) => node.type === 'element' && !calloutOf(node))) {
    return [element('pre', {}, [element('code', {}, nodes)])];
  }
  const { source, callouts } = withoutCallouts(nodes);
  const { start, highlight } = block.attributes;
  const firstLine = Number.parseInt(start, 10) || 1;
  return [
    codeBlock(source, {
      language: languageOf(block)?.toLowerCase(),
      firstLine: block.hasOption('linenums') ? firstLine : undefined,
      markedLines: highlight && markedLinesOf(highlight, firstLine, source.split('\n').length),
      callouts: callouts.size > 0 ? callouts : undefined,
    }),
  ];
}

/** Spring's `[configprops,yaml]` is a source block whose settings its own build checks. */
function languageOf(block: AbstractBlock): string | undefined {
  if (writtenStyleOf(block) === 'configprops') return block.attributes[2];
  return block.style === 'source' ? block.attributes.language : undefined;
}

export async function formula(block: AbstractBlock, { parsed }: Builder): Promise<Element[]> {
  const span = parsed.transcript.startOf(lineOf(block));
  return [displayFormula((block as Block).source, span, block.style === 'latexmath' ? 'tex' : 'asciimath')];
}

export function isMermaid(block: AbstractBlock): boolean {
  return block.contentModel !== 'compound' && writtenStyleOf(block) === 'mermaid';
}

export async function mermaid(block: AbstractBlock, { parsed }: Builder): Promise<Element[]> {
  return [diagram((block as Block).source, parsed.transcript.startOf(lineOf(block)))];
}

/** `highlight="2,4..5"` counts lines as they are numbered. */
function markedLinesOf(ranges: string, firstLine: number, count: number): Map<number, LineMark> {
  const marked = new Map<number, LineMark>();
  for (const [, not, from, open, to] of ranges.matchAll(/(!)?(\d+)(\.\.|-)?(\d+)?/g)) {
    const last = Math.min(open && !to ? count : Number(to ?? from) - firstLine, count - 1);
    for (let index = Math.max(Number(from) - firstLine, 0); index <= last; index++) {
      if (not) marked.delete(index);
      else marked.set(index, 'marked');
    }
  }
  return marked;
}

function calloutOf(node: ElementContent): string | undefined {
  return node.type === 'element' ? node.properties.dataCallout?.toString() : undefined;
}

function withoutCallouts(nodes: ElementContent[]): { source: string; callouts: Map<number, string[]> } {
  const lines = [''];
  const callouts = new Map<number, string[]>();
  for (const node of nodes) {
    const mark = calloutOf(node);
    if (mark) append(callouts, lines.length - 1, mark);
    if (node.type !== 'text') continue;
    const [rest = '', ...more] = node.value.split('\n');
    lines.push(`${lines.pop()}${rest}`);
    for (const line of more) lines.push(line);
  }
  return {
    source: lines.map((line, index) => (callouts.has(index) ? line.trimEnd() : line)).join('\n'),
    callouts,
  };
}
