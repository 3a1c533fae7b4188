// How likely something is to be what a reader wants, whatever the question. It multiplies the relevance.

import { type Item, isMinor } from '../catalog.ts';
import type { Passage } from './passages.ts';

/** What each trait leaves of a score. */
const discounts = {
  /** Private, or only in an internal module or an example. */
  minor: 0.4,
  deprecated: 0.6,
  /** Only some other platform or build has it. */
  skipped: 0.75,
  /** Bindings to other languages seldom have a comment. */
  undocumented: 0.7,
  /** A constant, a variable, a field or an enum value. */
  value: 0.75,
};

/** What the least used is worth beside the most used. */
const unused = 0.6;
/** Nothing imports a section of a guide, so it is held to be used this much, from 0 to 1. */
const useOfProse = 0.4;

/** `use` is how much the site itself uses it, from 0 to 1. */
export function symbolProminence(item: Item, isDocumented: boolean, use: number): number {
  const traits: Record<keyof typeof discounts, boolean> = {
    minor: item.isPrivate || isMinor(item),
    deprecated: item.deprecated,
    skipped: item.skipped,
    undocumented: !isDocumented,
    value: !item.isPage && !item.isType && !item.overloads.some(({ shape }) => shape),
  };
  return Object.entries(discounts).reduce(
    (left, [trait, discount]) => (traits[trait as keyof typeof discounts] ? left * discount : left),
    byUse(use),
  );
}

export function passageProminence({ isMinor }: Passage): number {
  return byUse(useOfProse) * (isMinor ? discounts.minor : 1);
}

function byUse(use: number): number {
  return unused + (1 - unused) * use;
}
