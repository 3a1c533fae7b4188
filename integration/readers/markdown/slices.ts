import type { Root, RootContent } from 'mdast';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { lastAtOrBefore } from '../../base/collections.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import type { Finding } from '../../model/finding.ts';
import type { ReadContext } from '../../model/readers.ts';
import { codeOf, observer, TooComplex } from './guards.ts';
import { hasNextItemAt, itemWithin, joinLists } from './long-lists.ts';
import { eachNode, parse, type Syntax } from './parse.ts';
import { positionOf, rangeOf } from './positions.ts';

const sliceLength = 8192;

/** A blank line, then a line that no list item, footnote or indented code can continue on. */
const boundary = /\n[ \t]*\n(?=\S)/g;
const listItem = /^(?:[-+*]|\d{1,9}[.)])(?:\s|$)/;

/**
 * Gives the tree that one parse would, from parses of a few blocks at a time. micromark copies all
 * that it has read whenever a list or a quote ends, so that a long text would take quadratic time.
 * A block that is past a limit is reported, and kept as typed.
 */
export function parseInSlices(source: Excerpt, context: ReadContext, additions: Syntax[] = []): Root {
  const guessed = guessLabels(source.text);
  let reading = new SlicedParse(source, [...additions, knownLabels(guessed)]);
  const defined = labelsIn(reading.tree);
  if (guessed.size !== defined.size || [...guessed].some((label) => !defined.has(label))) {
    reading = new SlicedParse(source, [...additions, knownLabels(defined)]);
  }
  for (const finding of reading.findings) context.report(finding);
  return reading.tree;
}

class SlicedParse {
  readonly tree: Root = { type: 'root', children: [] };
  readonly findings: Finding[] = [];
  readonly #source: Excerpt;
  readonly #syntaxes: Syntax[];
  /** The offsets at which a slice may start or end. */
  readonly #cuts: number[];

  constructor(source: Excerpt, syntaxes: Syntax[]) {
    this.#source = source;
    this.#syntaxes = syntaxes;
    const inner = [...source.text.matchAll(boundary)].map((match) => match.index + match[0].length);
    this.#cuts = [0, ...inner, source.text.length];
    this.#readAll(0, source.text.length);
  }

  #readAll(start: number, end: number): void {
    for (let at = start; at < end; ) at = this.#readSlice(at, sliceLength, end);
  }

  /** Returns the offset that it got to. */
  #readSlice(start: number, length: number, limit: number): number {
    const { text } = this.#source;
    const blockEnd = Math.min(this.#blockAt(start + length)[1], limit);
    const end = itemWithin(text, start + length, blockEnd) ?? blockEnd;
    try {
      const blocks = parse(text.slice(start, end), this.#syntaxes).children.map((node) =>
        shifted(node, start),
      );
      const last = blocks.at(-1);
      const isWhole =
        end === limit || hasNextItemAt(last, text, end) || (end === blockEnd && !this.#goesOn(last, end));
      if (!isWhole) return this.#readSlice(start, 2 * (end - start), limit);
      this.#append(blocks, start);
      return end;
    } catch (error) {
      if (!(error instanceof TooComplex)) throw error;
      // Without a place, the blame goes to what made the slice longer than others.
      const [blockStart, to] =
        error.offset === undefined
          ? [this.#blockAt(Math.min(start + sliceLength, end - 1))[0], blockEnd]
          : this.#blockAt(Math.min(start + error.offset, end - 1));
      const from = Math.max(blockStart, start);
      this.#readAll(start, from);
      this.tree.children.push({ type: 'code', value: this.#source.text.slice(from, to).trimEnd() });
      this.findings.push(error.toFinding(this.#source.spanOf(from)));
      return to;
    }
  }

  #append(blocks: RootContent[], start: number): void {
    const { text } = this.#source;
    for (const block of blocks) {
      const before = this.tree.children.at(-1);
      const goesOn = block === blocks[0] && block.type === 'list' && hasNextItemAt(before, text, start);
      if (goesOn) joinLists(before, block, text);
      else this.tree.children.push(block);
    }
  }

  /** Whether a slice's last block continues in the next slice. */
  #goesOn(last: RootContent | undefined, end: number): boolean {
    if (last?.type === 'list' && listItem.test(this.#source.text.slice(end, end + 11))) return true;
    // An open fence or HTML comment takes in the final blank line.
    return rangeOf(last ?? {})[1] >= end - 1;
  }

  #blockAt(offset: number): [number, number] {
    const index = lastAtOrBefore(this.#cuts, offset);
    return [this.#cuts[index] ?? 0, this.#cuts[index + 1] ?? this.#source.text.length];
  }
}

function shifted(block: RootContent, by: number): RootContent {
  if (by === 0) return block;
  eachNode(block, (node) => {
    const [start, end] = rangeOf(node);
    node.position = positionOf([start + by, end + by]);
  });
  return block;
}

/** What the text seems to define. A footnote's label starts with `^`. */
function guessLabels(text: string): Set<string> {
  const matches = text.matchAll(/^[ \t>]*\[((?:[^\\[\]\n]|\\.){1,999})\]:/gm);
  return new Set([...matches].map(([, label = '']) => normalizeIdentifier(label)));
}

function labelsIn(tree: Root): Set<string> {
  const labels = new Set<string>();
  eachNode(tree, (node) => {
    if (node.type === 'definition') labels.add(normalizeIdentifier(node.identifier));
    if (node.type === 'footnoteDefinition') labels.add(`^${normalizeIdentifier(node.identifier)}`);
  });
  return labels;
}

/** Tells the parser of the definitions in other slices. */
function knownLabels(labels: Set<string>): Syntax {
  const links = [...labels].filter((label) => !label.startsWith('^'));
  const footnotes = [...labels].flatMap((label) => (label.startsWith('^') ? label.slice(1) : []));
  const told = new WeakSet<object>();
  const tell = observer(({ parser }) => {
    if (told.has(parser)) return;
    told.add(parser);
    parser.defined = parser.defined.concat(links);
    parser.gfmFootnotes = footnotes.concat(parser.gfmFootnotes ?? []);
  });
  return { extensions: [{ text: { [codeOf('[')]: tell, [codeOf('!')]: tell } }] };
}
