import type { CodeToken, Highlighting, TokenStyle } from '../../model/highlighting.ts';
import { builtInTypes } from './symbols/built-in-names.ts';
import { flatTokens } from './syntax/lexer.ts';
import { identifierKey, isName, routineKeywords, type Token, type TokenKind } from './syntax/tokens.ts';

/** The lexer is quicker than Shiki's grammar, and a project with only Nim code never loads Shiki. */
export const highlighting: Highlighting = { languages: ['nim', 'nimrod'], tokensOf };

const stylesByKind: Partial<Record<TokenKind, TokenStyle>> = {
  keyword: 'keyword',
  number: 'constant',
  string: 'string',
  char: 'string',
  doc: 'comment',
};
const constants = new Set(['true', 'false', 'nil', 'on', 'off', 'Inf', 'NegInf', 'NaN']);
/** They are ordinary routines, but are written as statements, and so have no bracket that shows the call. */
const commands = new Set(['echo', 'assert', 'doAssert', 'doAssertRaises', 'runnableExamples']);

function tokensOf(code: string): CodeToken[] {
  const styled: CodeToken[] = [];
  const tokens = flatTokens(code);
  let lastEnd = 0;
  // What the lexer leaves out is white space and comments.
  const addCommentsUpTo = (end: number): void => {
    const gap = end - lastEnd > 1 || code[lastEnd] === '#' ? code.slice(lastEnd, end).trimEnd() : '';
    const at = gap.indexOf('#');
    if (at >= 0) styled.push({ start: lastEnd + at, end: lastEnd + gap.length, style: 'comment' });
  };
  tokens.forEach((token, index) => {
    const { start, end } = token;
    addCommentsUpTo(start);
    const style = styleOf(token, tokens[index - 1], tokens[index + 1]);
    if (style) styled.push({ start, end, style });
    lastEnd = end;
  });
  addCommentsUpTo(code.length);
  return styled;
}

function styleOf(token: Token, before: Token | undefined, after: Token | undefined): TokenStyle | undefined {
  const { kind, text } = token;
  if (constants.has(text)) return 'constant';
  if (!isName(token)) return stylesByKind[kind];
  if (before && token.indent < 0 && routineKeywords.has(before.text)) return 'name';
  if (builtInTypes.has(identifierKey(text)) || /^\p{Lu}/u.test(text)) return 'type';
  const isCalled = after && !after.spaced && (after.text === '(' || after.kind === 'string');
  return isCalled || commands.has(text) ? 'name' : undefined;
}
