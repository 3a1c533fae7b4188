import { toString as plainText } from 'hast-util-to-string';
import { groupBy } from '../base/collections.ts';
import { oneLine } from '../base/text.ts';
import type { LinkedSite } from '../links/link-site.ts';
import type { LinkedPage } from '../links/linked.ts';
import type { Compatibility } from '../model/contract.ts';
import { isPublic } from '../model/page.ts';
import { locate } from '../model/source-file.ts';
import { type ApiSymbol, signatureText } from '../model/symbol.ts';
import { plainCompatibility, withNumberedGenerics } from './contracts.ts';
import { sectionTexts } from './sections.ts';
import type { PageSummary, PlaceSummary, Summary, SymbolSummary } from './summary.ts';

/** Reduces a linked site to what comparing needs, so that the rest can be dropped. */
export function summarise(site: LinkedSite): Summary {
  const summaries = new Map<ApiSymbol, SymbolSummary>();
  const formerRoutes = groupBy(site.pageIndex.redirects, ([, page]) => page);
  const pages = new Map(site.pages.map((page) => [page, summarisePage(page, site, summaries)]));
  const withEntries = new Set(site.pages.filter(isNamedEntry).flatMap((page) => page.package?.folder ?? []));
  for (const [page, summary] of pages) {
    // In a package that names its entries, a module with no import line is reached only through them.
    if (!page.importLine && withEntries.has(page.package?.folder ?? '')) summary.isDoor = false;
    summary.formerRoutes = (formerRoutes.get(page) ?? []).map(([route]) => route);
    for (const { symbol, ids } of page.reexported) {
      const passedOn = summaries.get(symbol);
      if (passedOn) summary.reexported.set(passedOn, ids);
    }
  }
  // A slice of a file's text keeps the whole text in memory. A copy does not.
  return structuredClone({ pages: [...pages.values()] });
}

function summarisePage(
  page: LinkedPage,
  site: LinkedSite,
  summaries: Map<ApiSymbol, SymbolSummary>,
): PageSummary {
  const { route, file } = page;
  const language = site.settings.languages.find(({ name }) => name === page.reader);
  const compatibility: Compatibility = language?.compatibility ?? plainCompatibility;
  const naming = site.symbolIndex.namingOf(page);
  const summary: PageSummary = {
    is: 'page',
    address: { route, id: '' },
    name: page.title,
    text: plainText(page.body),
    file: file.name,
    language: language?.name,
    importKey: `${page.reader} ${compatibility.importKey?.(page) ?? page.importLine ?? file.name}`,
    isImportKnown: !!(page.package && page.importLine),
    isPublic: isPublic(page),
    isDoor: isPublic(page),
    isEntryPoint: isNamedEntry(page) || !!compatibility.isEntryPoint?.(page),
    deprecated: page.deprecated,
    formerRoutes: [],
    symbols: [],
    reexported: new Map(),
    reexportedUnseen: reexportedUnseen(page, site),
    places: [],
  };

  const summariseSymbol = (
    symbol: ApiSymbol,
    holders: ApiSymbol[],
    holder?: SymbolSummary,
  ): SymbolSummary => {
    const { name, kind, anchor, aliases = [], groupAnchor, deprecated } = symbol;
    const { file, line } = locate(symbol.span);
    const own: SymbolSummary = {
      is: 'symbol',
      address: { route, id: anchor },
      name,
      text: oneLine(plainText(symbol.docs)),
      page: summary,
      holder,
      key: naming.key(name),
      kind,
      signature: signatureText(symbol),
      contract: withNumberedGenerics(compatibility.contractOf(symbol, holders), holder),
      file,
      line,
      isPrivate: !!(symbol.isPrivate || holder?.isPrivate),
      deprecated,
      aliases,
      groupId: groupAnchor,
      members: [],
    };
    summaries.set(symbol, own);
    own.members = (symbol.members ?? []).map((member) => summariseSymbol(member, [...holders, symbol], own));
    return own;
  };
  summary.symbols = page.symbols.map((symbol) => summariseSymbol(symbol, []));
  summary.places = placesOn(page, summary);
  return summary;
}

function isNamedEntry({ standing }: LinkedPage): boolean {
  return standing === 'main' || standing === 'entry';
}

function placesOn(page: LinkedPage, summary: PageSummary): PlaceSummary[] {
  const texts = sectionTexts(page);
  return [...page.anchors.values()]
    .filter(({ parents }) => !parents)
    .map(({ id, kind, text, depth }) => ({
      is: 'place',
      address: { route: page.route, id },
      name: text || id,
      text: texts.get(id) ?? '',
      page: summary,
      kind,
      isTitle: depth === 1 && text === page.title,
    }));
}

function reexportedUnseen(page: LinkedPage, { symbolIndex }: LinkedSite): PageSummary['reexportedUnseen'] {
  const { key } = symbolIndex.namingOf(page);
  const isOurs = ({ page: home }: { page: LinkedPage }): boolean => !home.url;
  const entries = (page.reexports ?? []).flatMap(({ from, only, span }) => {
    const isSeen = from && symbolIndex.moduleOf(from, page)?.source;
    const names = only?.filter((name) => !symbolIndex.exportedBy(page, key(name)).some(isOurs));
    const unseen = names ?? (from && !isSeen ? [from.name.replace(/.*\//, '')] : []);
    return unseen.map((name) => [key(name), { name, line: locate(span).line }] as const);
  });
  return new Map(entries);
}
