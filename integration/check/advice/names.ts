import type { LinkedPage } from '../../links/linked.ts';
import { moduleName } from '../../links/name-matches.ts';
import type { NameQuery } from '../../model/readers.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { type Catalogue, nameOfPage, symbolKey } from './catalogue.ts';
import { type AnchoredPlace, firstGuess, type Guess, guessOf, noGuess } from './guess.ts';
import { nearestOverload } from './overloads.ts';
import { capitalsIn, privacyOf } from './symbols.ts';
import { looseKey, slipsOf, wordsOf } from './words.ts';

/**
 * Seeks other words for a concise reference that names nothing. They are often the link's text too, so
 * only a slip, or a kind or parameters that the symbol no longer has, is clear.
 */
export class NameSearch {
  readonly #text: string;
  readonly #pages: LinkedPage[];
  readonly #catalogue: Catalogue;
  readonly #query: NameQuery | undefined;

  /** `pages` are the reference's own page, then those that it names with `importdoc`. */
  constructor(text: string, pages: LinkedPage[], catalogue: Catalogue) {
    this.#text = text;
    this.#pages = pages;
    this.#catalogue = catalogue;
    const { namings } = catalogue.site.symbolIndex;
    const own = namings.get(pages[0]?.reader ?? '');
    this.#query = (own ? [own] : [...namings.values()]).flatMap((naming) => naming.query(text) ?? [])[0];
  }

  find(): Guess<string> {
    return firstGuess<string>(
      () => this.#private((page) => this.#pages.includes(page)),
      () => this.#heading(),
      () => this.#changedSymbol(),
      () => this.#misspeltModule(),
      () => this.#misspeltSymbol(),
      () => this.#headingElsewhere(),
      () => this.#private((page) => this.#mayMeanPrivateOf(page)),
      () => this.#similar(),
    );
  }

  #private(admits: (page: LinkedPage) => boolean): Guess<string> {
    const name = this.#query?.name ?? '';
    const keeper = this.#catalogue.keepersOf(name).find(admits);
    return keeper ? privacyOf(name, keeper) : noGuess;
  }

  /** Some module or other has a private `f` or `count`, of which a comment in another knows nothing. */
  #mayMeanPrivateOf({ file }: LinkedPage): boolean {
    const [own] = this.#pages;
    const isInSight = own?.kind !== 'reference' || !!own.imports?.some(({ path }) => path === file.path);
    return isInSight && (this.#query?.name.length ?? 0) > 3;
  }

  #heading(): Guess<string> {
    const words = wordsOf(this.#text);
    const titled = (key: string): string[] =>
      this.#pages.flatMap((page) => {
        const { byText, byId } = this.#catalogue.on(page);
        return (byText.get(key) ?? byId.get(key) ?? []).flatMap(({ anchor }) => anchor.names[0] ?? []);
      });
    const slips = (): string[] =>
      words.flatMap((word, at) => slipsOf(word).map((slip) => words.with(at, slip).join('')));
    // `[C++]` is not `[C]`.
    const isPlain = !/[+#*=<>$%@]/.test(this.#text);
    return firstGuess(
      () => guessOf(titled(words.join('')), isPlain),
      () => guessOf(slips().flatMap(titled), isPlain),
    );
  }

  #changedSymbol(): Guess<string> {
    const query = this.#query;
    if (!query || query.isModule) return noGuess;
    const all = this.#symbolsCalled([symbolKey(query.name)]).filter(({ anchor }) => !anchor.parents?.length);
    const own = all.filter(({ page }) => this.#pages.includes(page));
    const written = /\((.*)\)/.exec(this.#text)?.[1]?.split(/[,;](?![^[]*\])/) ?? [];
    const parameters = written.map((parameter) => parameter.replace(/^[^:]*:/, '').trim());
    const { likely, isClear } = nearestOverload(
      { name: query.name, kind: '', parameters },
      own.length > 0 ? own : all,
    );
    const texts = likely.slice(0, 5).map((place) => this.#restated(place, query));
    // Another module's symbol of the same name may be another thing altogether.
    const isOwn = own.length > 0 && !query.qualifier;
    const distinct = [...new Set(texts)];
    return { likely: distinct, isClear: isOwn && (isClear || distinct.length === 1) };
  }

  /** The reference with the name, module, kind and parameters that the symbol now has, where it gave them. */
  #restated({ page, anchor }: AnchoredPlace, query: NameQuery): string {
    const { symbol } = anchor;
    let text = this.#renamed(anchor.text);
    if (!symbol) return text;
    if (query.qualifier) text = text.replace(`${query.qualifier}.`, () => `${moduleName(page)}.`);
    if (query.hasParameters) text = text.replace(/\(.*\)(:.*)?/, () => parametersOf(symbol, text));
    const isKind = (word: string): boolean =>
      word !== anchor.text && !/^(proc|func){2}$/.test(word + symbol.kind);
    return text.replace(/^[a-z]+(?= )|(?<= )[a-z]+$/g, (word) => (isKind(word) ? symbol.kind : word));
  }

  #misspeltModule(): Guess<string> {
    if (!this.#query?.isModule) return noGuess;
    const { name } = this.#query;
    const last = name.slice(name.lastIndexOf('/') + 1);
    const pages = slipsOf(looseKey(last)).flatMap((slip) => this.#catalogue.pagesCalled(slip));
    return guessOf(pages.map((page) => this.#renamed(name.slice(0, -last.length) + nameOfPage(page))));
  }

  #misspeltSymbol(): Guess<string> {
    const query = this.#query;
    if (!query || query.isModule) return noGuess;
    const names = this.#symbolsCalled(slipsOf(symbolKey(query.name)))
      .map(({ anchor }) => anchor.text)
      .filter((name) => capitalsIn(name) === capitalsIn(query.name));
    return guessOf([...new Set(names)].map((name) => this.#renamed(name)));
  }

  #headingElsewhere(): Guess<string> {
    const [place, other] = this.#catalogue.everywhere().byText.get(looseKey(this.#text)) ?? [];
    if (!place || other) return noGuess;
    const reason = `${place.page.file.name} has such a heading, but this page does not see it.`;
    return {
      ...noGuess,
      reason,
      hint: `Name that file with importdoc, or link to its anchor "${place.anchor.id}".`,
    };
  }

  #similar(): Guess<string> {
    const texts = this.#pages.flatMap((page) => {
      const asTitle = this.#catalogue.anchorsLike(looseKey(this.#text), page);
      const asSymbol = this.#query ? this.#catalogue.anchorsLike(symbolKey(this.#query.name), page) : [];
      return [
        ...asSymbol.flatMap(({ anchor }) => (anchor.kind === 'symbol' ? this.#renamed(anchor.text) : [])),
        ...asTitle.flatMap(({ anchor }) => anchor.names[0] ?? []),
      ];
    });
    return guessOf(texts, false);
  }

  #symbolsCalled(keys: string[]): AnchoredPlace[] {
    const { symbols } = this.#catalogue.everywhere();
    return keys.flatMap((key) => symbols.get(key) ?? []);
  }

  #renamed(name: string): string {
    const { name: written = '', qualifier } = this.#query ?? {};
    const at = this.#text.indexOf(written, qualifier ? this.#text.indexOf(qualifier) + qualifier.length : 0);
    return at < 0 ? this.#text : this.#text.slice(0, at) + name + this.#text.slice(at + written.length);
  }
}

/** In the manner of the text that they replace: types alone, or with their names and the result. */
function parametersOf({ shape }: ApiSymbol, model: string): string {
  const hasNames = /\([^)]*:/.test(model);
  const parameters = (shape?.parameters ?? []).map(({ name, type }) =>
    hasNames && type ? `${name}: ${type}` : (type ?? name),
  );
  const result = /\):/.test(model) && shape?.result ? `: ${shape.result}` : '';
  return `(${parameters.join(model.includes(';') ? '; ' : ', ')})${result}`;
}
