import { readFileSync, rmSync } from 'node:fs';
import { attempt } from '../../base/errors.ts';
import { rate } from '../../check/check-site.ts';
import { formatText } from '../../check/report-text.ts';
import type { Site } from '../../site/site.ts';
import type { Session } from '../session.ts';
import { findingOf } from './failures.ts';

/** Prints the finding that a build would give, if the code of the page that the preview has just shown failed. */
export function reportPreviewFailure(route: string, { pages, settings }: Site, session: Session): void {
  const note = `${session.entryPath(route)}.preview-failure`;
  const cause = attempt(() => readFileSync(note, 'utf8'));
  const page = cause !== undefined && pages.find((each) => each.route === route);
  if (!page) return;
  rmSync(note, { force: true });
  process.stderr.write(formatText(rate([findingOf(page, cause, settings.root)], settings)));
}
