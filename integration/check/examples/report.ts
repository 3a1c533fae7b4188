import { groupBy } from '../../base/collections.ts';
import { plural } from '../../base/text.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { Code } from '../../model/codes.ts';
import type { ExampleResult, Failure } from '../../model/examples.ts';
import type { Finding, RatedFinding } from '../../model/finding.ts';
import { counts } from '../../model/finding.ts';
import { mostOutput } from '../../read/process.ts';
import { rate } from '../check-site.ts';
import { printable } from '../printable.ts';
import { formatText } from '../report-text.ts';

/** Text that was not read may hold examples, so these are findings of a test run too. */
const hidingCodes: Code[] = ['unreadable-file', 'syntax-error', 'missing-include', 'limit-exceeded'];

export function reportOn(
  results: readonly ExampleResult[],
  { site, findings }: { site: LinkedSite; findings: RatedFinding[] },
  seconds: number,
): { text: string; hasFindings: boolean } {
  const failures = [...groupBy(results, ({ failure }) => failure)].flatMap(([failure, sharing]) =>
    failure ? [{ ...failure, finding: findingOf(failure, sharing, seconds) }] : [],
  );
  const outputs = new Map(failures.map(({ span, output }) => [span, output]));
  const reported = [
    ...findings.filter(({ code }) => hidingCodes.includes(code)),
    ...rate(
      failures.map(({ finding }) => finding),
      site.settings,
    ),
  ];
  const shown = reported.map((finding) => formatText([finding]) + quoted(outputs.get(finding.span)));
  return { text: `${shown.join('')}${summaryOf(results)}\n`, hasFindings: reported.some(counts) };
}

function findingOf(failure: Failure, [first, ...others]: ExampleResult[], seconds: number): Finding {
  const message = `${verdict(failure, first?.example.status, seconds)} ${failure.reason ?? ''}`.trim();
  const hint =
    others.length > 0
      ? `This also fails ${plural(others.length, 'other example')} of the module.`
      : undefined;
  return { code: 'example-failed', message, span: failure.span, hint };
}

function verdict({ status, stopped }: Failure, expected: number | undefined, seconds: number): string {
  if (stopped === 'time') return `The example was stopped after ${seconds} s.`;
  if (stopped === 'output') return `The example was stopped after printing ${mostOutput / 2 ** 20} MiB.`;
  if (expected) return `The example should end with status ${expected}, not ${status ?? 'a signal'}.`;
  return 'The example failed.';
}

function quoted(output = ''): string {
  const lines = output.split('\n').map((line) => `    ${printable(line)}\n`);
  return output ? `${lines.join('')}\n` : '';
}

function summaryOf(results: readonly ExampleResult[]): string {
  if (results.length === 0) return 'No examples found.';
  const byOutcome = groupBy(results, ({ outcome }) => outcome);
  const tallies = (['passed', 'failed', 'skipped'] as const).flatMap((outcome) => {
    const count = byOutcome.get(outcome)?.length;
    return count ? `${count} ${outcome}` : [];
  });
  return `${plural(results.length, 'example')}: ${tallies.join(', ')}.`;
}
