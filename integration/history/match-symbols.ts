import { groupBy } from '../base/collections.ts';
import { spell } from '../model/terms.ts';
import { isUnchanged, type Judge } from './judge.ts';
import { clearPairs, Successors } from './pairing.ts';
import type { PageSummary, SymbolSummary } from './summary.ts';

/** An old and a new symbol of one name. */
interface Pair {
  was: SymbolSummary;
  is: SymbolSummary;
  /** The new one is declared where the old one was. */
  isInPlace: boolean;
  /** It is declared there, or is passed on or inherited there. */
  isInReach: boolean;
  /** Neither has a namesake within reach. */
  isOnlyInReach: boolean;
  /** Neither has a namesake at all. */
  isOnly: boolean;
  judge: Judge;
}

/** The reasons to take two namesakes for one symbol, strongest first. Each pairs what the earlier ones left. */
const reasons: ((pair: Pair) => boolean)[] = [
  (pair) => pair.isInPlace && isUnchanged(pair.was, pair.is),
  (pair) => pair.isInPlace && isSameOverload(pair),
  (pair) => pair.isInReach && isSameOverload(pair),
  (pair) => pair.isInReach && servesOldCallers(pair),
  (pair) => isSameOverload(pair) && (hasSameText(pair) || isTellingDeclaration(pair)),
  (pair) => pair.isInReach && isUsedAlike(pair) && (hasSameText(pair) || takesSameFirst(pair)),
  (pair) => pair.isOnlyInReach,
  (pair) => isUsedAlike(pair) && (hasSameText(pair) || (pair.isOnly && takesSameFirst(pair))),
];

/** Finds each old symbol again. It keeps its name, but may have other parameters and another module. */
export function matchSymbols(judge: Judge, pages: Successors<PageSummary>): Successors<SymbolSummary> {
  const successors = new Successors<SymbolSummary>();
  const match = (olds: SymbolSummary[], news: SymbolSummary[], reach: Reach): void => {
    const keyOf = ({ page, key }: SymbolSummary): string => `${page.language} ${key}`;
    const byKey = groupBy(news, keyOf);
    for (const [key, namesakes] of groupBy(olds, keyOf))
      matchNamesakes(namesakes, byKey.get(key) ?? [], reach, judge, successors);
  };
  match(judge.before.symbols, judge.after.symbols, {
    isInPlace: (was, is) => pages.get(was.page) === is.page,
    isNear: (was, is) =>
      [was.page, ...judge.before.doorsTo(was)].some((page) => {
        const present = pages.get(page);
        return present === is.page || !!present?.reexported.has(is);
      }),
  });
  // The map grows while it is walked, so members of members are matched too.
  for (const [was, holder] of successors) {
    if (was.members.length === 0) continue;
    const members = [holder, ...judge.after.ancestorsOf(holder)].flatMap((type) => type.members);
    match(was.members, members, { isInPlace: (_, is) => is.holder === holder, isNear: () => true });
  }
  return successors;
}

interface Reach {
  isInPlace(was: SymbolSummary, is: SymbolSummary): boolean;
  isNear(was: SymbolSummary, is: SymbolSummary): boolean;
}

function matchNamesakes(
  olds: SymbolSummary[],
  news: SymbolSummary[],
  reach: Reach,
  judge: Judge,
  successors: Successors<SymbolSummary>,
): void {
  const pairOf = (was: SymbolSummary, is: SymbolSummary): Pair => ({
    was,
    is,
    judge,
    isInPlace: reach.isInPlace(was, is),
    get isInReach() {
      return reach.isNear(was, is);
    },
    get isOnlyInReach() {
      const hasRival =
        olds.some((other) => other !== was && reach.isNear(other, is)) ||
        news.some((other) => other !== is && reach.isNear(was, other));
      return this.isInReach && !hasRival;
    },
    isOnly: olds.length + news.length === 2,
  });
  const candidates = (from: SymbolSummary[], to: SymbolSummary[], reason: (pair: Pair) => boolean) =>
    from.flatMap((was) =>
      to
        .map((is) => pairOf(was, is))
        .filter(reason)
        .map((pair) => ({ was, is: pair.is, score: likeness(pair) })),
    );

  for (const reason of reasons)
    successors.add(clearPairs(candidates(...successors.unpaired(olds, news), reason)));
  // Several may become one, as when a default replaces an overload.
  for (const was of successors.unpaired(olds, news)[0])
    successors.add(clearPairs(candidates([was], news, (pair) => pair.isInReach && servesOldCallers(pair))));
}

/** Decides between candidates for which the same reason speaks. */
function likeness({ was, is, isInPlace }: Pair): number {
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
function servesOldCallers({ was, is, judge }: Pair): boolean {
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
