import { append } from '../../../base/collections.ts';
import { isName, keyOf, type Token, type Tokens } from '../syntax/tokens.ts';

/**
 * For each name that code declares, by its key, one item for each declaration: the offset of the name that
 * tells its type, if one does. That is `Kettle` in `k: Kettle`, and `newKettle` in `k = newKettle()`.
 */
export type Declarations = Map<string, (number | undefined)[]>;

const passingModes = new Set(['var', 'sink', 'lent']);

export function declarationsIn(tokens: Tokens, declared: ReadonlySet<Token>): Declarations {
  const declarations: Declarations = new Map();
  const scan = (list: Tokens): void => {
    for (let at = 0; at < list.length; at++) {
      const token = list[at] as Token;
      if (declared.has(token)) append(declarations, keyOf(token), tellerOf(list, at + 1)?.start);
      else if (token.kind === 'group') scan(token.children);
    }
  };
  scan(tokens);
  return declarations;
}

/** The name that tells the type in what follows a declared name. */
function tellerOf(tokens: Tokens, at: number): Token | undefined {
  const mark = tokens[at]?.text;
  if (mark !== ':' && mark !== '=') return undefined;
  const start = passingModes.has(tokens[at + 1]?.text ?? '') ? at + 2 : at + 1;
  const chain = chainAt(tokens, start);
  const last = chain.findLastIndex(isName);
  const brackets = chain
    .slice(last + 1)
    .map(({ text }) => text)
    .join('');
  if (mark === ':') return brackets === '' || brackets === '[' ? chain[last] : undefined;
  const isCall = brackets === '(' || brackets === '[(' || (brackets === '' && last > 0);
  return isCall ? chain[last] : undefined;
}

/** `a.b[c](d)` or `@[a].b`, if it is the whole of an expression. Otherwise nothing. */
function chainAt(tokens: Tokens, start: number): Tokens {
  let end = start + 1;
  while (tokens[end]?.spaced === false && !endsExpression(tokens[end]) && tokens[end]?.kind !== 'operator')
    end++;
  const [first, next] = [tokens[start], tokens[end]];
  const hasPrefix = first?.kind === 'operator' && first.text !== '@';
  const isWhole = !next || endsExpression(next) || (next.indent >= 0 && next.text !== '.');
  return isWhole && !hasPrefix ? tokens.slice(start, end) : [];
}

function endsExpression(token: Token | undefined): boolean {
  return token?.text === ',' || token?.text === ';' || token?.text === '=';
}
