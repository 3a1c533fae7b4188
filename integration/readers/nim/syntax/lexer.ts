import { SourceFile } from '../../../model/source-file.ts';
import { BracketNester } from './brackets.ts';
import { ignore, type Report, syntaxError, type Token, type TokenKind, type Tokens } from './tokens.ts';

export const keywords = new Set(
  `addr and as asm bind block break case cast concept const continue converter defer discard distinct div
  do elif else end enum except export finally for from func if import in include interface is isnot
  iterator let macro method mixin mod nil not notin object of or out proc ptr raise ref return shl shr
  static template try tuple type using var when while xor yield`.split(/\s+/),
);

const number = /-?(?:0[xX][\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?)\w*(?:'[a-zA-Z]\w*)?/y;
const character = /'(?:\\(?:x[\da-fA-F]{2}|\d{1,3}|.)|[^\\\n])'/uy;
const quotedName = /`[^`\n]+`/y;
/** `*:` is an export mark and a colon, and the dot of `.}` belongs to the brace. */
const operator = /\*(?=:(?![-=+*/<>@$~&%|!?^.:\\]))|(?:[-=+*/<>@$~&%|!?^:\\]|\.(?!\}))+/y;
const tripleQuoteEnd = /"{3,}/g;
const nextDocLine = /\n[ \t]*##/y;
const commentMarks = /#\[|\]#/g;
const docCommentMarks = /##\[|\]##/g;
const tabWidth = 8;
const noChildren: Tokens = [];

/** The tokens of a file, with what stands in brackets nested in groups. */
export function tokenize(file: SourceFile, report: Report): Tokens {
  const filtered = templateCode(file.text);
  // The lines of a filtered file are not indented as the compiler will see them.
  const heeded = filtered ? ignore : report;
  const nester = new BracketNester(heeded);
  new Lexer(file, filtered ?? file.text, heeded, nester).run();
  return nester.finish();
}

/** The tokens of a piece of code, with each bracket as one of them. */
export function flatTokens(code: string): Tokens {
  const tokens: Token[] = [];
  new Lexer(new SourceFile('', '', code), code, ignore, { add: (token) => tokens.push(token) }).run();
  return tokens;
}

/** In a file under the `stdtmpl` filter only the marked lines are code. The rest is blanked in place. */
function templateCode(text: string): string | undefined {
  const filter = /^#\?.*\bstdtmpl\b.*/.exec(text)?.[0];
  if (!filter) return undefined;
  const mark = /metaChar\s*=\s*'(.)'/i.exec(filter)?.[1] ?? '#';
  return text.replace(/.+/g, (line, offset: number) =>
    offset > 0 && line.trimStart().startsWith(mark) ? line.replace(mark, ' ') : ' '.repeat(line.length),
  );
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Nim takes every character outside ASCII for a letter. */
function isLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code > 127;
}

interface TokenSink {
  add(token: Token): void;
}

class Lexer {
  readonly #file: SourceFile;
  readonly #text: string;
  readonly #report: Report;
  readonly #sink: TokenSink;
  #at = 0;
  #lineIndent = 0;
  /** The next token's `indent`: the line's indentation for its first token, and -1 after that. */
  #indent = 0;
  #lastEnd = -1;
  #nameEnd = -1;

  constructor(file: SourceFile, text: string, report: Report, sink: TokenSink) {
    this.#file = file;
    this.#text = text;
    this.#report = report;
    this.#sink = sink;
  }

  run(): void {
    const text = this.#text;
    this.#startLine(0);
    while (this.#at < text.length) {
      const code = text.charCodeAt(this.#at);
      if (code === 10) this.#startLine(this.#at + 1);
      else if (code <= 32) this.#at++;
      else if (isLetter(code)) this.#word();
      else if (isDigit(code)) this.#match('number', number);
      else this.#symbol(text.charAt(this.#at));
    }
  }

  #startLine(start: number): void {
    let width = 0;
    let at = start;
    for (; at < this.#text.length; at++) {
      const code = this.#text.charCodeAt(at);
      if (code !== 32 && code !== 9) break;
      width += code === 9 ? tabWidth : 1;
    }
    this.#at = at;
    this.#lineIndent = width;
    this.#indent = width;
  }

  #word(): void {
    const text = this.#text;
    let end = this.#at + 1;
    while (end < text.length && (isLetter(text.charCodeAt(end)) || isDigit(text.charCodeAt(end)))) end++;
    const word = text.slice(this.#at, end);
    if (text[end] === '"' && (word === 'r' || word === 'R')) this.#string(end, true);
    else if (keywords.has(word)) this.#emit('keyword', end, word);
    else {
      this.#emit('name', end, word);
      this.#nameEnd = end;
    }
  }

  #symbol(symbol: string): void {
    const at = this.#at;
    switch (symbol) {
      case '(':
      case ')':
      case '[':
      case ']':
      case '}':
      case ',':
      case ';':
        this.#emit('punctuation', at + 1, symbol);
        break;
      case '{':
        this.#emit('punctuation', this.#sees('{.') && !this.#sees('{..') ? at + 2 : at + 1);
        break;
      case '#':
        this.#comment();
        break;
      case '"':
        // A name directly before the quote makes the literal raw: re"\d".
        this.#string(at, this.#nameEnd === at);
        break;
      case "'":
        if (!this.#match('char', character)) this.#stray('character literal');
        break;
      case '`':
        if (!this.#match('quoted', quotedName)) this.#stray('backtick');
        break;
      default:
        this.#operator();
    }
  }

  #operator(): void {
    const at = this.#at;
    const mayBeNegative = this.#sees('-') && ' \t\n,;([{'.includes(this.#text.charAt(at - 1));
    if (mayBeNegative && this.#match('number', number)) return;
    if (this.#sees('.}')) this.#emit('punctuation', at + 2);
    else if (!this.#match('operator', operator)) this.#at++;
  }

  #string(quote: number, raw: boolean): void {
    const text = this.#text;
    if (text.startsWith('"""', quote)) {
      this.#longString(quote);
      return;
    }
    let at = quote + 1;
    for (; at < text.length && text[at] !== '\n'; at++) {
      const escapes = raw ? text.startsWith('""', at) : text[at] === '\\' && text[at + 1] !== '\n';
      if (escapes) at++;
      else if (text[at] === '"') break;
    }
    const closed = text[at] === '"';
    if (!closed) this.#unclosed('string', '"');
    this.#emit('string', Math.min(closed ? at + 1 : at, text.length));
  }

  #longString(quote: number): void {
    tripleQuoteEnd.lastIndex = quote + 3;
    const closed = tripleQuoteEnd.test(this.#text);
    if (!closed) this.#unclosed('string', '"""');
    this.#emit('string', closed ? tripleQuoteEnd.lastIndex : this.#lineEnd(quote));
  }

  #comment(): void {
    if (this.#sees('##[')) this.#emit('doc', this.#blockCommentEnd(docCommentMarks, ']##'), '');
    else if (this.#sees('##')) this.#emit('doc', this.#docLinesEnd(), '');
    else if (this.#sees('#[')) this.#at = this.#blockCommentEnd(commentMarks, ']#');
    else this.#at = this.#lineEnd(this.#at);
  }

  #docLinesEnd(): number {
    let end = this.#lineEnd(this.#at);
    // A comment at the margin does not continue one that ends an indented line.
    if (this.#indent < 0 && this.#lineIndent > 0 && this.#text.startsWith('\n##', end)) return end;
    for (nextDocLine.lastIndex = end; nextDocLine.test(this.#text); nextDocLine.lastIndex = end) {
      end = this.#lineEnd(end + 1);
    }
    return end;
  }

  /** An unclosed comment runs to the end of the file, since the text after it may not be code. */
  #blockCommentEnd(marks: RegExp, closer: string): number {
    marks.lastIndex = this.#at;
    let depth = 0;
    for (let mark = marks.exec(this.#text); mark; mark = marks.exec(this.#text)) {
      depth += mark[0] === closer ? -1 : 1;
      if (depth === 0) return marks.lastIndex;
    }
    this.#unclosed('comment', closer);
    return this.#text.length;
  }

  #lineEnd(from: number): number {
    const end = this.#text.indexOf('\n', from);
    return end < 0 ? this.#text.length : end;
  }

  #sees(text: string): boolean {
    return this.#text.startsWith(text, this.#at);
  }

  #match(kind: TokenKind, pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return false;
    const text = this.#text.slice(this.#at, pattern.lastIndex);
    this.#emit(text === ':' || text === '=' || text === '.' ? 'punctuation' : kind, pattern.lastIndex, text);
    return true;
  }

  #emit(kind: TokenKind, end: number, text = this.#text.slice(this.#at, end)): void {
    const start = this.#at;
    const spaced = start > this.#lastEnd;
    const indent = this.#indent;
    this.#sink.add({ file: this.#file, start, end, kind, text, indent, spaced, children: noChildren });
    this.#at = end;
    this.#lastEnd = end;
    this.#indent = -1;
  }

  #stray(what: string): void {
    this.#unclosed(what, this.#text.charAt(this.#at));
    this.#at++;
  }

  #unclosed(what: string, closer: string): void {
    const span = this.#file.span(this.#at, this.#at + 1);
    this.#report(syntaxError(span, `This ${what} is never closed.`, `End it with ${closer}.`));
  }
}
