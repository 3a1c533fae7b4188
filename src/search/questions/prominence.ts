// How likely something is to be what a reader wants, whatever the question. It multiplies the relevance.

import { type Item, isMinor } from '../catalog.ts';
import type { Passage } from './passages.ts';

/** What each trait leaves of a score. */
const discounts = {
  /** Private, or only in an internal module or an example. */
  minor: 0.6,
  deprecated: 0.8,
  undocumented: 0.9,
  /** Most questions ask how to do something, which a type, a constant or a field seldom answers. */
  inert: 0.78,
};

/** What a step of weight is worth. A step is twice as many uses. */
const perWeight = 1.075;
/** For a module whose every symbol has a comment. Bindings to other languages have hardly any. */
const wellDocumented = 1.2;
/** For a section right below its page's title. */
const section = 1.1;
/** For each level further down, since that is about a smaller matter. */
const perLevel = 0.85;

/** `documented` is the part of its module's symbols that have a comment. */
export function symbolProminence(item: Item, isDocumented: boolean, documented: number): number {
  const traits: Record<keyof typeof discounts, boolean> = {
    minor: item.isPrivate || isMinor(item),
    deprecated: item.deprecated,
    undocumented: !isDocumented,
    inert: !item.isPage && !item.overloads.some(({ shape }) => shape),
  };
  // Those who use its module mostly do so in a default build.
  const use = perWeight ** (item.skipped ? -1 : item.weight);
  return Object.entries(discounts).reduce(
    (left, [trait, discount]) => (traits[trait as keyof typeof discounts] ? left * discount : left),
    use * wellDocumented ** documented,
  );
}

export function passageProminence({ weight, depth, isMinor }: Passage): number {
  return section * perWeight ** weight * perLevel ** (depth - 2) * (isMinor ? discounts.minor : 1);
}
