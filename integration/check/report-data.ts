import type { Diagnostic } from '../model/diagnostic.ts';
import { posixRelative } from '../sources/paths.ts';
import { printable } from './printable.ts';
import { adviceOn } from './report-text.ts';

export function formatJson(diagnostics: readonly Diagnostic[]): string {
  const findings = diagnostics.map(
    ({ file, line, column, severity, code, message, target, suggestions }) => ({
      file,
      line,
      column,
      severity,
      code,
      message,
      target: target ?? null,
      suggestions: suggestions ?? [],
    }),
  );
  return `${JSON.stringify(findings, undefined, 2)}\n`;
}

/** Workflow commands that annotate a pull request. GitHub counts paths from the top of its checkout. */
export function formatGithub(diagnostics: readonly Diagnostic[], checkout: string): string {
  return diagnostics
    .map((diagnostic) => {
      const { span, line, column, severity, code, message } = diagnostic;
      const end = span.file.locate(Math.max(span.start, span.end - 1));
      const place = end.line === line ? `col=${column},endColumn=${end.column}` : `endLine=${end.line}`;
      const file = escaped(posixRelative(checkout, span.file.path)).replace(/[:,]/g, encodeURIComponent);
      const text = [message, ...adviceOn(diagnostic)].map(escaped).join('%0A');
      return `::${severity === 'info' ? 'notice' : severity} file=${file},line=${line},${place},title=${code}::${text}\n`;
    })
    .join('');
}

function escaped(text: string): string {
  return printable(text).replaceAll('%', '%25');
}
