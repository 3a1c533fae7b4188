import type { Element, ElementContent } from 'hast';
import type { Code } from '../../../../model/codes.ts';
import { limits } from '../../../../model/limits.ts';
import { codeBlock } from '../../../../model/tree.ts';
import type { Document } from '../document.ts';
import { inlineGrammar } from '../inline/grammar.ts';
import { InlineParser, type Surroundings } from '../inline/parser.ts';
import { joined, type Line, marginOf, verbatim } from '../lines.ts';
import type { Passage, Phrase } from '../passage.ts';

/** Takes the lines of one block from the parser, and returns its nodes. */
export type BlockReader = () => ElementContent[];

/**
 * Returns a reader if this kind of block starts at the line. The rule itself consumes no lines.
 * `afterText` means that the line would otherwise continue a paragraph.
 */
export type BlockRule = (parser: BlockParser, line: Line, afterText: boolean) => BlockReader | undefined;

export interface BlockGrammar {
  rulesFor(line: Line): readonly BlockRule[];
  /** Reads a block that is indented beyond the margin. */
  indented(parser: BlockParser, line: Line): ElementContent[];
  /** Reads a block that matches no rule. */
  paragraph(parser: BlockParser): ElementContent[];
}

/** A cursor over lines. A container, such as a list item, lasts until a line starts left of its margin. */
export class BlockParser {
  readonly document: Document;
  readonly passage: Passage;
  margin = 0;
  /** How many containers are open. */
  depth = 0;
  readonly #grammar: BlockGrammar;
  readonly #lines: Line[];
  #index = 0;

  constructor(grammar: BlockGrammar, document: Document, passage: Passage, lines: Line[] = passage.lines()) {
    this.#grammar = grammar;
    this.document = document;
    this.passage = passage;
    this.#lines = lines;
  }

  /** The current or a later line, unless it starts left of the margin. */
  peek(ahead = 0): Line | undefined {
    const line = this.#lines[this.#index + ahead];
    return line && line.indent >= this.margin ? line : undefined;
  }

  /** Like `peek`, if no blank line stands before it. */
  adjacent(ahead = 0): Line | undefined {
    const line = this.peek(ahead);
    return line?.gap === 0 ? line : undefined;
  }

  peekPastMargin(ahead = 0): Line | undefined {
    return this.#lines[this.#index + ahead];
  }

  take(count = 1): Line[] {
    this.#index += count;
    return this.#lines.slice(this.#index - count, this.#index);
  }

  takeWhile(belongs: (line: Line) => boolean): Line[] {
    let count = 0;
    for (let line = this.peek(); line && belongs(line); line = this.peek(count)) count++;
    return this.take(count);
  }

  /** Takes the current line, and returns the lines that are indented under it. */
  takeUnder(line: Line): Line[] {
    this.take();
    return this.takeWhile(({ indent }) => indent > line.indent);
  }

  /** Puts the unread rest of the last line back, as the current line. */
  putBack(rest: Line): void {
    this.#lines[--this.#index] = rest;
  }

  readerAt(line: Line, afterText: boolean): BlockReader | undefined {
    for (const rule of this.#grammar.rulesFor(line)) {
      const reader = rule(this, line, afterText);
      if (reader) return reader;
    }
    return undefined;
  }

  readAll(): ElementContent[] {
    const nodes: ElementContent[] = [];
    for (let line = this.peek(); line; line = this.peek()) {
      for (const node of this.#readBlock(line)) nodes.push(node);
    }
    return nodes;
  }

  /** Reads the following lines as a nested container, until one starts left of `margin`. */
  readWithin(margin: number): ElementContent[] {
    const outer = this.margin;
    this.margin = margin;
    this.depth++;
    const nodes = this.depth > limits.nesting ? this.#showTooDeep() : this.readAll();
    this.depth--;
    this.margin = outer;
    return nodes;
  }

  /** Reads lines that were taken or cut out, as a container. */
  readLines(lines: Line[]): ElementContent[] {
    return this.#parserFor(this.passage, [...lines]).readWithin(marginOf(lines));
  }

  /** Reads another file's text as if it stood here. */
  readPassage(passage: Passage): ElementContent[] {
    return this.#parserFor(passage, passage.lines()).readAll();
  }

  /** Queues inline text, to be read into the node once all definitions are known. */
  inline(node: Element, text: readonly Line[] | Phrase, options: InlineOptions = {}): Element {
    const phrase = 'spanOf' in text ? text : this.passage.phrase(text);
    const surroundings = { role: this.document.roles.current, inPipeTable: options.inPipeTable };
    this.document.later(() => {
      const parser = new InlineParser(inlineGrammar, this.document, phrase, surroundings);
      const children = parser.read();
      if (node.children.length === 0) node.children = children;
      else for (const child of children) node.children.push(child);
      options.onSpelling?.(parser.spelling);
    });
    return node;
  }

  /** Fills an item or a cell. A first paragraph that is the only one loses its `p`. */
  compact(node: Element, blocks: ElementContent[]): Element {
    const [first, ...others] = blocks;
    const before = node.children;
    node.children = before.concat(blocks);
    if (first && isParagraph(first) && !others.some(isParagraph)) {
      this.document.later(() => {
        node.children = before.concat(first.children, others);
      });
    }
    return node;
  }

  warn(line: Line, message: string, hint: string, code?: Code): void {
    this.document.warn(this.passage.spanOf(line), message, hint, code);
  }

  #readBlock(line: Line): ElementContent[] {
    if (line.indent > this.margin) return this.#grammar.indented(this, line);
    return this.readerAt(line, false)?.() ?? this.#grammar.paragraph(this);
  }

  #parserFor(passage: Passage, lines: Line[]): BlockParser {
    const parser = new BlockParser(this.#grammar, this.document, passage, lines);
    parser.depth = this.depth;
    return parser;
  }

  #showTooDeep(): ElementContent[] {
    const lines = this.takeWhile(() => true);
    if (!lines[0]) return [];
    const message = `Blocks are nested more than ${limits.nesting} deep.`;
    this.document.reportLimit(this.passage.spanOf(lines[0]), message, 'Flatten them.');
    return [asTyped(lines)];
  }
}

interface InlineOptions extends Pick<Surroundings, 'inPipeTable'> {
  onSpelling?(spelling: string): void;
}

export function asTyped(lines: readonly Line[]): Element {
  return codeBlock(joined(verbatim(lines)));
}

function isParagraph(node: ElementContent): node is Element {
  return node.type === 'element' && node.tagName === 'p' && !node.properties.className;
}
