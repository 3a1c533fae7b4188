import { find, isDoc, isOperator, type Token, type Tokens } from './tokens.ts';

/** A header and the block after its colon: `when defined(js): ...`. */
export interface Clause {
  keyword: Token;
  /** Between the keyword and the colon. */
  head: Tokens;
  body: Tokens;
}

const endAtSemicolon = new Set(['const', 'let', 'var']);

/**
 * Splits a block into statements, one level deep. A statement runs until a line that is indented no
 * further than its first line. Nested blocks are left whole, so unused bodies cost no time.
 */
export function statements(block: Tokens): Tokens[] {
  const result: Tokens[] = [];
  let start = 0;
  let margin = -1;
  for (let first = block[start]; first; first = block[start]) {
    if (first.indent >= 0) margin = first.indent;
    const end = isDoc(first) ? start + 1 : statementEnd(block, start, margin);
    if (end > start) result.push(block.slice(start, end));
    start = block[end]?.text === ';' ? end + 1 : end;
  }
  return result;
}

function statementEnd(block: Tokens, start: number, margin: number): number {
  const opensBlocks = !endAtSemicolon.has(block[start]?.text ?? '');
  let inBlock = false;
  for (let index = start; index < block.length; index++) {
    const { indent, kind, text } = block[index] as Token;
    if (indent >= 0 && index > start) {
      if (indent < margin || (indent === margin && !isOperand(block, index))) return index;
      inBlock = true;
    }
    if (inBlock || kind !== 'punctuation') continue;
    if (text === ';') return index;
    inBlock = opensBlocks && (text === ':' || text === '=');
  }
  return block.length;
}

/** After an operator, an expression may go on without further indentation. */
function isOperand(block: Tokens, index: number): boolean {
  const previous = block[index - 1] as Token;
  return previous.spaced && isOperator(previous) && block[index]?.kind !== 'keyword';
}

export function clauseOf(statement: Tokens): Clause | undefined {
  const [keyword] = statement;
  const colon = find(statement, ':');
  if (!keyword || colon === statement.length) return undefined;
  return { keyword, head: statement.slice(1, colon), body: statement.slice(colon + 1) };
}

/** The branches of the `when` at `list[start]`. Those after the first are statements of their own. */
export function whenClauses(list: readonly Tokens[], start: number): Clause[] {
  let end = start + 1;
  while (isLaterBranch(list[end]?.[0])) end++;
  return list
    .slice(start, end)
    .flatMap(splitInlineBranches)
    .flatMap((statement) => clauseOf(statement) ?? []);
}

export function isLaterBranch(token: Token | undefined): boolean {
  return token?.text === 'elif' || token?.text === 'else';
}

/** `when a: import b else: import c`. */
function splitInlineBranches(statement: Tokens): Tokens[] {
  const branches: Tokens[] = [];
  let start = 0;
  for (let index = find(statement, ':'); statement[index]?.indent === -1; index++) {
    if (!isLaterBranch(statement[index])) continue;
    branches.push(statement.slice(start, index));
    start = index;
  }
  return [...branches, statement.slice(start)];
}
