import { posixRelative } from '../base/paths.ts';
import type { RatedFinding } from '../model/finding.ts';
import { locate } from '../model/source-file.ts';
import { printable } from './printable.ts';
import { adviceOn } from './report-text.ts';

export function formatJson(findings: readonly RatedFinding[]): string {
  const records = findings.map(({ file, line, column, severity, code, message, target, suggestions }) => ({
    file,
    line,
    column,
    severity,
    code,
    message,
    target: target ?? null,
    suggestions: suggestions ?? [],
  }));
  return `${JSON.stringify(records, undefined, 2)}\n`;
}

/** Workflow commands that annotate a pull request. GitHub counts paths from the top of its checkout. */
export function formatGithub(findings: readonly RatedFinding[], checkout: string): string {
  return findings
    .map((finding) => {
      const { span, line, column, severity, code, message } = finding;
      const end = locate({ ...span, start: Math.max(span.start, span.end - 1) });
      const place = end.line === line ? { col: column, endColumn: end.column } : { endLine: end.line };
      const properties = { file: posixRelative(checkout, span.file.path), line, ...place, title: code };
      return workflowCommand(severity === 'info' ? 'notice' : severity, properties, [
        message,
        ...adviceOn(finding),
      ]);
    })
    .join('');
}

/** A line that GitHub shows as an annotation. */
export function workflowCommand(
  level: string,
  properties: Record<string, string | number | undefined>,
  lines: string[],
): string {
  const settings = Object.entries(properties).map(
    ([name, value]) => `${name}=${escaped(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
  );
  return `::${level} ${settings.join()}::${lines.map(escaped).join('%0A')}\n`;
}

function escaped(text: string): string {
  return printable(text).replaceAll('%', '%25');
}
