import type { AbstractBlock, Block } from '@asciidoctor/core';
import type { Element, ElementContent } from 'hast';
import { append } from '../../../base/collections.ts';
import { codeBlock, element } from '../../../model/tree.ts';
import type { Builder } from './builder.ts';

export async function listing(block: AbstractBlock, builder: Builder): Promise<Element[]> {
  const nodes = await builder.text(block);
  // Highlighting would drop the links and emphasis that `subs` lets an author put in a listing.
  if (nodes.some((node) => node.type === 'element' && !calloutOf(node))) {
    return [element('pre', {}, [element('code', {}, nodes)])];
  }
  const { source, callouts } = withoutCallouts(nodes);
  const { language, start } = block.attributes;
  return [
    codeBlock(source, {
      language: block.style === 'source' ? language?.toLowerCase() : undefined,
      firstLine: block.hasOption('linenums') ? Number.parseInt(start, 10) || 1 : undefined,
      callouts: callouts.size > 0 ? callouts : undefined,
    }),
  ];
}

export async function formula(block: AbstractBlock): Promise<Element[]> {
  return [
    codeBlock((block as Block).source, { language: block.style === 'latexmath' ? 'latex' : undefined }),
  ];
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
