import { groupBy } from '../../base/collections.ts';
import { stemOf } from '../../base/paths.ts';
import type { ListedDocument, ListedPlace, ListedSymbol } from '../../model/inventory.ts';
import type { Anchor } from '../../model/page.ts';
import type { LinkedSite } from '../link-site.ts';
import type { LinkedPage } from '../linked.ts';

/** All that another site needs in order to link to a page. */
export function listPage(page: LinkedPage, { addresses }: LinkedSite): ListedDocument {
  const anchors = [...page.anchors.values()];
  const reexports = [...groupBy(page.reexported, (definition) => definition.page)].map(
    ([module, passedOn]) => ({
      module: nameOf(module),
      names: [...new Set(passedOn.map(({ symbol }) => symbol.name))],
    }),
  );
  return {
    address: page.href.slice(addresses.base.length),
    name: nameOf(page),
    title: page.title,
    language: page.kind === 'reference' ? page.reader : undefined,
    symbols: anchors.flatMap(listedSymbol),
    places: anchors.flatMap(listedPlace),
    reexports: reexports.length > 0 ? reexports : undefined,
  };
}

function nameOf({ treePath, file }: LinkedPage): string {
  return treePath || stemOf(file.path);
}

function listedSymbol({ kind, id, symbol, parents = [] }: Anchor): ListedSymbol | [] {
  if (kind !== 'symbol' || !symbol) return [];
  const { name, isType, groupAnchor: group, shape } = symbol;
  const holders = parents.length > 0 ? parents.map((parent) => parent.name) : undefined;
  return { id, name, kind: symbol.kind, isType, holders, group, shape };
}

function listedPlace({ kind, id, text }: Anchor): ListedPlace | [] {
  return kind === 'heading' || kind === 'label' || kind === 'term' ? { id, kind, text } : [];
}
