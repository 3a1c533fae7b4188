import { UserError } from '../base/errors.ts';
import { plural } from '../base/text.ts';
import { formatText } from '../check/report-text.ts';
import type { RatedFinding } from '../model/finding.ts';
import { counts } from '../model/finding.ts';
import type { Site } from '../site/site.ts';
import { type ProgressLine, summarise } from '../terminal.ts';

/** Thrown by a strict build that has findings. */
export class StrictFailure extends UserError {}

/** Prints a finished build's findings, below any `notes`, and fails it if it is strict. */
export function reportBuild(site: Site, findings: RatedFinding[], line: ProgressLine, notes = ''): void {
  line.finish();
  process.stderr.write(`${notes}${formatText(findings)}${summarise(site.pages.length, findings)}\n`);
  const failing = findings.filter(counts).length;
  if (site.settings.strict && failing > 0) {
    const hint = 'Fix them, or accept them with `docmoor check --update-baseline`.';
    throw new StrictFailure(`The build is strict, and has ${plural(failing, 'finding')}.`, hint);
  }
}
