import { groupBy } from '../base/collections.ts';
import { knownOrigin } from '../model/origin.ts';
import { SourceFile } from '../model/source-file.ts';
import { markupNamed } from './choose-reader.ts';
import { type SharedWork, TrackingContext } from './context.ts';
import { finishPage } from './finish-page.ts';
import type { Pass } from './pass.ts';
import { type FoundReading, failure, type Reading } from './read-file.ts';

/** One page of each manual that was written for another generator. Its markup knows where the navigation is. */
export function onePageOfEachManual(readings: FoundReading[]): FoundReading[] {
  const inManuals = readings.filter(({ page }) => page && knownOrigin(page));
  return [...groupBy(inManuals, ({ page }) => page?.origin?.root).values()].flatMap(([first]) => first ?? []);
}

/** Reads the navigation of a page's manual. It is a reading of its own, so no page depends on it. */
export async function readNavigation(
  { page, found }: FoundReading,
  pass: Pass,
  shared: SharedWork,
): Promise<Reading> {
  const markup = markupNamed(page?.reader, pass.settings);
  if (!page || !markup?.readNavigation) return { findings: [], included: new Set(), dependencies: [] };
  const context = new TrackingContext(pass, shared, markup, SourceFile.of(page.file), found.source);
  let navigation: Reading['page'];
  try {
    const { file, draft } = await markup.readNavigation(context);
    navigation = { ...finishPage(draft, markup.name, {}, context), file };
  } catch (error) {
    context.report(failure(context.file, error));
  }
  return {
    page: navigation,
    findings: context.findings(),
    included: new Set(),
    dependencies: context.dependencies(),
  };
}
