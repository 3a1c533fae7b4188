import type { LinkedPage } from '../../links/linked.ts';
import type { AnchorTables, Catalogue } from './catalogue.ts';
import { type AnchoredPlace, best, firstGuess, type Guess, guessOf, noGuess } from './guess.ts';
import {
  abbreviates,
  areNeighbours,
  looseKey,
  mentions,
  mistypingsOf,
  outlineOf,
  slipsOf,
  wordsOf,
} from './words.ts';

/** Titles that any page may have, so that finding one elsewhere does not show that it moved there. */
const commonplace =
  /^(about|api|(basic)?(usage|examples?)|background|contents|description|faq|gettingstarted|install(ation)?|intro(duction)?|licen[cs]e|limitations|notes?|options|overview|references?|seealso|summary|syntax)$/;

interface Match extends Guess<AnchoredPlace> {
  /** How many of the fragment's first words were left out to find it. */
  skipped: number;
}

/** Seeks the heading that a fragment was written for, on the page that the link names and beyond. */
export class HeadingSearch {
  readonly #words: string[];
  readonly #label: string;
  readonly #catalogue: Catalogue;

  constructor(fragment: string, label: string, catalogue: Catalogue) {
    this.#words = wordsOf(fragment.replaceAll('++', 'plusplus'));
    this.#label = label;
    this.#catalogue = catalogue;
  }

  /** The same heading, under another anchor or on another page. */
  find(page: LinkedPage): Guess {
    const here = this.#match(this.#catalogue.on(page), page);
    if (here?.skipped === 0 || page.url) return here ?? noGuess;
    const away = this.#elsewhere(page);
    if (!here || !away) return here ?? away ?? noGuess;
    if (here.skipped <= away.skipped) return here;
    return { likely: [...away.likely, ...here.likely], isClear: false };
  }

  /** For a link whose page is gone: only the whole of a distinctive anchor tells where it went. */
  findAnywhere(): Guess {
    const places = this.#catalogue.everywhere().byId.get(this.#words.join('')) ?? [];
    return guessOf(places, this.#words.length > 1 && !commonplace.test(this.#words.join('')));
  }

  /** A heading that is misspelt, or that was reworded as the link's text says. */
  findAltered(page: LinkedPage): Guess {
    const tables = this.#catalogue.on(page);
    return firstGuess(
      () => guessOf(this.#respelt(tables)),
      () => guessOf(this.#writtenOut(tables), this.#words.length > 2),
      () => {
        const places = tables.byText.get(looseKey(this.#label)) ?? [];
        const stems = wordsOf(this.#label).map(stemOf);
        const isRelated = this.#words.some((word) => word.length > 3 && stems.includes(stemOf(word)));
        return guessOf(places, isRelated);
      },
    );
  }

  /** Headings that the fragment merely ends in, which are worth suggesting. */
  findEndings(page: LinkedPage): AnchoredPlace[] {
    const { byText } = this.#catalogue.on(page);
    return this.#words.flatMap((_, at) => byText.get(this.#words.slice(at).join('')) ?? []);
  }

  #elsewhere(page: LinkedPage): Match | undefined {
    const match = this.#match(this.#catalogue.everywhere(), page, page);
    if (!match) return undefined;
    // A section of a manual moves to a manual.
    const alike = match.likely.filter((place) => place.page.kind === page.kind);
    const title = this.#words.slice(match.skipped);
    const isDistinctive = !commonplace.test(title.join('')) && (title.length > 1 || alike.length > 0);
    const isTelling = match.skipped === 0 || title.length > 1 || this.#isLabelled(title);
    return { ...match, ...guessOf(alike.length > 0 ? alike : match.likely, isDistinctive && isTelling) };
  }

  /** Tries the whole fragment, then less and less of its start, which may be a former parent's name. */
  #match({ byId, byText }: AnchorTables, named: LinkedPage, except?: LinkedPage): Match | undefined {
    const lookUp = (table: AnchorTables['byId'], words: string[]): AnchoredPlace[] => {
      // A hyphen may be spelt out in the link, and be gone from the heading.
      const unspelt = words.map((word) => word.replace(/(?<=.)minus(?=.)/g, ''));
      const places = table.get(words.join('')) ?? table.get(unspelt.join('')) ?? [];
      return places.filter(({ page }) => page !== except);
    };
    const same = this.#words.length > 0 ? lookUp(byId, this.#words) : [];
    if (same.length > 0) return { ...guessOf(same), skipped: 0 };
    for (let skipped = 0; skipped < this.#words.length; skipped++) {
      const places = lookUp(byText, this.#words.slice(skipped)).filter(
        (place) => skipped === 0 || this.#hadParent(place, skipped, named),
      );
      if (places.length > 0) return { ...guessOf(this.#byParent(places, skipped)), skipped };
    }
    return undefined;
  }

  /** Whether the words left out were a prefix, and not the start of another title with the same end. */
  #hadParent({ anchor }: AnchoredPlace, skipped: number, named: LinkedPage): boolean {
    const [prefix, title] = [this.#words.slice(0, skipped), this.#words.slice(skipped)];
    if (!/\p{L}/u.test(title.join(''))) return false;
    if (prefix.every((word) => /^\d{1,3}$/.test(word)) || this.#isLabelled(title)) return true;
    if (this.#catalogue.on(named).byText.has(prefix.join(''))) return true;
    const ownPrefix = wordsOf(anchor.id).slice(0, -title.length);
    if (ownPrefix.length === 0 || mentions(this.#label, this.#words.slice(skipped - 1).join(' ')))
      return false;
    return title.length > 1 || ownPrefix.map(stemOf).includes(stemOf(prefix.at(-1) ?? ''));
  }

  #isLabelled(title: string[]): boolean {
    return looseKey(this.#label) === title.join('');
  }

  /** Among headings of one name, those whose anchor has most of the words left out. */
  #byParent(places: AnchoredPlace[], skipped: number): AnchoredPlace[] {
    const prefix = this.#words.slice(0, skipped).filter((word) => word.length > 3);
    const ownAnchors = places.filter(({ anchor }) => anchor.kind === 'heading');
    return best(ownAnchors.length > 0 ? ownAnchors : places, ({ anchor }) => {
      const stems = wordsOf(anchor.id).map(stemOf);
      return prefix.filter((word) => stems.includes(stemOf(word))).length;
    });
  }

  #respelt({ byId, byText }: AnchorTables): AnchoredPlace[] {
    const words = this.#words;
    const found = words.flatMap((word, at) => {
      const numbers = [`${word}s`, word.replace(/s$/, '')].filter((form) => form.length > 3);

      const [before, after] = [words.slice(0, at).join(''), words.slice(at + 1).join('')];
      return [...numbers, ...this.#correctionsOf(word)].flatMap((variant) => {
        const key = before + variant + after;
        return byId.get(key) ?? byText.get(key) ?? [];
      });
    });
    return [...new Set(found)];
  }

  #writtenOut({ byOutline }: AnchorTables): AnchoredPlace[] {
    return (byOutline.get(outlineOf(this.#words)) ?? []).filter(({ anchor }) =>
      wordsOf(anchor.id).every(
        (word, at) => word === this.#words[at] || abbreviates(this.#words[at] ?? '', word),
      ),
    );
  }

  #correctionsOf(word: string): string[] {
    // A word that the link's text repeats was meant as it stands.
    if (mentions(this.#label, word)) return [];
    const borneOut = wordsOf(this.#label).filter((other) => areNeighbours(word, other));
    return [...slipsOf(word), ...borneOut, ...(this.#words.length > 1 ? mistypingsOf(word) : [])];
  }
}

/** Enough of a word to see that `procs` and `procedures` are kin. */
function stemOf(word: string): string {
  return word.slice(0, 4);
}
