import type { Element } from 'hast';
import { compareText, groupBy } from '../../../base/collections.ts';
import { withFragment } from '../../../links/addresses.ts';
import type { LinkedPage, Reexported } from '../../../links/linked.ts';
import { type Child, element } from '../../../model/tree.ts';
import type { Site } from '../../site.ts';
import { phrase } from '../../words.ts';
import { commaSeparated, hyperlink, landings, ownId, part } from '../elements.ts';
import { summaryOf } from '../summary.ts';
import type { TocNode } from '../toc.ts';
import { distinctionOf } from './signature.ts';

/** A section after a module's own symbols. */
export interface Appendix extends TocNode {
  content: Element[];
}

/** What a module re-exports, and what it imports. */
export function appendicesOf(page: LinkedPage, site: Site): Appendix[] {
  const modules = reexportsByModule(page, site);
  const reexports = [...modules.flatMap(({ content }) => content), ...undocumented(page, site)];
  return [
    { label: site.words.reexports, id: ownId('exports'), children: modules, content: reexports },
    { label: site.words.imports, id: ownId('imports'), children: [], content: imports(page, site) },
  ].filter(({ content }) => content.length > 0);
}

function reexportsByModule({ reexported }: LinkedPage, { words }: Site): Appendix[] {
  return [...groupBy(reexported, ({ page }) => page)].map(([{ href, title }, symbols], index) => {
    const id = ownId(`exports-${index + 1}`);
    symbols.sort((a, b) => compareText(a.symbol.name, b.symbol.name));
    const children = [...groupBy(symbols, ({ symbol }) => symbol.name)].flatMap(([label, overloads]) =>
      overloads
        .flatMap(({ ids }) => ids)
        .slice(0, 1)
        .map((first) => ({ label, id: first, children: [] })),
    );
    const heading = element('h3', { id }, phrase(words, 'definedIn', { page: hyperlink(href, title) }));
    return {
      label: title,
      id,
      children,
      content: [heading, part('dl', 'reexports', symbols.map(reexportRow))],
    };
  });
}

function reexportRow({ page, symbol, ids: [id, ...aliases] }: Reexported): Element {
  const link = element('a', { href: withFragment(page.href, symbol.anchor), dataSymbol: !page.url }, [
    symbol.name,
  ]);
  return element('div', { id }, [
    element('dt', {}, [...landings(aliases), link, ' ', element('small', {}, [distinctionOf(symbol)])]),
    element('dd', {}, [summaryOf(symbol.docs, page)]),
  ]);
}

/** Whole modules, and single names, that come from outside the site. */
function undocumented(page: LinkedPage, { symbolIndex, words }: Site): Element[] {
  const { key } = symbolIndex.namingOf(page);
  const names = (page.reexports ?? []).flatMap(({ from, only }) => {
    if (only) return only.filter((name) => symbolIndex.exportedBy(page, key(name)).length === 0);
    return from && !symbolIndex.moduleOf(from, page) ? [from.name] : [];
  });
  if (names.length === 0) return [];
  const list = commaSeparated([...new Set(names)].map((name) => element('code', {}, [name])));
  return [element('p', {}, [words.undocumented, ' ', ...list])];
}

function imports(page: LinkedPage, { symbolIndex }: Site): Element[] {
  const listed = new Map<string, Child>();
  for (const imported of page.imports ?? []) {
    if (imported.implicit) continue;
    const module = symbolIndex.moduleOf(imported, page);
    listed.set(imported.name, module ? hyperlink(module.href, imported.name) : imported.name);
  }
  return listed.size > 0 ? [part('p', 'imports', commaSeparated([...listed.values()]))] : [];
}
