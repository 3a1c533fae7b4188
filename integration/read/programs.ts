import { dirname } from 'node:path';
import { posixRelative } from '../base/paths.ts';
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
  return !named && !!page && isBlank(page) && programFolder.test(posixRelative(source.path, dirname(path)));
}

function isBlank({ kind, body, symbols, reexports = [] }: Page): boolean {
  return kind === 'reference' && body.children.length + symbols.length + reexports.length === 0;
}
