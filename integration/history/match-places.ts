import { looseKey, wordsOf } from '../base/text.ts';
import {
  alike,
  type Candidate,
  clearPairs,
  pairsByKey,
  pairsByText,
  Successors,
  somewhatAlike,
} from './pairing.ts';
import type { PageSummary, PlaceSummary, Summary } from './summary.ts';

/** A shorter text may stand under unrelated headings of different pages. */
const fewestTellingWords = 8;

/** Finds each old heading or label again: on its page's successor, and then anywhere. */
export function matchPlaces(
  before: Summary,
  after: Summary,
  pages: Successors<PageSummary>,
): Successors<PlaceSummary> {
  const successors = new Successors<PlaceSummary>();
  const textOf = ({ text }: PlaceSummary): string => text;
  for (const [was, is] of pages) {
    const left = (): [PlaceSummary[], PlaceSummary[]] => successors.unpaired(was.places, is.places);
    successors.add(pairsByKey(...left(), ({ address }) => address.id));
    successors.add(
      pairsByKey(...left(), ({ isTitle, kind, name }) => (isTitle ? '' : `${kind} ${looseKey(name)}`)),
    );
    successors.add(clearPairs(pairsByText(...left(), textOf, somewhatAlike).flatMap(renamed)));
  }
  const everywhere = ({ pages }: Summary): PlaceSummary[] => pages.flatMap(({ places }) => places);
  const left = successors.unpaired(everywhere(before), everywhere(after));
  successors.add(clearPairs(pairsByText(...left, textOf, somewhatAlike).flatMap(moved)));
  return successors;
}

/** On the same page, a heading is known by its text. Less of that is enough if its title kept a word. */
function renamed(pair: Candidate<PlaceSummary>): Candidate<PlaceSummary>[] {
  const { was, is, score } = pair;
  if (hasSameName(pair)) return [{ ...pair, score: score + 1 }];
  const stemsOf = ({ name }: PlaceSummary): string[] =>
    wordsOf(name).flatMap((word) => /^.{4}/.exec(word) ?? []);
  const keptWord = stemsOf(was).some((stem) => stemsOf(is).includes(stem));
  return areHeadings(pair) && (score >= alike || (keptWord && score >= (alike + somewhatAlike) / 2))
    ? [pair]
    : [];
}

/** On another page, it must have its name and some of its text, or most of a long text. */
function moved(pair: Candidate<PlaceSummary>): Candidate<PlaceSummary>[] {
  if (hasSameName(pair)) return [{ ...pair, score: pair.score + 1 }];
  const isTelling = pair.score >= alike && wordsOf(pair.was.text).length >= fewestTellingWords;
  return areHeadings(pair) && isTelling ? [pair] : [];
}

function hasSameName({ was, is }: Candidate<PlaceSummary>): boolean {
  return was.kind === is.kind && looseKey(was.name) === looseKey(is.name);
}

function areHeadings({ was, is }: Candidate<PlaceSummary>): boolean {
  return was.kind === 'heading' && is.kind === 'heading';
}
