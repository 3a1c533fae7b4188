import type { LinkedSite } from '../links/link-site.ts';
import { defaultSeverities } from '../model/codes.ts';
import { compareText } from '../model/collections.ts';
import type { Diagnostic, Problem } from '../model/diagnostic.ts';
import { locate } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';

/** Everything that is wrong with a site's sources, in file order. */
export function diagnose(site: LinkedSite, earlier: Problem[]): Diagnostic[] {
  return rate([...earlier, ...site.problems, ...site.faults.map(({ problem }) => problem)], site.settings);
}

/** Places problems, applies the user's severities, and drops what an included file would repeat. */
export function rate(problems: Problem[], settings: Settings): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const problem of problems) {
    const { code, span, message } = problem;
    const severity = settings.severity[code] ?? defaultSeverities[code];
    if (severity === 'off') continue;
    distinct.set([span.file.path, span.start, code, message].join('\0'), {
      ...problem,
      ...locate(span),
      severity,
    });
  }
  return [...distinct.values()].sort((a, b) => compareText(a.file, b.file) || a.span.start - b.span.start);
}

/** Whether a finding fails `check` and `--strict`. */
export function counts({ severity }: Diagnostic): boolean {
  return severity !== 'info';
}
