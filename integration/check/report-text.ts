import colors from 'picocolors';
import type { RatedFinding } from '../model/finding.ts';
import { printable, printableStart, widthOf } from './printable.ts';

/** How much of a long line is shown on each side of the mark, and of the mark itself. */
const reach = 100;
const longestMessage = 1000;

export function formatText(findings: readonly RatedFinding[]): string {
  return findings.map((finding) => `${linesFor(finding).join('\n')}\n\n`).join('');
}

/** What to do about a finding, as sentences. */
export function adviceOn({ code, repair, suggestions = [], hint }: RatedFinding): string[] {
  if (repair !== undefined && code !== 'absolute-self-link')
    return [`\`docmoor check --fix\` writes: ${repair}`];
  const likely = suggestions.length > 0 ? [`Did you mean ${suggestions.join(' or ')} ?`] : [];
  return hint ? [...likely, hint] : likely;
}

function linesFor(finding: RatedFinding): string[] {
  const { file, line, column, severity, code, message } = finding;
  const paint = { error: colors.red, warning: colors.yellow, info: colors.cyan }[severity];
  const place = colors.bold(`${printableStart(file)}:${line}:${column}`);
  const margin = ' '.repeat(String(line).length + 3);
  return [
    `${place} ${paint(severity)} ${code}: ${printable(shortened(message, longestMessage))}`,
    ...excerptOf(finding, paint),
    ...adviceOn(finding).map((advice) => `${margin}${colors.dim('=')} ${printable(advice)}`),
  ];
}

/** The source line with the target marked. It costs the same however long the line is. */
function excerptOf({ span, line, column }: RatedFinding, paint: (text: string) => string): string[] {
  const { text } = span.file;
  const [rest = ''] = text.slice(span.start, span.start + 2 * reach + 1).split('\n');
  const lead = text.slice(span.start - Math.min(column - 1, reach), span.start);
  // A finding about a whole file stands at its start, and has nothing to show.
  if (span.end === 0 || !(lead + rest).trim()) return [];

  const marked = rest.slice(0, Math.min(span.end - span.start, reach));
  const before = (column - 1 > reach ? '…' : '') + lead;
  const source = printable(before + marked + shortened(rest.slice(marked.length), reach));
  const indent = widthOf(printable(before));
  const carets = '^'.repeat(Math.max(1, widthOf(printable(before + marked)) - indent));
  const gutter = (label: string): string => colors.dim(`  ${label.padStart(String(line).length)} |`);
  return [`${gutter(String(line))} ${source}`, `${gutter('')} ${' '.repeat(indent)}${paint(carets)}`];
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
