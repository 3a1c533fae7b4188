import { looseKey, wordsOf } from '../../../base/text.ts';
import type { LinkedPage } from '../../../links/linked.ts';
import { moduleName } from '../../../links/naming.ts';
import type { Signature } from '../../../model/advice.ts';
import type { NameQuery } from '../../../model/readers.ts';
import { type Catalogue, nameOfPage } from '../catalogue.ts';
import { signatureAt } from '../fragment.ts';
import { best, certain, type Guess, noGuess, type PageAnchor, suggest } from '../guess.ts';
import { leastChanged } from '../overloads.ts';
import { isMisspelt, isMisspeltSymbol, symbolKey } from '../words.ts';
import { differsInOneWord } from './headings.ts';
import { privateIn } from './symbols.ts';

/** A concise reference that names nothing. Its words are shown too, so a repair changes few of them. */
export interface LostName {
  text: string;
  /** What the text asks for, if it can name a symbol or a module. */
  query?: NameQuery;
  /** The reference's own page, then the documents that it imports. */
  pages: LinkedPage[];
  catalogue: Catalogue;
}

/** A heading with other punctuation, or with one word misspelt. */
export function respeltHeading({ text, pages, catalogue }: LostName): Guess<string> {
  const [words, key] = [wordsOf(text), looseKey(text)];
  const lookups = pages.flatMap((page) => [catalogue.titles(page), catalogue.ids(page)]);
  const same = lookups.flatMap((lookup) => lookup.get(key));
  const near = lookups.flatMap((lookup) =>
    lookup.keysNear(key).flatMap((it) => (differsInOneWord(words, it, isMisspelt) ? lookup.get(it) : [])),
  );
  const anchors = new Set((same.length > 0 ? same : near).map(({ anchor }) => anchor));
  const titles = [...anchors].flatMap(({ names }) => names[0] ?? []);
  return certain(titles, !/[+#*=<>$%@]/.test(text));
}

export function madePrivate({ query, pages, catalogue }: LostName): Guess<string> {
  const [{ name = '' } = {}, [from]] = [query, pages];
  const keepers = catalogue.keepersOf(name);
  // Many modules have a private `f` or `count`, so another module's only counts if it is imported.
  const isTelling = name.length > 3 && catalogue.symbols().get(symbolKey(name)).length === 0;
  const isInSight = ({ file }: LinkedPage): boolean =>
    from?.kind !== 'reference' || !!from.imports?.some(({ path }) => path === file.path);
  const keeper = keepers.find((page) => pages.includes(page)) ?? (isTelling && keepers.find(isInSight));
  return keeper ? privateIn(keeper, name) : noGuess;
}

/** The name is right, but the kind, the module or the parameters are not. */
export function changedSymbol(lost: LostName): Guess<string> {
  const { text, query, pages, catalogue } = lost;
  if (!query || query.isModule) return noGuess;
  const { site } = catalogue;
  const namesakes = catalogue.symbols().get(symbolKey(query.name));
  const topLevel = namesakes.filter(({ anchor }) => !anchor.parents?.length);
  const overloads = best(topLevel, ({ page }) => pages.includes(page));
  const [first] = overloads;
  if (!first) return noGuess;
  if (first.anchor.symbol?.isPrivate) return privateIn(first.page, query.name);
  if (query.name === text && first.anchor.text === text && !pages.includes(first.page)) {
    const reason = `${first.page.file.name} has one, but the signatures of this module mean another.`;
    const hint = `Add the site that documents it to \`inventories\`, or write ${moduleName(first.page)}.${text}.`;
    return { ...noGuess, reason, hint };
  }
  const { overloading } = site.symbolIndex.namingOf(first.page);
  const was = { name: query.name, kind: '', parameters: overloading?.parametersIn(text) ?? [] };
  const restated = ({ page, anchor }: PageAnchor): string => {
    const named = renamed(lost, anchor.text);
    const qualified = query.qualifier ? named.replace(query.qualifier, () => moduleName(page)) : named;
    return (anchor.symbol && overloading?.restate(qualified, anchor.symbol)) ?? qualified;
  };
  const ofAnyKind = (place: PageAnchor): Signature => ({ ...signatureAt(place, site), kind: '' });
  const nearest = query.hasParameters ? leastChanged(was, overloads, ofAnyKind) : overloads;
  // Another module's symbol of the same name may be another thing altogether.
  return certain([...new Set(nearest.map(restated))], pages.includes(first.page) && !query.qualifier);
}

/** The name of a symbol or a module. */
export function misspelt(lost: LostName): Guess<string> {
  const { query, catalogue } = lost;
  if (!query) return noGuess;
  const [, folders = '', name = query.name] = (query.isModule && /^(.*\/)(.*)$/.exec(query.name)) || [];
  const near = query.isModule
    ? catalogue.pages().near(looseKey(name)).map(nameOfPage)
    : catalogue.symbols().near(symbolKey(name)).map(nameOfSymbol);
  const meant = [...new Set(near)].filter((other) => isMisspeltSymbol(name, other));
  return certain(meant.map((other) => renamed(lost, folders + other)));
}

export function headingOutOfSight({ text, catalogue }: LostName): Guess<string> {
  const [place, another] = catalogue.titles().get(looseKey(text));
  if (!place || another) return noGuess;
  const reason = `${place.page.file.name} has such a heading, but this page does not see it.`;
  return { ...noGuess, reason, hint: `Link to that file and its anchor "${place.anchor.id}".` };
}

export function similar(lost: LostName): Guess<string> {
  const { text, query, pages, catalogue } = lost;
  const symbols = pages.flatMap((page) => catalogue.symbols(page).like(symbolKey(query?.name ?? '')));
  const headings = pages.flatMap((page) => catalogue.titles(page).like(looseKey(text)));
  return suggest([
    ...symbols.map(({ anchor }) => renamed(lost, anchor.text)),
    ...headings.flatMap(({ anchor }) => anchor.names[0] ?? []),
  ]);
}

function nameOfSymbol({ anchor }: PageAnchor): string {
  return anchor.text;
}

/** The reference's text with another name in it. */
function renamed({ text, query }: LostName, name: string): string {
  const { name: written = '', qualifier = '' } = query ?? {};
  const at = text.indexOf(written, text.indexOf(qualifier) + qualifier.length);
  return at < 0 ? text : text.slice(0, at) + name + text.slice(at + written.length);
}
