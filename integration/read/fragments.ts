import { stemOf } from '../base/paths.ts';
import type { Page } from '../model/page.ts';
import type { FoundReading } from './read-file.ts';

/** Leaves out the files that only serve as includes. The pages that include them report their findings. */
export function withoutFragments(readings: FoundReading[]): FoundReading[] {
  const isAuxiliary = new Map(
    readings.map(({ found, page }) => [found.path, page?.standing === 'auxiliary']),
  );
  // A file of the package does not become part of an example that includes it.
  const partsOf = ({ found, included }: FoundReading): string[] =>
    [...included].filter((path) => !isAuxiliary.get(found.path) || isAuxiliary.get(path));
  const included = new Set(readings.filter(({ page }) => page?.kind !== 'fragment').flatMap(partsOf));
  if (included.size === 0) return readings;

  const pages = readings.flatMap(({ page }) => page ?? []);
  const imported = new Set(pages.flatMap(({ imports = [] }) => imports.map(({ path }) => path)));
  const awaited = new Set(pages.flatMap(pageNamesLinkedFrom));
  for (const { file } of pages) if (!included.has(file.path)) awaited.delete(stemOf(file.path));

  const standsAlone = ({ found: { path, named }, page }: FoundReading): boolean =>
    !included.has(path) ||
    named ||
    imported.has(path) ||
    awaited.has(stemOf(path)) ||
    page?.route !== undefined ||
    stemOf(path).toLowerCase() === 'readme';
  // Files that include each other, and that no page includes, would otherwise all vanish.
  const shown = new Set(readings.filter(standsAlone).flatMap(partsOf));
  return readings.filter((reading) => standsAlone(reading) || !shown.has(reading.found.path));
}

/** A link to `sugar.html` shows that `sugar` is meant to be a page, even if another file includes it. */
function pageNamesLinkedFrom({ references }: Page): string[] {
  return references.flatMap(({ target }) => {
    if (target.kind !== 'url' || target.url.includes('//')) return [];
    return /(?:^|\/)([^/#]+)\.(?:html|md|rst)(?:#|$)/.exec(target.url)?.[1] ?? [];
  });
}
