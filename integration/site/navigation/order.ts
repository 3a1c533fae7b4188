import { compareNaturally, groupBy } from '../../base/collections.ts';
import { splitNumber } from '../../base/paths.ts';
import type { NavNode } from './node.ts';

/** A node with what decides its place among its siblings. */
export interface Ranked {
  node: NavNode;
  /** Its file's or its folder's. */
  name: string;
  order: number | undefined;
  source: number;
  isFront: boolean;
  followsFiles?: boolean;
}

export const last = Number.MAX_SAFE_INTEGER;

/** The number that starts a name counts as its order. */
export function sortedByName(siblings: Ranked[]): Ranked[] {
  const place = (sibling: Ranked): number =>
    sibling.order ?? splitNumber(sibling.name).number ?? placeOf(sibling);
  const isLate = ({ order, followsFiles }: Ranked): number => (followsFiles && order === undefined ? 1 : 0);
  return siblings.sort(
    (a, b) =>
      isLate(a) - isLate(b) ||
      place(a) - place(b) ||
      Number(b.isFront) - Number(a.isFront) ||
      compareNaturally(a.name, b.name),
  );
}

/** Numbered files go by their names: `02-setup.md`, and `part1.md` if there is a `part2.md`. */
export function sortedByLabel(siblings: Ranked[]): Ranked[] {
  const seriesOf = ({ name }: Ranked): string | undefined => /^\D*(?=\d)/.exec(name)?.[0];
  const series = groupBy(siblings, seriesOf);
  const keyed = siblings.map((sibling) => {
    const start = seriesOf(sibling);
    const isNumbered = start === '' || (start !== undefined && series.get(start)?.length !== 1);
    const isGroup = sibling.node.children.length > 0 && start !== '';
    return { ...sibling, key: isNumbered ? sibling.name : sibling.node.label, isGroup: Number(isGroup) };
  });
  return keyed.sort(
    (a, b) =>
      placeOf(a) - placeOf(b) ||
      a.source - b.source ||
      a.isGroup - b.isGroup ||
      compareNaturally(a.key, b.key),
  );
}

function placeOf({ order, isFront }: Ranked): number {
  return order ?? (isFront ? -last : last);
}
