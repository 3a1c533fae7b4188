import { compareText, groupBy } from '../base/collections.ts';
import type { LinkedSite } from '../links/link-site.ts';
import type { BrokenReference } from '../links/linked.ts';
import { defaultSeverities, reportedOnce } from '../model/codes.ts';
import type { Finding, RatedFinding } from '../model/finding.ts';
import { locate } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import { Adviser } from './advice/adviser.ts';
import { findDetours } from './advice/detours.ts';
import { keyOfSpan } from './advice/usage.ts';
import { applyBaseline, readBaseline } from './baseline.ts';
import { checkTranslations, withAnchorOfOriginal } from './translations.ts';

/** Everything that is wrong with a site's sources and is not in its baseline, in file order. */
export function checkSite(site: LinkedSite, earlier: Finding[]): RatedFinding[] {
  const { settings } = site;
  const adviser = new Adviser(site);
  // What seems to be missing may be on the site that could not be reached.
  const lacksInventory = earlier.some(({ code }) => code === 'inventory-unavailable');
  // A reference in an included file fails once for each page that includes it.
  const bySpan = groupBy(site.broken, ({ finding }) => finding.code + keyOfSpan(finding.span));
  const advised = [...bySpan.values()].flatMap(([broken]) => {
    if (!broken || settings.severity[broken.finding.code] === 'off') return [];
    const finding = withAnchorOfOriginal(adviser.onBrokenReference(broken), broken, site);
    if (isProse(broken, finding)) return [];
    return lacksInventory && !broken.near ? { ...finding, repair: undefined } : finding;
  });
  const others = earlier.map((finding) =>
    finding.code === 'missing-include' ? adviser.onInclude(finding) : finding,
  );
  const all = rate(
    [...others, ...site.findings, ...advised, ...findDetours(site, adviser), ...checkTranslations(site)],
    settings,
  );
  return settings.baseline ? applyBaseline(all, readBaseline(settings.baseline)).fresh : all;
}

/** The rules know nothing that it could have meant, nor why it fails. */
function isProse({ reference, finding }: BrokenReference, advised: Finding): boolean {
  const hasAdvice = !!advised.suggestions?.length || advised.message !== finding.message;
  return !!reference.mayBeProse && finding.code === 'unresolved-reference' && !hasAdvice;
}

/** Locates findings, applies the user's severities, and drops what an included file would repeat. */
export function rate(findings: Finding[], settings: Settings): RatedFinding[] {
  const distinct = new Map<string, RatedFinding>();
  for (const finding of findings) {
    const { code, span, message } = finding;
    const severity = settings.severity[code] ?? finding.severity ?? defaultSeverities[code];
    if (severity === 'off') continue;
    distinct.set([span.file.path, span.start, code, message].join('\0'), {
      ...finding,
      ...locate(span),
      severity,
    });
  }
  const sorted = [...distinct.values()].sort(
    (a, b) => compareText(a.file, b.file) || a.span.start - b.span.start,
  );
  const firsts = reportedOnce.map((once) => sorted.find(({ code }) => code === once));
  return sorted.filter((finding) => !reportedOnce.includes(finding.code) || firsts.includes(finding));
}
