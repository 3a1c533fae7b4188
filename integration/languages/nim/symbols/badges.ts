import type { ApiSymbol } from '../../../model/symbol.ts';
import { type Pragma, pragmaNamed } from '../syntax/bindings.ts';
import { show, stringValue, type Tokens } from '../syntax/tokens.ts';

export function badgesOf(pragmas: readonly Pragma[]): Pick<ApiSymbol, 'deprecated' | 'since'> {
  const deprecated = pragmaNamed(pragmas, 'deprecated');
  const since = pragmaNamed(pragmas, 'since');
  return {
    deprecated: deprecated && adviceIn(deprecated.argument),
    since: since && show(since.argument).match(/\d+/g)?.join('.'),
  };
}

/** The strings of `"use " & "brew"`. */
function adviceIn(tokens: Tokens): string {
  return tokens
    .map((token) => (token.kind === 'string' ? stringValue(token) : adviceIn(token.children)))
    .join('');
}
