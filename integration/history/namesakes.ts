import { spell } from '../model/terms.ts';
import { isUnchanged, type Judge } from './judge.ts';
import type { SymbolSummary } from './summary.ts';

/** An old and a new symbol of one name. */
export interface Pair {
  was: SymbolSummary;
  is: SymbolSummary;
  /** The new one is declared where the old one was. */
  isInPlace: boolean;
  /** It is declared there, or is passed on or inherited there. */
  isInReach: boolean;
  /** The other pairs that one of the two is in. */
  rivals(): Pair[];
  judge: Judge;
}

/** The reasons to take two namesakes that differ, or stand apart, for one symbol, strongest first. Each pairs what the earlier ones left. */
export const reasons: ((pair: Pair) => boolean)[] = [
  (pair) => pair.isInPlace && isSameOverload(pair),
  (pair) => pair.isInReach && isSameOverload(pair),
  (pair) => pair.isInReach && servesOldCallers(pair),
  (pair) => isSameOverload(pair) && (hasSameText(pair) || isTellingDeclaration(pair)),
  (pair) => pair.isInReach && isUsedAlike(pair) && (hasSameText(pair) || takesSameFirst(pair)),
  (pair) => pair.isInPlace && !pair.rivals().some(({ isInPlace }) => isInPlace),
  (pair) => pair.isInReach && !pair.rivals().some(({ isInReach }) => isInReach),
  (pair) => isUsedAlike(pair) && (hasSameText(pair) || (takesSameFirst(pair) && pair.rivals().length === 0)),
];

/** Decides between candidates for which the same reason speaks. */
export function likeness({ was, is, isInPlace }: Pair): number {
  const [before = [], after = []] = [was.contract.parameters, is.contract.parameters];
  const sameTypes = before.filter(({ type = [] }, index) => spell(type) === spell(after[index]?.type ?? []));
  const sameNames = before.filter(({ name }) => after.some((other) => other.name === name));
  const signs = [
    isInPlace,
    was.kind === is.kind,
    !is.contract.isImplied,
    was.text === is.text,
    was.address.id === is.address.id && isUnchanged(was, is),
  ];
  return 2 * sameTypes.length + sameNames.length + signs.filter(Boolean).length;
}

function isUsedAlike({ was: { contract: was }, is: { contract: is } }: Pair): boolean {
  return !was.roles || !is.roles || was.roles[0] === is.roles[0];
}

function isSameOverload(pair: Pair): boolean {
  const typesOf = ({ contract }: SymbolSummary): string | undefined =>
    contract.parameters?.map(({ type = [] }) => spell(type)).join();
  return isUsedAlike(pair) && typesOf(pair.was) === typesOf(pair.is);
}

/** A new name for a parameter is judged later. It does not make another routine. */
export function servesOldCallers({ was, is, judge }: Pair): boolean {
  return judge.breaks(was, is).every((name) => name === 'parameterRenamed');
}

function hasSameText({ was, is }: Pair): boolean {
  return was.text !== '' && was.text === is.text;
}

/** Any module may have its own `version` or `init()`. Those count only if they are the same in every way. */
function isTellingDeclaration({ was, is }: Pair): boolean {
  const sharesMember = was.members.some(({ key }) => is.members.some((member) => member.key === key));
  return (
    sharesMember || (isUnchanged(was, is) && (was.text === is.text || !!was.contract.parameters?.length))
  );
}

/** The first parameter says most about what a routine is for. */
function takesSameFirst({ was, is, judge }: Pair): boolean {
  const [before, after] = [was, is].map(({ contract }) => contract.parameters?.[0]?.type);
  if (!before || !after) return false;
  const fit = judge.fitFor(is);
  return fit.holds(before, after, 'parameter') || fit.holds(after, before, 'parameter');
}
