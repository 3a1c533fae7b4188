import type { Diagnostic } from '../model/diagnostic.ts';

export function formatText(diagnostics: readonly Diagnostic[]): string {
  return diagnostics
    .map(
      ({ file, line, column, severity, code, message }) =>
        `${file}:${line}:${column} ${severity} ${code}: ${message}\n`,
    )
    .join('');
}
