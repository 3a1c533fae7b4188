import { lastAtOrBefore } from '../../base/collections.ts';

export interface Token {
  kind: 'word' | 'text' | 'character' | 'number' | 'mark' | 'comment' | 'doc';
  text: string;
  start: number;
  end: number;
}

/** A file's tokens, comments included. The compiler's tree has neither comments nor punctuation. */
export class Tokens {
  readonly all: Token[] = [];
  readonly #starts: number[];

  constructor(source: string) {
    const nextToken = /\S/g;
    for (let found = nextToken.exec(source); found; found = nextToken.exec(source)) {
      const start = found.index;
      const [kind, end] = tokenAt(source, start);
      this.all.push({ kind, text: source.slice(start, end), start, end });
      nextToken.lastIndex = end;
    }
    this.#starts = this.all.map(({ start }) => start);
  }

  /** The index of the first token that starts at an offset or after it. */
  indexAt(offset: number): number {
    const index = lastAtOrBefore(this.#starts, offset);
    return (this.#starts[index] ?? offset) < offset ? index + 1 : index;
  }

  between(start: number, end: number): Token[] {
    return this.all.slice(this.indexAt(start), this.indexAt(end));
  }

  /** The doc comments between the token at an offset and the code before it. */
  docsBefore(offset: number): Token[] {
    const last = this.indexAt(offset);
    let first = last;
    while (isComment(this.all[first - 1])) first--;
    return this.all.slice(first, last).filter(({ kind }) => kind === 'doc');
  }

  /** The opening bracket that matches the closing one just before an offset. */
  openerBefore(offset: number): Token | undefined {
    let depth = 0;
    for (let index = this.indexAt(offset) - 1; index >= 0; index--) {
      const token = this.all[index];
      depth -= nestingOf(token);
      if (depth === 0) return token;
    }
    return undefined;
  }

  /** The first bracket that is nested deeper than a limit. */
  deeperThan(limit: number): Token | undefined {
    let depth = 0;
    return this.all.find((token) => {
      depth += nestingOf(token);
      return depth > limit;
    });
  }
}

export function isComment(token: Token | undefined): boolean {
  return token?.kind === 'comment' || token?.kind === 'doc';
}

function nestingOf(token: Token | undefined): number {
  if (token?.kind !== 'mark') return 0;
  return Number('([{'.includes(token.text)) - Number(')]}'.includes(token.text));
}

const shapes: [Token['kind'], RegExp][] = [
  ['word', /[A-Za-z_]\w*/y],
  ['number', /\d\w*/y],
  ['doc', /\/\/\/(?!\/)[^\n]*/y],
  ['comment', /\/\/[^\n]*/y],
  ['character', /'(?:\\[^\n][^'\n]{0,12}|[^'\n])'/uy],
];

function tokenAt(source: string, start: number): [kind: Token['kind'], end: number] {
  for (const [kind, shape] of shapes) {
    shape.lastIndex = start;
    if (shape.test(source)) return [kind, shape.lastIndex];
  }
  if (source.startsWith('/*', start)) {
    const end = endOfBlockComment(source, start);
    // An unclosed comment is left for the compiler to report.
    if (end === undefined) return ['mark', source.length];
    return [/^\/\*\*[^*/]/.test(source.slice(start, start + 4)) ? 'doc' : 'comment', end];
  }
  return source[start] === '"' ? ['text', endOfText(source, start)] : ['mark', start + 1];
}

function endOfBlockComment(source: string, start: number): number | undefined {
  const edge = /\/\*|\*\//g;
  edge.lastIndex = start;
  let depth = 0;
  for (let found = edge.exec(source); found; found = edge.exec(source)) {
    depth += found[0] === '/*' ? 1 : -1;
    if (depth === 0) return edge.lastIndex;
  }
  return undefined;
}

function endOfText(source: string, start: number): number {
  let at = start + 1;
  while (at < source.length && source[at] !== '"') at += source[at] === '\\' ? 2 : 1;
  return Math.min(at + 1, source.length);
}

/**
 * The source to give the compiler, which counts columns in bytes. Every character becomes one
 * byte, so offsets stay the same. Comments become spaces, which the compiler reads much faster.
 */
export function asciiOf(source: string, tokens: Tokens): string {
  let ascii = '';
  for (const token of tokens.all) {
    const gap = source.slice(ascii.length, token.start).replace(/[^\n]/g, ' ');
    ascii += gap + asciiOfToken(token);
  }
  return ascii;
}

function asciiOfToken(token: Token): string {
  const { kind, text } = token;
  if (isComment(token)) return text.replace(/[^\n]/g, ' ');
  if (kind === 'character') return "'x'".padEnd(text.length);
  return text.replace(/[^\n -~]/g, kind === 'text' ? 'x' : '`');
}
