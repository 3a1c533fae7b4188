import { append, groupBy, remember } from '../../base/collections.ts';
import { oneLine } from '../../base/text.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { Definition, LinkedPage } from '../../links/linked.ts';
import { isPublic } from '../../model/page.ts';
import type { Naming } from '../../model/readers.ts';
import type { ApiSymbol, Parameter, Shape } from '../../model/symbol.ts';
import { summaryOf } from '../render/summary.ts';
import type {
  Equality,
  GroupDetails,
  PackedGroup,
  PackedIndex,
  PackedOverload,
  PackedWords,
} from './format.ts';
import { fragmentOf } from './fragment.ts';
import { synonyms } from './synonyms.ts';
import { groupWeight, pageWeights } from './weights.ts';

/** About what two lines of a result can show. */
const longestSignature = 140;

/** A symbol, and the id that it has on the page that lists it. */
interface Listing extends Definition {
  id: string;
}

interface Tables {
  /** Each shape's place, by its JSON. */
  shapes: Map<string, number>;
  reexporters: Map<ApiSymbol, number[]>;
}

export function packSymbols(site: LinkedSite): PackedIndex {
  const pages = modulesOf(site);
  const weights = pageWeights(site);
  const tables: Tables = { shapes: new Map(), reexporters: new Map() };
  for (const [place, { reexported }] of pages.entries()) {
    for (const { symbol, page } of reexported) if (!page.url) append(tables.reexporters, symbol, place);
  }
  const modules = pages.map((page) => {
    const naming = site.symbolIndex.namingOf(page);
    return {
      name: page.title,
      path: page.treePath,
      href: page.href,
      summary: shortened(page.description ?? summaryOf(page.body)),
      equality: equalityOf(naming),
      weight: weights.get(page) ?? 0,
      ...(!isPublic(page) && { minor: true as const }),
      groups: groupsOf(page).map((group) => packGroup(group, groupWeight(group, naming), tables)),
    };
  });
  return { modules, shapes: [...tables.shapes.keys()].map((shape) => JSON.parse(shape)) };
}

export function packWords(site: LinkedSite): PackedWords {
  return {
    language: site.settings.lang,
    synonyms: [...synonyms, ...(site.settings.synonyms ?? [])],
    summaries: modulesOf(site).map((page) =>
      groupsOf(page).map((group) => group.map(({ symbol }) => shortened(summaryOf(symbol.docs, page)))),
    ),
  };
}

function modulesOf({ pages }: LinkedSite): LinkedPage[] {
  return pages.filter(
    ({ kind, symbols, unlisted }) => !unlisted && (kind === 'reference' || symbols.length > 0),
  );
}

function groupsOf(page: LinkedPage): Listing[][] {
  return [...groupBy(listingsOf(page), groupKey).values()];
}

/** A language's `key` function cannot be sent to the browser, so sample names find out which differences it ignores. */
function equalityOf(naming: Naming): Equality {
  const isOverlooked = (spelling: string): boolean => naming.key(spelling) === naming.key('ab');
  return {
    underscores: isOverlooked('a_b'),
    firstLetterCase: isOverlooked('Ab'),
    laterLetterCase: isOverlooked('aB'),
  };
}

/** A page's own symbols and members, and those that it re-exports from other sites. */
function listingsOf(page: LinkedPage): Listing[] {
  const own = [...page.anchors.values()].flatMap(({ kind, id, symbol, parents = [] }) =>
    kind === 'symbol' && symbol ? { page, symbol, parents, id } : [],
  );
  const foreign = page.reexported.filter((reexported) => reexported.page.url);
  return [...own, ...foreign.map(({ ids, ...definition }) => ({ ...definition, id: ids[0] ?? '' }))];
}

function groupKey({ symbol, parents, page }: Listing): string {
  return [page.href, parents.at(-1)?.anchor, symbol.groupAnchor ?? `${symbol.kind} ${symbol.name}`].join(
    '\0',
  );
}

function packGroup(group: Listing[], weight: number, { shapes, reexporters }: Tables): PackedGroup {
  const { symbol, parents, page } = group[0] as Listing;
  const via = new Set(group.flatMap((listing) => reexporters.get(parents[0] ?? listing.symbol) ?? []));
  const details: GroupDetails = {
    ...(group.length > 1 && symbol.groupAnchor && !page.url && { fragment: fragmentOf(symbol.groupAnchor) }),
    ...(parents.length > 0 && { parents: parents.map(({ name }) => name) }),
    ...(via.size > 0 && { via: [...via] }),
    ...(group.every((listing) => listing.symbol.deprecated !== undefined) && { deprecated: true }),
    ...(symbol.isType && { isType: true }),
    ...(group.every((listing) => listing.symbol.isPrivate) && { isPrivate: true }),
    ...(group.every((listing) => listing.symbol.skipped) && { skipped: true }),
  };
  const overloads = group.map((listing) => packOverload(listing, shapes));
  const packed = [symbol.name, symbol.kind, weight, overloads] as const;
  return Object.keys(details).length > 0 ? [...packed, details] : [...packed];
}

function packOverload({ id, symbol }: Listing, shapes: Tables['shapes']): PackedOverload {
  const packed = [fragmentOf(id), shortSignature(symbol)] as const;
  if (!symbol.shape?.parameters) return [...packed];
  return [...packed, remember(shapes, shapeJson(symbol.shape), () => shapes.size)];
}

function shapeJson({ parameters = [], result = '', generics = [] }: Shape): string {
  const typesOf = (list: Parameter[]): string[] => list.map(({ type = '' }) => type);
  const required = parameters.filter((parameter) => parameter.default === undefined);
  const optional = parameters.filter((parameter) => parameter.default !== undefined);
  return JSON.stringify([typesOf(required), typesOf(optional), result, generics]);
}

/** On one line. Members are left to their own results. */
function shortSignature({ signature, members, shape }: ApiSymbol): string {
  const shown = signature.filter(({ folded, style }) => !folded && style !== 'comment');
  const text = shown.map((part) => part.text).join('');
  const [head = ''] = members?.length && !shape?.parameters ? text.split('\n', 1) : [text];
  return shortened(oneLine(head).replaceAll('( ', '(').replaceAll(' )', ')'));
}

function shortened(text: string): string {
  if (text.length <= longestSignature) return text;
  return `${text.slice(0, longestSignature).replace(/\p{Surrogate}$/u, '')}…`;
}
