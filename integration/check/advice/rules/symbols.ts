import { distance } from 'fastest-levenshtein';
import { wordsOf } from '../../../base/text.ts';
import type { LinkedPage } from '../../../links/linked.ts';
import type { Signature } from '../../../model/advice.ts';
import { type Fragment, type LostAnchor, signatureAt } from '../fragment.ts';
import { best, certain, type Guess, noGuess, type PageAnchor, suggest } from '../guess.ts';
import { mostNamesakes } from '../lookup.ts';
import { isAkin, isSame, leastChanged } from '../overloads.ts';
import { isMisspeltSymbol, mentions, symbolKey } from '../words.ts';

export function madePrivate(lost: LostAnchor): Guess {
  const { signature, page, catalogue } = lost;
  const isPrivate = offered(lost).length === 0 && catalogue.keepersOf(signature.name).includes(page);
  return isPrivate ? privateIn(page, signature.name) : noGuess;
}

/** The same name, kind and parameters in another module. */
export function moved(lost: LostAnchor): Guess {
  const here = offered(lost);
  if (!lost.isSignature || lost.page.url || here.some((place) => passes(isSame, place, lost))) return noGuess;
  const imports = (from: LinkedPage, to: LinkedPage): boolean =>
    !!from.imports?.some(({ path }) => path === to.file.path);
  const twins = best(twinsOf(lost), ({ page }) => imports(page, lost.page) || imports(lost.page, page));
  // Many modules have a `length(T)`, so an overload that stayed may be meant just as well.
  const rival = chooseOverload(here, lost).likely.find((place) => passes(isAkin, place, lost));
  return certain(rival && twins.length > 0 ? [rival, ...twins] : twins);
}

/** The same name in the same module, with other parameters, another kind or another letter case. */
export function changed(lost: LostAnchor): Guess {
  return chooseOverload(offered(lost), lost);
}

export function movedAndChanged(lost: LostAnchor): Guess {
  const { fragment, signature, page } = lost;
  const away = (page.url ? [] : namesakesOf(lost)).filter(
    ({ anchor }) => anchor.id === fragment || (anchor.text === signature.name && !anchor.parents?.length),
  );
  const akin = away.filter((place) => passes(isAkin, place, lost));
  // A guide has no symbols, so a plain word in a link to one was a heading.
  const wasSymbol = page.kind === 'reference' || lost.isSignature || /\p{Lu}/u.test(fragment);
  const [module, another] = new Set(akin.map((place) => place.page));
  if (!wasSymbol || !module || another) return suggest(module ? akin : away);
  const anchor = module.anchors.get(fragment);
  return anchor ? certain([{ page: module, anchor }]) : chooseOverload(akin, lost);
}

export function misspelt(lost: LostAnchor): Guess {
  const { signature, page, label, catalogue } = lost;
  const near = catalogue.symbols(page).near(symbolKey(signature.name));
  const meant = near.filter(({ anchor }) => isMisspeltSymbol(signature.name, anchor.text, label));
  return chooseOverload(meant, lost);
}

/** The symbol was renamed, and the link's text begins with the new name. */
export function namedByLabel(lost: LostAnchor): Guess {
  const [name = '', ...rest] = wordsOf(lost.label);
  const named = lost.catalogue.symbols(lost.page).get(name);
  const same = named.filter((place) => passes(isSame, place, lost));
  return certain(same, lost.signature.parameters.length > 0 && rest.length <= 1);
}

export function privateIn(page: LinkedPage, name: string): Guess<never> {
  const reason = `"${name}" is declared in ${page.file.name}, but it is private.`;
  return { ...noGuess, reason, hint: 'Export it, or mention it as code without a link.' };
}

/** The site's symbols that have just the fragment's name, kind and parameters. */
export function twinsOf(lost: Fragment): PageAnchor[] {
  return namesakesOf(lost).filter((place) => passes(isSame, place, lost));
}

function chooseOverload(all: PageAnchor[], lost: LostAnchor): Guess<PageAnchor> {
  const { signature, label } = lost;
  const own = (place: PageAnchor): Signature => signatureAt(place, lost.catalogue.site);
  // "See the split iterator" says which kind it means. The usual kind's word is used too loosely to tell.
  const overloads = best(all, (it) => !!own(it).kind && mentions(label, it.anchor.symbol?.kind ?? ''));
  const [first, second] = overloads;
  if (!first) return noGuess;
  if (overloads.some(({ anchor }) => symbolKey(anchor.text) !== symbolKey(first.anchor.text)))
    return suggest(overloads);
  // A link that singled out no overload should not start to.
  if (second && !lost.isSignature) {
    const { page, anchor } = first;
    const whole = page.anchors.get((signature.isGroup && anchor.symbol?.groupAnchor) || anchor.text);
    const areOverloads = overloads.every((place) => place.page === page && !place.anchor.parents?.length);
    if (whole?.symbol && areOverloads) return certain([{ page, anchor: whole }]);
  }
  const changedLeast = leastChanged(signature, overloads, own);
  // Of overloads that differ only in how a parameter is passed, the one that is spelt most like the link.
  const nearest = best(changedLeast, (it) =>
    passes(isSame, it, lost) ? -distance(it.anchor.id, lost.fragment) : 0,
  );
  // A comment that seems to link to its own symbol more likely meant an overload that is gone.
  const isOwn = nearest.some((place) => place.anchor.symbol === lost.symbol && !passes(isSame, place, lost));
  const akin = overloads.filter((place) => passes(isAkin, place, lost));
  return { likely: [...nearest, ...akin], isCertain: nearest.length === 1 && !isOwn };
}

/** The page's own symbols of that name, and those that it passes on. */
function offered(lost: LostAnchor): PageAnchor[] {
  const { symbolIndex } = lost.catalogue.site;
  const all = symbolIndex.passedOnBy(lost.page, symbolIndex.namingOf(lost.page).key(lost.signature.name));
  const passedOn = (all.length > mostNamesakes ? [] : all).flatMap(({ page, symbol }) => {
    const anchor = page.anchors.get(symbol.anchor);
    return anchor ? { page, anchor } : [];
  });
  return [...namesakesOf(lost, lost.page), ...passedOn];
}

/** On one page, or on all. The name may come with its holder or its kind: `Kettle.boil`, `type.Kettle`. */
function namesakesOf({ signature, isSignature, catalogue }: Fragment, page?: LinkedPage): PageAnchor[] {
  const [, holder, name = signature.name] = /^(?:.*\.)?(\w+)\.(\w+)$/.exec(signature.name) ?? [];
  const fits = ({ anchor: { parents, symbol } }: PageAnchor): boolean =>
    (!isSignature || !!symbol?.shape?.parameters) &&
    (!holder || holder === symbol?.kind || symbolKey(parents?.at(-1)?.name ?? '') === symbolKey(holder));
  const namesakes = catalogue.symbols(page).get(symbolKey(name)).filter(fits);
  // `Table` and `table` are two things, if both exist.
  return best(namesakes, ({ anchor }) => anchor.text[0] === name[0]);
}

function passes(test: typeof isSame, place: PageAnchor, lost: Fragment): boolean {
  return test(lost.signature, signatureAt(place, lost.catalogue.site));
}
