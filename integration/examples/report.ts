import { counts, rate } from '../check/diagnose.ts';
import { printable } from '../check/printable.ts';
import { formatText } from '../check/report-text.ts';
import type { Code } from '../model/codes.ts';
import { groupBy } from '../model/collections.ts';
import type { Problem } from '../model/diagnostic.ts';
import { plural } from '../model/words.ts';
import type { Outcome } from '../pipeline.ts';
import type { Failure } from './failure.ts';
import type { Result } from './runner.ts';

/** Text that was not read may hold examples, so these are findings of a test run too. */
const hidingCodes: Code[] = ['unreadable-file', 'syntax-error', 'missing-include', 'limit-exceeded'];

export function reportOn(
  results: readonly Result[],
  { site, diagnostics }: Outcome,
): { text: string; hasFindings: boolean } {
  const failures = [...groupBy(results, ({ failure }) => failure)].flatMap(([failure, sharing]) =>
    failure ? [{ ...failure, problem: problemOf(failure, sharing.length - 1) }] : [],
  );
  const outputs = new Map(failures.map(({ span, output }) => [span, output]));
  const findings = [
    ...diagnostics.filter(({ code }) => hidingCodes.includes(code)),
    ...rate(
      failures.map(({ problem }) => problem),
      site.settings,
    ),
  ];
  const shown = findings.map((finding) => formatText([finding]) + quoted(outputs.get(finding.span)));
  return { text: `${shown.join('')}${summaryOf(results)}\n`, hasFindings: findings.some(counts) };
}

function problemOf({ message, span }: Failure, others: number): Problem {
  const hint = others > 0 ? `This also fails ${plural(others, 'other example')} of the module.` : undefined;
  return { code: 'example-failed', message, span, hint };
}

function quoted(output = ''): string {
  const lines = output.split('\n').map((line) => `    ${printable(line)}\n`);
  return output ? `${lines.join('')}\n` : '';
}

function summaryOf(results: readonly Result[]): string {
  if (results.length === 0) return 'No examples found.';
  const byOutcome = groupBy(results, ({ outcome }) => outcome);
  const tallies = (['passed', 'failed', 'skipped'] as const).flatMap((outcome) => {
    const count = byOutcome.get(outcome)?.length;
    return count ? `${count} ${outcome}` : [];
  });
  return `${plural(results.length, 'example')}: ${tallies.join(', ')}.`;
}
