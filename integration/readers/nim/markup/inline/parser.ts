import type { ElementContent } from 'hast';
import type { Code } from '../../../../model/codes.ts';
import { type Child, text as textNode } from '../../../../model/tree.ts';
import type { Substitution } from '../definitions/substitutions.ts';
import type { Document } from '../document.ts';
import { type Phrase, slicePhrase } from '../passage.ts';

/** The nodes that a rule made, and the stretch of text that they replace. */
export interface Piece {
  /** May be before the character that triggered the rule, as in `name_`. */
  start: number;
  end: number;
  nodes: Child[];
  /** Its part in a heading's id, if that differs from its source text. */
  spelling?: string;
}

export type InlineRule = (parser: InlineParser, at: number) => Piece | undefined;

export interface InlineGrammar {
  /** Finds the next character that has a rule. */
  triggers: RegExp;
  rules: Readonly<Record<string, InlineRule>>;
}

/** What surrounds a phrase, as far as that changes how it is read. */
export interface Surroundings {
  /** The default role in force. */
  role: string;
  inLink?: boolean;
  /** In a Markdown table, `\|` is a bar even in code. */
  inPipeTable?: boolean;
  /** The substitutions being expanded, outermost first. */
  expanding?: Substitution[];
}

/** Reads a phrase from left to right. Text that no rule takes stays as it is. */
export class InlineParser {
  readonly document: Document;
  readonly phrase: Phrase;
  readonly text: string;
  readonly surroundings: Surroundings;
  /** The text before this offset has become nodes, so a rule that looks back stops here. */
  done = 0;
  /** The text as `nim doc` sees it when it makes a heading's id. */
  spelling = '';
  readonly #grammar: InlineGrammar;
  readonly #nodes: ElementContent[] = [];
  #unclosed: Set<string> | undefined;

  constructor(grammar: InlineGrammar, document: Document, phrase: Phrase, surroundings: Surroundings) {
    this.#grammar = grammar;
    this.document = document;
    this.phrase = phrase;
    this.text = phrase.text;
    this.surroundings = surroundings;
  }

  read(): ElementContent[] {
    const { triggers, rules } = this.#grammar;
    for (let found = this.match(triggers, 0); found; ) {
      const piece = rules[found[0]]?.(this, found.index);
      if (piece) this.#add(piece);
      found = this.match(triggers, piece?.end ?? found.index + 1);
    }
    this.#addTextUpTo(this.text.length);
    return this.#nodes;
  }

  nested(phrase: Phrase, surroundings?: Partial<Surroundings>): ElementContent[] {
    return new InlineParser(this.#grammar, this.document, phrase, {
      ...this.surroundings,
      ...surroundings,
    }).read();
  }

  /** Runs a sticky or a global pattern from an offset. */
  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  *matchesFrom(pattern: RegExp, at: number): Generator<RegExpExecArray> {
    for (
      let found = this.match(pattern, at);
      found;
      found = this.match(pattern, found.index + found[0].length)
    )
      yield found;
  }

  slice(start: number, end: number): Phrase {
    return slicePhrase(this.phrase, start, end);
  }

  asTyped(start: number, end: number): Piece {
    return { start, end, nodes: [this.text.slice(start, end)] };
  }

  /** Once a search for a closer has failed, later ones would too. Skipping them keeps the time linear. */
  findCloser(marker: string, search: () => number | undefined, onFailure?: () => void): number | undefined {
    if (this.#unclosed?.has(marker)) return undefined;
    const found = search();
    if (found !== undefined) return found;
    this.#unclosed ??= new Set();
    this.#unclosed.add(marker);
    onFailure?.();
    return undefined;
  }

  warn(start: number, end: number, message: string, hint: string, code?: Code): void {
    this.document.warn(this.phrase.spanOf(start, end), message, hint, code);
  }

  #add({ start, end, nodes, spelling }: Piece): void {
    this.#addTextUpTo(start);
    for (const node of nodes) {
      if (typeof node === 'string') this.#addText(node);
      else if (node.type === 'text') this.#addText(node.value);
      else this.#nodes.push(node);
    }
    this.spelling += spelling ?? this.text.slice(start, end);
    this.done = end;
  }

  #addTextUpTo(end: number): void {
    if (end === this.done) return;
    const plain = this.text.slice(this.done, end);
    this.spelling += plain;
    this.#addText(plain);
  }

  #addText(value: string): void {
    const last = this.#nodes.at(-1);
    if (last?.type === 'text') last.value += value;
    else if (value) this.#nodes.push(textNode(value));
  }
}
