import { basename, dirname } from 'node:path';
import { isWithin, posixRelative, stemOf } from '../base/paths.ts';
import type { Page } from '../model/page.ts';
import type { FoundReading } from './read-file.ts';

const programFolder =
  /(?:^|\/)(?:examples?|demos?|samples?|bench|benchmarks?|experiments|scripts|tools|docs?|docsrc)(?:\/|$)/i;

/**
 * Drops the pages of examples, benchmarks and the like that have no text and nothing public.
 * A link to such a file then leads to its code in the repository, not to a blank page.
 */
export function withoutBlankPrograms(readings: FoundReading[]): FoundReading[] {
  const kept = readings.map((reading) =>
    isBlankProgram(reading) ? { ...reading, page: undefined } : reading,
  );
  return kept.some(({ page }) => page) ? kept : readings;
}

function isBlankProgram({ found: { path, source, named }, page }: FoundReading): boolean {
  if (named || !page || page.unlisted) return false;
  return isBlank(page) && programFolder.test(posixRelative(source.path, dirname(path)));
}

function isBlank({ kind, body, symbols, reexports = [] }: Page): boolean {
  return kind === 'reference' && body.children.length + symbols.length + reexports.length === 0;
}

/** A README goes with the programs that it describes: those of its folder, if all of them are auxiliary. */
export function withReadmesOfPrograms(readings: FoundReading[]): FoundReading[] {
  const modules = readings.flatMap(({ page }) => (page?.kind === 'reference' ? page : []));
  return readings.map((reading) => {
    const { found, page } = reading;
    const folder = dirname(found.path);
    if (page?.kind !== 'guide' || stemOf(found.path).toLowerCase() !== 'readme') return reading;
    if (!isWithin(found.source.path, dirname(folder)) || isManual(folder, readings)) return reading;
    const below = modules.filter(({ file }) => isWithin(folder, file.path));
    const describesPrograms = below.length > 0 && below.every(({ standing }) => standing === 'auxiliary');
    return describesPrograms ? { ...reading, page: { ...page, standing: 'auxiliary' } } : reading;
  });
}

/** A README among other guides is part of a manual, whose programs are only its samples. */
function isManual(folder: string, readings: FoundReading[]): boolean {
  return (
    /^docs?$/i.test(basename(folder)) ||
    readings.filter(({ found, page }) => page?.kind === 'guide' && dirname(found.path) === folder).length > 1
  );
}
