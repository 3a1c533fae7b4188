import type { RootContent } from 'hast';
import { groupBy } from '../../../base/collections.ts';
import { headingDepth } from '../../../base/hast.ts';
import type { Anchor, Page } from '../../../model/page.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';

/** A stretch of a module's text, and the symbols that follow it in the file. */
export interface Stretch {
  nodes: RootContent[];
  symbols: ApiSymbol[];
  /** The last heading before the symbols. It may be in an earlier stretch. */
  heading?: Anchor;
}

/** Cuts a module's text where symbols stand in it. There is nothing to cut unless a heading follows a symbol. */
export function stretchesOf({ body: { children }, symbols, anchors }: Page): Stretch[] {
  const end = children.length;
  const byPlace = groupBy(symbols, ({ placeInBody }) => placeInBody ?? end);
  const places = [...new Set([...byPlace.keys(), end])].sort((a, b) => a - b);
  if (!children.slice(places[0]).some(isHeading)) return [];
  let heading: Anchor | undefined;
  return places.map((place, index) => {
    const nodes = children.slice(places[index - 1] ?? 0, place);
    const last = nodes.findLast(isHeading);
    if (last?.type === 'element') heading = anchors.get(String(last.properties.id));
    return { nodes, heading, symbols: byPlace.get(place) ?? [] };
  });
}

function isHeading(node: RootContent): boolean {
  return node.type === 'element' && headingDepth(node) > 0;
}
