import type { LinkedPage } from '../../links/linked.ts';
import { type Catalogue, symbolKey } from './catalogue.ts';
import { firstGuess, type Guess, guessOf, noGuess } from './guess.ts';
import { HeadingSearch } from './headings.ts';
import { SymbolSearch } from './symbols.ts';
import type { Surroundings } from './usage.ts';
import { looseKey } from './words.ts';

/** What a fragment that a page does not have may have meant. */
export function guessAnchor(
  fragment: string,
  page: LinkedPage,
  around: Surroundings,
  catalogue: Catalogue,
): Guess {
  const symbols = new SymbolSearch(withFirstComma(fragment, page), around, catalogue);
  const headings = new HeadingSearch(fragment, around.label, catalogue);
  const searches = symbols.isSignature ? [symbols] : [headings, symbols];
  const key = symbols.isSignature ? symbolKey(symbols.name) : looseKey(fragment);
  const found = searches.map((search) => search.find(page));
  const isHere = ({ likely: [first], reason }: Guess): boolean => first?.page === page || !!reason;
  const guess = firstGuess(
    () => found.find(isHere) ?? noGuess,
    () => weigh([...found, firstGuess(...searches.map((search) => (): Guess => search.findAltered(page)))]),
    () =>
      guessOf(
        [...(symbols.isSignature ? [] : headings.findEndings(page)), ...catalogue.anchorsLike(key, page)],
        false,
      ),
  );
  const [first] = guess.likely;
  if (!first || first.page === page || !guess.isClear) return guess;
  return { ...guess, reason: `It is in ${first.page.url ?? first.page.file.name}.` };
}

/** What the fragment of a link whose page is gone says about where that went. */
export function guessAnchorAnywhere(fragment: string, around: Surroundings, catalogue: Catalogue): Guess {
  const symbols = new SymbolSearch(fragment, around, catalogue);
  return (
    symbols.isSignature ? symbols : new HeadingSearch(fragment, around.label, catalogue)
  ).findAnywhere();
}

/** `fill.Kettle,int` has a dot for its first comma, if `fill` is a routine and so has no members. */
function withFirstComma(fragment: string, page: LinkedPage): string {
  const [, name = '', rest] = /^(\w+)\.(\w\w.*|[A-Z].*)$/.exec(fragment) ?? [];
  const symbol = page.anchors.get(name)?.symbol;
  return symbol?.shape?.parameters && !symbol.members?.length ? `${name},${rest}` : fragment;
}

/** A guess is only clear if no other line of thought is as sure of something else. */
function weigh(guesses: Guess[]): Guess {
  const clear = guesses.filter(({ isClear }) => isClear);
  const likely = [...new Set([...clear, ...guesses])].flatMap((guess) => guess.likely);
  return { likely, isClear: clear.length === 1 };
}
