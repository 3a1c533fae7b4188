import type { ApiSymbol } from '../../../model/symbol.ts';
import { type Pragma, pragmaNamed } from '../syntax/bindings.ts';
import { show, stringsIn } from '../syntax/tokens.ts';

export function badgesOf(pragmas: readonly Pragma[]): Pick<ApiSymbol, 'deprecated' | 'since'> {
  const deprecated = pragmaNamed(pragmas, 'deprecated');
  const since = pragmaNamed(pragmas, 'since');
  return {
    deprecated: deprecated && stringsIn(deprecated.argument),
    since: since && show(since.argument).match(/\d+/g)?.join('.'),
  };
}
