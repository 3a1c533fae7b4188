import { pragmaNamed } from '../syntax/bindings.ts';
import type { Routine } from '../syntax/declarations.ts';
import { show, split, type Tokens } from '../syntax/tokens.ts';

/**
 * The standard library's `multisync` macro makes two routines of one: an asynchronous one, in which
 * `Socket | AsyncSocket` is `AsyncSocket`, and a blocking one, whose `Future[T]` is `T`.
 */
export function splitMultisync(routine: Routine): Routine[] {
  const marker = pragmaNamed(routine.name.pragmas, 'multisync');
  if (!marker) return [routine];
  const name = { ...routine.name, pragmas: routine.name.pragmas.filter((pragma) => pragma !== marker) };
  const [future, awaited] = routine.result;
  const blockingResult = future?.text === 'Future' && awaited ? awaited.children : routine.result;
  return [true, false].map((isAsync) => ({
    ...routine,
    name,
    parameters: routine.parameters.map((binding) => ({ ...binding, type: variantOf(binding.type, isAsync) })),
    result: isAsync ? routine.result : blockingResult,
  }));
}

function variantOf(type: Tokens, isAsync: boolean): Tokens {
  const alternatives = split(type, '|', 'or');
  const [chosen, other] = alternatives.filter((tokens) => /^async/i.test(show(tokens)) === isAsync);
  return alternatives.length === 2 && chosen && !other ? chosen : type;
}
