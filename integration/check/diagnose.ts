import type { LinkedSite } from '../links/link-site.ts';
import { defaultSeverities } from '../model/codes.ts';
import { compareText, groupBy } from '../model/collections.ts';
import type { Diagnostic, Problem } from '../model/diagnostic.ts';
import { locate } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import { Adviser } from './advice/adviser.ts';
import { findDetours } from './advice/detours.ts';
import { keyOfSpan } from './advice/usage.ts';
import { applyBaseline, readBaseline } from './baseline.ts';

/** Everything that is wrong with a site's sources and is not in its baseline, in file order. */
export function diagnose(site: LinkedSite, earlier: Problem[]): Diagnostic[] {
  const { settings } = site;
  const adviser = new Adviser(site);
  // What seems to be missing may be on the site that could not be reached.
  const isBlind = earlier.some(({ code }) => code === 'inventory-unavailable');
  // A reference in an included file fails once for each page that includes it.
  const faults = groupBy(site.faults, ({ problem }) => problem.code + keyOfSpan(problem.span));
  const advised = [...faults.values()].flatMap(([fault]) => {
    if (!fault || settings.severity[fault.problem.code] === 'off') return [];
    const problem = adviser.onFault(fault);
    return isBlind && !fault.near ? { ...problem, repair: undefined } : problem;
  });
  const others = earlier.map((problem) =>
    problem.code === 'missing-include' ? adviser.onInclude(problem) : problem,
  );
  const all = rate([...others, ...site.problems, ...advised, ...findDetours(site, adviser)], settings);
  return settings.baseline ? applyBaseline(all, readBaseline(settings.baseline)).fresh : all;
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
