import { createHash } from 'node:crypto';
import { parseMermaid, renderMermaidSVG } from 'beautiful-mermaid';
import type { Element } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement, hasClass } from '../../base/hast.ts';
import { element } from '../../model/tree.ts';
import { plainFlowchart, unmasked } from './flowchart.ts';
import { parsePicture } from './picture.ts';
import { safeSvg } from './safe-svg.ts';
import { statementsOf } from './statements.ts';

/** The time for the layout grows much faster than the diagram. */
const mostEdges = 200;

/** A line that joins two things, as `A --> B`, `A <|.. B` and `A->>B: text` do. */
const arrow = /^[^\s:]+(?: "[^"]*")? *[<|*o}]*(?:--|\.\.(?!\.)|->)/;
const flowchartHeader = /^(graph|flowchart)\b/;

/** The other kinds that can be drawn, each with the words of its syntax, which no picture shows. */
const keywordsByKind = new Map([
  ['sequenceDiagram', 'participant actor as note left right of over end else and activate deactivate'],
  ['stateDiagram', 'state as direction tb td bt lr rl'],
  ['stateDiagram-v2', 'state as direction tb td bt lr rl'],
  ['classDiagram', 'class o direction tb td bt lr rl'],
  ['erDiagram', 'o direction tb td bt lr rl'],
]);

/**
 * A Mermaid diagram as SVG, whose ids are made from `key`. The library skips in silence what it does
 * not understand, so this throws where the picture would say less than its source.
 */
export function drawDiagram(source: string, key: string): Element {
  const { title, lines } = statementsOf(source);
  const svg = flowchartHeader.test(lines[0] ?? '') ? drawFlowchart(lines) : drawOther(lines);
  const picture = safeSvg(svg, `docmoor-${createHash('sha256').update(key).digest('hex').slice(0, 8)}-`);
  if (title) picture.children.unshift(element('title', {}, [title]));
  return picture;
}

function drawFlowchart(lines: string[]): Element {
  const source = plainFlowchart(lines);
  if (parseMermaid(source).edges.length > mostEdges) throw new Error(`it has more than ${mostEdges} arrows`);
  return parsePicture(unmasked(renderMermaidSVG(source, { padding: 8 })));
}

function drawOther([header = '', ...lines]: string[]): Element {
  const keywords = keywordsByKind.get(header);
  if (!keywords) throw new Error(`docmoor does not draw the kind "${header.split(/\s/)[0]}"`);
  if (lines.length > mostEdges) throw new Error(`it has more than ${mostEdges} lines`);
  const svg = parsePicture(renderMermaidSVG([header, ...lines].join('\n'), { padding: 8 }));
  const known = new Set([...keywords.split(' '), ...wordsIn(svg)]);
  const lost = lines.find((line) => wordsOf(line).some((word) => !known.has(word)));
  if (lost) throw new Error(`docmoor cannot draw the line "${lost}"`);
  if (arrowsIn(svg) < lines.filter((line) => arrow.test(line)).length)
    throw new Error('docmoor cannot draw one of its arrows');
  return svg;
}

function arrowsIn({ children }: Element): number {
  return children.filter(
    (node) => node.type === 'element' && (node.tagName === 'polyline' || hasClass(node, 'message')),
  ).length;
}

/** The words that a picture shows, and the names of the things that they label. */
function wordsIn(svg: Element): string[] {
  const texts: string[] = [];
  eachElement(svg, (node) => {
    if (node.tagName === 'text' || node.tagName === 'tspan') texts.push(plainText(node));
    texts.push(String(node.properties.dataId ?? ''));
  });
  return texts.flatMap(wordsOf);
}

/** Tags, entities and the arrowhead `-x` are syntax, though they have letters. */
function wordsOf(text: string): string[] {
  const bare = text.replace(/<\/?(?:br|[bisu]|em|strong) ?\/?>|\\n|&\w+;|-x/gi, ' ');
  return bare.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
