import { limits } from '../../../model/limits.ts';
import { closers, type Report, routineKeywords, syntaxError, type Token, tooDeep } from './tokens.ts';

const statementKeywords = new Set([...routineKeywords, 'type', 'const', 'let', 'var', 'when', 'import']);

interface OpenGroup {
  group: Token;
  /** The list that the group is in. */
  outer: Token[];
}

/** Nests tokens by their brackets as they arrive. An unclosed bracket ends at the next declaration. */
export class BracketNester {
  readonly #report: Report;
  readonly #open: OpenGroup[] = [];
  #current: Token[] = [];
  /** The indentation of the last line that began outside all brackets. */
  #margin = 0;
  /** Brackets past the nesting limit, which are counted but not nested. */
  #excess = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  add(token: Token): void {
    if (token.indent >= 0) this.#startLine(token);
    if (token.kind !== 'punctuation') this.#current.push(token);
    else if (closers.has(token.text)) this.#enter(token);
    else if (isCloser(token.text)) this.#leave(token);
    else this.#current.push(token);
  }

  finish(): Token[] {
    this.#abandon(0);
    return this.#current;
  }

  #startLine(token: Token): void {
    if (this.#open.length > 0 && token.indent <= this.#margin && statementKeywords.has(token.text)) {
      this.#abandon(0);
    }
    if (this.#open.length === 0 && !this.#continues()) this.#margin = token.indent;
    else this.#margin = Math.min(this.#margin, token.indent);
  }

  /** Whether the previous line ends in an operator or a comma, so that this line continues it. */
  #continues(): boolean {
    const last = this.#current.at(-1);
    return last?.kind === 'operator' || last?.text === ',';
  }

  #enter(group: Token): void {
    if (this.#open.length >= limits.nesting) {
      if (this.#excess++ === 0) this.#report(tooDeep(group, 'Brackets'));
      return;
    }
    const children: Token[] = [];
    group.kind = 'group';
    group.children = children;
    this.#current.push(group);
    this.#open.push({ group, outer: this.#current });
    this.#current = children;
  }

  #leave(closer: Token): void {
    if (this.#excess > 0) {
      this.#excess--;
      return;
    }
    // A pragma may end in a plain brace.
    const mark = closer.text.at(-1) ?? '';
    const depth = this.#open.findLastIndex(({ group }) => closers.get(group.text)?.endsWith(mark));
    if (depth < 0) {
      this.#report(syntaxError(closer, `This ${closer.text} closes nothing.`, 'Remove it, or open it.'));
      return;
    }
    this.#abandon(depth + 1);
    this.#close(closer.end);
  }

  /** Reports an unclosed bracket at this depth, and closes it and all groups inside it. */
  #abandon(depth: number): void {
    const unclosed = this.#open[depth]?.group;
    if (!unclosed) return;
    const hint = `End it with ${closers.get(unclosed.text)}.`;
    this.#report(syntaxError(unclosed, `This ${unclosed.text} is never closed.`, hint));
    this.#excess = 0;
    while (this.#open.length > depth) this.#close(this.#current.at(-1)?.end);
  }

  #close(end: number | undefined): void {
    const open = this.#open.pop();
    if (!open) return;
    open.group.end = end ?? open.group.end;
    this.#current = open.outer;
  }
}

function isCloser(text: string): boolean {
  return text === ')' || text === ']' || text === '}' || text === '.}';
}
