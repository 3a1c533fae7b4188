import { groupBy } from '../base/collections.ts';
import { isUnchanged, type Judge } from './judge.ts';
import { likeness, type Pair, reasons, servesOldCallers } from './namesakes.ts';
import { type Candidate, clearPairs, Successors } from './pairing.ts';
import type { PageSummary, SymbolSummary } from './summary.ts';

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
    isInReach: (was, is) =>
      [was.page, ...judge.before.doorsTo(was)].some((page) => {
        const present = pages.get(page);
        return present === is.page || !!present?.reexported.has(is);
      }),
  });
  // The map grows while it is walked, so members of members are matched too.
  for (const [was, holder] of successors) {
    if (was.members.length === 0) continue;
    const members = [holder, ...judge.after.ancestorsOf(holder)].flatMap((type) => type.members);
    match(was.members, members, { isInPlace: (_, is) => is.holder === holder, isInReach: () => true });
  }
  return successors;
}

interface Reach {
  isInPlace(was: SymbolSummary, is: SymbolSummary): boolean;
  isInReach(was: SymbolSummary, is: SymbolSummary): boolean;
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
    isInReach: reach.isInReach(was, is),
    rivals: () => [
      ...olds.filter((other) => other !== was).map((other) => pairOf(other, is)),
      ...news.filter((other) => other !== is).map((other) => pairOf(was, other)),
    ],
  });
  const pairUp = (from: SymbolSummary[], to: SymbolSummary[], reason: (pair: Pair) => boolean): void => {
    const pairs = from.flatMap((was) => to.map((is) => pairOf(was, is)).filter(reason));
    successors.add(
      clearPairs(pairs.map((pair): Candidate<SymbolSummary> => ({ ...pair, score: likeness(pair) }))),
    );
  };

  // Most have not changed. A name such as `init` may be in every module, so those are paired module by module.
  for (const overloads of groupBy(olds, (was) => was.holder ?? was.page).values()) {
    const inPlace = news.filter((is) => overloads.some((was) => reach.isInPlace(was, is)));
    pairUp(...successors.unpaired(overloads, inPlace), ({ was, is }) => isUnchanged(was, is));
  }
  for (const reason of reasons) pairUp(...successors.unpaired(olds, news), reason);
  // Several may become one, as when a default replaces an overload.
  for (const was of successors.unpaired(olds, news)[0])
    pairUp([was], news, (pair) => pair.isInReach && servesOldCallers(pair));
}
