import { resolve } from 'node:path';
import type { Project } from '../astro/project.ts';
import { UserError } from '../base/errors.ts';
import { isWithin, posixRelative } from '../base/paths.ts';
import { plural } from '../base/text.ts';
import {
  applyBaseline,
  type BaselineEntry,
  entryFor,
  readBaseline,
  writeBaseline,
} from '../check/baseline.ts';
import { rate } from '../check/check-site.ts';
import { coverageOf, formatCoverage, percentOf, totalOf } from '../check/coverage.ts';
import type { ExternalLinks } from '../check/external/external-links.ts';
import type { FileRepairs } from '../check/fix.ts';
import { printableStart } from '../check/printable.ts';
import { formatGithub, formatJson } from '../check/report-data.ts';
import { formatText } from '../check/report-text.ts';
import type { RatedFinding } from '../model/finding.ts';
import { counts } from '../model/finding.ts';
import type { Page } from '../model/page.ts';
import type { Options } from '../options/options.ts';
import { settle } from '../options/settings.ts';
import { type Outcome, Pipeline } from '../pipeline.ts';
import { disk } from '../sources/disk.ts';
import { ProgressLine, summarise } from '../terminal.ts';
import type { SharedFlags } from './shared-flags.ts';

export interface CheckFlags extends SharedFlags {
  format: 'text' | 'json' | 'github';
  fix?: boolean;
  dryRun?: boolean;
  relative?: boolean;
  updateBaseline?: boolean;
  external?: boolean;
  allowPrivate?: boolean;
  skipExternal?: string[];
  translations?: boolean;
  coverage?: boolean;
  minCoverage?: number;
}

const externalCodes = ['dead-link', 'missing-external-anchor', 'moved-link', 'unchecked-link'];

/** One run of `docmoor check`: it finds, repairs, records and reports. */
export class Check {
  readonly #pipeline: Pipeline;
  readonly #flags: CheckFlags;
  readonly #named: string[];
  /** Whether more is read than was asked about. */
  readonly #isNarrowed: boolean;
  readonly #baseline: string | undefined;
  #external: ExternalLinks | undefined;

  constructor({ options, host, astroConfig }: Project, paths: string[], flags: CheckFlags) {
    // Known findings are still repaired and recorded, so the baseline is applied here.
    this.#pipeline = new Pipeline(
      {
        ...withExternalFlags(options, flags),
        translations: flags.translations ?? options.translations,
        baseline: false,
      },
      { ...host, presentOnly: true },
    );
    this.#baseline = settle(options, host, { languages: [], markups: [] }).baseline || undefined;
    this.#flags = flags;
    this.#named = paths.map((path) => resolve(path));
    this.#isNarrowed = astroConfig !== undefined;
    if (flags.relative && !host.site) {
      throw new UserError(
        "--relative needs the site's address.",
        'Give it with --site, or as `site` in the Astro config.',
      );
    }
    if (flags.updateBaseline && !this.#baseline) {
      throw new UserError(
        'There is no baseline to update, as it is turned off.',
        'Name one with --baseline.',
      );
    }
  }

  /** Returns whether the check passed. */
  async run(): Promise<boolean> {
    const { fix, dryRun, updateBaseline, coverage } = this.#flags;
    let entries = this.#baseline ? readBaseline(this.#baseline) : [];
    let outcome = await this.#check();
    if (dryRun) await this.#preview(outcome);
    else if (fix) outcome = await this.#repair(outcome);

    const findings = outcome.findings.filter(({ span }) => this.#isReported(span.file.path));
    const pages = outcome.site.pages.filter(({ file }) => this.#isReported(file.path));
    if (updateBaseline) entries = await this.#record(findings, entries);
    const { fresh, known, stale } = applyBaseline(findings, entries);
    this.#print(fresh);
    const isCovered = !coverage || this.#reportCoverage(pages);
    this.#conclude(pages, fresh, known.length, stale.filter((entry) => this.#speaksFor(entry)).length);
    return isCovered && !fresh.some(counts);
  }

  async #check(): Promise<Outcome> {
    const { site, findings } = await this.#pipeline.run();
    if (!site.settings.external) return { site, findings };
    this.#external ??= new (await import('../check/external/external-links.ts')).ExternalLinks(site.settings);
    const line = new ProgressLine();
    const abroad = await this.#external.check(
      site,
      (path) => this.#isReported(path),
      (done, total) => line.report('external links', done, total),
    );
    line.finish();
    return { site, findings: rate([...findings, ...abroad], site.settings) };
  }

  /** Returns the state after the repairs, so that what is left is reported at its new place. */
  async #repair(first: Outcome): Promise<Outcome> {
    const { repairAll } = await import('./fix-rounds.ts');
    const { outcome, repaired, spared } = await repairAll(
      first,
      () => this.#check(),
      (finding) => this.#mayRepair(finding),
    );
    for (const [name, obstacle] of spared) note(`${name} was left alone: ${obstacle}.`);
    note(`Repaired ${tally(repaired)}.`);
    return outcome;
  }

  async #preview({ findings, site }: Outcome): Promise<void> {
    const { diffOf, repairsByFile } = await import('../check/fix.ts');
    const plans = repairsByFile(
      findings.filter((finding) => this.#mayRepair(finding)),
      site.settings.markups,
    );
    const diff = plans.map((plan) => diffOf(plan, site.files.encodingOf(plan.file.path))).join('');
    // A diff that goes to a file must be exact, and one that goes to a terminal or a log must be harmless.
    const isWatched = process.stdout.isTTY || this.#flags.format !== 'text' || process.env.GITHUB_ACTIONS;
    this.#aside().write(isWatched ? diff.split(/\r?\n/).map(printableStart).join('\n') : diff);
    note(`Would repair ${tally(plans)}.`);
  }

  async #record(findings: RatedFinding[], earlier: BaselineEntry[]): Promise<BaselineEntry[]> {
    const recorded = findings.filter(counts).map(entryFor);
    const reported = new Set(findings.map(({ file }) => file));
    const kept = earlier.filter(
      (entry) => !this.#looksFor(entry) || (!this.#speaksFor(entry) && !reported.has(entry.file)),
    );
    const path = this.#baseline ?? '';
    await writeBaseline(path, [...kept, ...recorded]);
    note(
      `Recorded ${plural(recorded.length, 'finding')} in ${posixRelative(this.#pipeline.settings.root, path)}.`,
    );
    return [...kept, ...recorded];
  }

  #print(findings: RatedFinding[]): void {
    const { root } = this.#pipeline.settings;
    const { format, dryRun } = this.#flags;
    if (format === 'json') process.stdout.write(formatJson(findings));
    else if (format === 'github')
      process.stdout.write(formatGithub(findings, disk.repositoryRootOf(root) ?? root));
    else if (!dryRun) process.stdout.write(formatText(findings));
    else process.stderr.write(formatText(findings.filter((finding) => !this.#mayRepair(finding))));
  }

  #reportCoverage(pages: Page[]): boolean {
    const rows = coverageOf(pages);
    this.#aside().write(formatCoverage(rows));
    const { minCoverage = 0 } = this.#flags;
    const sum = totalOf(rows);
    if (sum.documented * 100 >= minCoverage * sum.total) return true;
    note(`${percentOf(sum)}% of the public symbols are documented, and the minimum is ${minCoverage}%.`);
    return false;
  }

  #conclude(pages: Page[], fresh: RatedFinding[], known: number, stale: number): void {
    const repairable =
      this.#flags.fix || this.#flags.dryRun ? [] : fresh.filter((finding) => this.#mayRepair(finding));
    const sentences = [
      summarise(pages.length, fresh),
      known > 0 && `${plural(known, 'known finding')} in the baseline.`,
      stale > 0 && `The baseline lists ${plural(stale, 'fixed finding')}, which --update-baseline drops.`,
      repairable.length > 0 && `--fix repairs ${plural(repairable.length, 'link')}.`,
    ];
    note(sentences.filter(Boolean).join(' '));
  }

  /** Where to print what is not a finding. JSON has standard output to itself. */
  #aside(): NodeJS.WriteStream {
    return this.#flags.format === 'json' ? process.stderr : process.stdout;
  }

  #mayRepair({ repair, code, span: { file } }: RatedFinding): boolean {
    const isOwn = this.#isNamed(file.path) && !file.name.split('/').includes('node_modules');
    return repair !== undefined && isOwn && (code !== 'absolute-self-link' || !!this.#flags.relative);
  }

  /** A run that asks no other host cannot tell whether a known dead link still is one. */
  #looksFor({ code }: BaselineEntry): boolean {
    return !!this.#pipeline.settings.external || !externalCodes.includes(code);
  }

  #speaksFor(entry: BaselineEntry): boolean {
    return this.#looksFor(entry) && this.#isNamed(resolve(this.#pipeline.settings.root, entry.file));
  }

  #isReported(path: string): boolean {
    return !this.#isNarrowed || this.#isNamed(path);
  }

  #isNamed(path: string): boolean {
    return this.#named.length === 0 || this.#named.some((named) => isWithin(named, path));
  }
}

function withExternalFlags(options: Options, flags: CheckFlags): Options {
  const { external = options.external, allowPrivate = options.allowPrivate } = flags;
  const skipExternal = [...(options.skipExternal ?? []), ...(flags.skipExternal ?? [])];
  return { ...options, external, allowPrivate, skipExternal };
}

function tally(plans: FileRepairs[]): string {
  const files = new Set(plans.map(({ file }) => file.path));
  return `${plural(plans.flatMap(({ repairs }) => repairs).length, 'link')} in ${plural(files.size, 'file')}`;
}

function note(text: string): void {
  process.stderr.write(`${printableStart(text)}\n`);
}
