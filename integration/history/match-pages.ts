import { stemOf, withoutExtension } from '../base/paths.ts';
import { looseKey } from '../base/text.ts';
import {
  alike,
  type Candidate,
  clearPairs,
  pairsByKey,
  pairsByText,
  Successors,
  somewhatAlike,
} from './pairing.ts';
import type { PageSummary, Summary } from './summary.ts';

/** Finds each old page again: by how it is imported, its file, its address, or its content. */
export function matchPages(before: Summary, after: Summary): Successors<PageSummary> {
  const successors = new Successors<PageSummary>();
  const left = (): [PageSummary[], PageSummary[]] => successors.unpaired(before.pages, after.pages);
  const keys = [
    ({ importKey }) => importKey,
    ({ file }) => file,
    ({ file, language }) => `${language} ${withoutExtension(file)}`,
  ] satisfies ((page: PageSummary) => string)[];
  for (const keyOf of keys) successors.add(pairsByKey(...left(), keyOf));

  const redirected = new Map(after.pages.flatMap((is) => is.formerRoutes.map((route) => [route, is])));
  for (const was of left()[0]) {
    const is = redirected.get(was.address.route);
    if (is) successors.add([{ was, is }]);
  }

  successors.add(clearPairs(pairsByText(...left(), contentOf, somewhatAlike).flatMap(moved)));
  successors.add(pairsByKey(...left(), ({ address }) => address.route));
  return successors;
}

function contentOf({ text, symbols }: PageSummary): string {
  return [text, ...symbols.map((symbol) => `${symbol.name} ${symbol.kind} ${symbol.text}`)].join(' ');
}

/** Less of its content is enough if it kept its title or its file's name. */
function moved(pair: Candidate<PageSummary>): Candidate<PageSummary>[] {
  const { was, is, score } = pair;
  if (was.language !== is.language) return [];
  const keptFileName = stemOf(was.file) === stemOf(is.file) && !/^(index|readme)$/i.test(stemOf(is.file));
  if (keptFileName || looseKey(was.name) === looseKey(is.name)) return [{ ...pair, score: score + 1 }];
  return score >= alike ? [pair] : [];
}
