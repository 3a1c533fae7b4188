import { sharedEnds } from '../../base/collections.ts';
import type { Signature } from '../../model/advice.ts';

/** The ways in which a routine changes under a link to it, the least change first. */
const changes: ((was: Signature, is: Signature) => boolean)[] = [
  isSame,
  hasSameParameters,
  gainedLastParameters,
  changedInOnePlace,
];

/** The overloads that changed least. If all changed beyond telling, all of them. */
export function leastChanged<T>(
  was: Signature,
  overloads: T[],
  signatureOf: (overload: T) => Signature,
): T[] {
  const groups = changes.map((change) => overloads.filter((overload) => change(was, signatureOf(overload))));
  return groups.find((group) => group.length > 0) ?? overloads;
}

export function isSame(was: Signature, is: Signature): boolean {
  return was.kind === is.kind && hasSameParameters(was, is);
}

/** The first parameter says most about what a routine is for. `List[int]` is much like `List[T]`. */
export function isAkin({ parameters: [was] }: Signature, { parameters: [is] }: Signature): boolean {
  return !was || is === '' || was.replace(/\W.*/s, '') === is?.replace(/\W.*/s, '');
}

function hasSameParameters(was: Signature, is: Signature): boolean {
  return was.parameters.join() === is.parameters.join();
}

function gainedLastParameters(was: Signature, is: Signature): boolean {
  return was.kind === is.kind && was.parameters.every((type, at) => type === is.parameters[at]);
}

/** One parameter was added, dropped or given another type, or the last ones were dropped. */
function changedInOnePlace(was: Signature, is: Signature): boolean {
  const [start, end] = sharedEnds(was.parameters, is.parameters);
  const changed = Math.max(was.parameters.length, is.parameters.length) - start - end;
  return was.kind === is.kind && isAkin(was, is) && (changed <= 1 || start === is.parameters.length);
}
