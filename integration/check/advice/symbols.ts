import type { LinkedPage } from '../../links/linked.ts';
import { type AnchorTables, type Catalogue, symbolKey } from './catalogue.ts';
import { type AnchoredPlace, best, firstGuess, type Guess, guessOf, noGuess } from './guess.ts';
import { isAkin, isSame, nearestOverload, parseSymbolAnchor, type SymbolAnchor } from './overloads.ts';
import type { Surroundings } from './usage.ts';
import { mentions, neighboursOf, slipsOf, wordsOf } from './words.ts';

export function privacyOf(name: string, page: LinkedPage): Guess<never> {
  const reason = `"${name}" is declared in ${page.file.name}, but it is private.`;
  return { ...noGuess, reason, hint: 'Export it, or mention it as code without a link.' };
}

export function capitalsIn(name: string): number {
  return name.replace(/\P{Lu}/gu, '').length;
}

/** Seeks the symbol that a fragment was written for, on the page that the link names and beyond. */
export class SymbolSearch {
  readonly #fragment: string;
  readonly #wanted: SymbolAnchor;
  readonly #around: Surroundings;
  readonly #catalogue: Catalogue;

  constructor(fragment: string, around: Surroundings, catalogue: Catalogue) {
    this.#fragment = fragment;
    this.#wanted = parseSymbolAnchor(fragment);
    this.#around = around;
    this.#catalogue = catalogue;
  }

  get name(): string {
    return this.#wanted.name;
  }

  /** No heading's anchor has parameters or a kind. */
  get isSignature(): boolean {
    return this.#wanted.parameters.length > 0 || this.#wanted.kind !== '';
  }

  /** The same symbol, under another anchor or on another page. */
  find(page: LinkedPage): Guess {
    const offered = this.#offeredBy(page);
    if (offered.some((place) => this.#isSame(place))) return this.#choose(offered);
    if (offered.length === 0 && this.#catalogue.keepersOf(this.name).includes(page)) {
      return privacyOf(this.name, page);
    }
    const away = page.url ? [] : this.#named(this.#catalogue.everywhere()).filter((at) => at.page !== page);
    const moved = this.isSignature ? away.filter((place) => this.#isSame(place)) : [];
    const here = this.#choose(offered);
    if (moved.length > 0) {
      // Many modules have a `len,T`. An overload that is still here, and much the same, rivals theirs.
      const rivals = here.likely.filter((place) => isAkin(this.#wanted, place));
      const related = best(moved, (place) => Number(this.#isRelated(page, place.page)));
      return guessOf([...rivals.slice(0, 1), ...related]);
    }
    return offered.length > 0 ? here : this.#movedAndChanged(away, page);
  }

  /** For a link whose page is gone: only a whole signature tells where it went. */
  findAnywhere(): Guess {
    const places = this.#named(this.#catalogue.everywhere());
    return guessOf(
      places.filter((place) => this.#isSame(place)),
      this.#wanted.parameters.length > 0,
    );
  }

  /** A symbol whose name is misspelt, or is the one that the link's text has. */
  findAltered(page: LinkedPage): Guess {
    const { symbols } = this.#catalogue.on(page);
    const { label } = this.#around;
    const called = (keys: string[]): AnchoredPlace[] => keys.flatMap((key) => symbols.get(key) ?? []);
    const key = symbolKey(this.name);
    // A name that the link's text repeats was meant as it stands.
    if (symbols.size === 0 || mentions(label, this.name)) return noGuess;
    return firstGuess(
      () => this.#choose(called(neighboursOf(key)).filter(({ anchor }) => mentions(label, anchor.text))),
      () => {
        const slips = called(slipsOf(key)).filter(
          ({ anchor }) => capitalsIn(anchor.text) === capitalsIn(this.name),
        );
        return this.#choose(slips);
      },
      () => {
        const labelled = called(wordsOf(label).slice(0, 1)).filter((place) => this.#isSame(place));
        return guessOf(labelled, this.#wanted.parameters.length > 0 && wordsOf(label).length <= 2);
      },
    );
  }

  #choose(overloads: AnchoredPlace[]): Guess<AnchoredPlace> {
    const { label, symbol: own } = this.#around;
    // "See also the split iterator" says which kind it means.
    const ofKind = best(overloads, ({ anchor }) => {
      const isNamed = anchor.symbol && anchor.symbol.kind !== 'proc' && mentions(label, anchor.symbol.kind);
      return Number(isNamed ?? false);
    });
    const guess = nearestOverload(this.#wanted, ofKind);
    const [first] = guess.likely;
    if (!first) return guess;
    // A comment that seems to link to its own symbol more likely meant an overload that is gone.
    const isOwn = first.anchor.symbol === own && !this.#isSame(first);
    const isOneName = ofKind.every(({ anchor }) => symbolKey(anchor.text) === symbolKey(first.anchor.text));
    const areOverloads =
      ofKind.length > 1 && ofKind.every(({ page, anchor }) => page === first.page && !anchor.parents?.length);
    const whole = isOneName && areOverloads ? this.#allOverloads(first) : undefined;
    return whole ? guessOf([whole]) : { ...guess, isClear: guess.isClear && isOneName && !isOwn };
  }

  /** A link that singled out no overload should not start to. */
  #allOverloads({ page, anchor }: AnchoredPlace): AnchoredPlace | undefined {
    if (this.isSignature || /_\d$/.test(this.#fragment)) return undefined;
    const whole = page.anchors.get(
      (this.#fragment.endsWith('-all') && anchor.symbol?.groupAnchor) || anchor.text,
    );
    return whole?.symbol?.name === anchor.text ? { page, anchor: whole } : undefined;
  }

  #movedAndChanged(away: AnchoredPlace[], from: LinkedPage): Guess {
    const exact = away.filter(({ anchor }) => anchor.text === this.name || anchor.id === this.#fragment);
    const topLevel = exact.filter(({ anchor }) => !anchor.parents?.length || anchor.id === this.#fragment);
    const akin = topLevel.filter((place) => isAkin(this.#wanted, place));
    const [first] = akin;
    if (!first) return guessOf(topLevel, false);
    // A guide has no symbols, so a plain word in a link to one was a heading.
    const couldBeSymbol = from.kind === 'reference' || this.isSignature || capitalsIn(this.name) > 0;
    if (!couldBeSymbol || akin.some(({ page }) => page !== first.page)) return guessOf(akin, false);
    const plain = this.isSignature ? undefined : first.page.anchors.get(this.#fragment);
    return plain ? guessOf([{ page: first.page, anchor: plain }]) : this.#choose(akin);
  }

  /** A page's own symbols of that name, and those that it passes on. */
  #offeredBy(page: LinkedPage): AnchoredPlace[] {
    const { symbolIndex } = this.#catalogue.site;
    const passedOn = symbolIndex
      .exportedBy(page, symbolIndex.namingOf(page).key(this.name))
      .filter((definition) => definition.page !== page)
      .flatMap(({ page: definer, symbol }) => {
        const anchor = definer.anchors.get(symbol.anchor);
        return anchor ? { page: definer, anchor } : [];
      });
    return [...this.#named(this.#catalogue.on(page)), ...passedOn];
  }

  /** The name may come with its holder or its kind: `Kettle.boil`, `type.Kettle`. */
  #named({ symbols }: AnchorTables): AnchoredPlace[] {
    const [, holder, member] = /^(?:.*\.)?(\w+)\.(\w+)$/.exec(this.name) ?? [];
    const all = (symbols.get(symbolKey(member ?? this.name)) ?? []).filter(
      ({ anchor: { parents, symbol } }) =>
        !holder || holder === symbol?.kind || symbolKey(parents?.at(-1)?.name ?? '') === symbolKey(holder),
    );
    const callable = all.filter(({ anchor }) => !this.isSignature || anchor.symbol?.shape?.parameters);
    // `Table` and `table` are two things, if both exist.
    return best(callable, ({ anchor }) => Number(anchor.text[0] === (member ?? this.name)[0]));
  }

  #isSame(place: AnchoredPlace): boolean {
    return isSame(this.#wanted, place);
  }

  #isRelated(a: LinkedPage, b: LinkedPage): boolean {
    const imports = (from: LinkedPage, to: LinkedPage): boolean =>
      !!from.imports?.some(({ path }) => path === to.file.path);
    return imports(a, b) || imports(b, a);
  }
}
