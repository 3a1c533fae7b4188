import { UserError } from '../base/errors.ts';
import type { Finding } from '../model/finding.ts';
import type { Page } from '../model/page.ts';
import type { SourceSettings } from '../model/readers.ts';
import type { Settings } from '../options/settings.ts';
import type { FoundFile } from '../sources/discover.ts';
import { disk } from '../sources/disk.ts';
import type { ProjectFiles } from '../sources/project-files.ts';
import type { Means } from '../work/batch.ts';
import { markupNamed, noSuchMarkup } from './choose-reader.ts';
import { Compilations } from './compilations.ts';
import type { SharedWork } from './context.ts';
import { askedTheTime, type Dependencies, filesAskedFor } from './dependencies.ts';
import { withoutFragments } from './fragments.ts';
import { ImportFollower } from './import-follower.ts';
import { Outlines } from './outlines.ts';
import { Pass } from './pass.ts';
import { withoutBlankPrograms, withReadmesOfPrograms } from './programs.ts';
import type { FoundReading, Reading } from './read-file.ts';
import { onePageOfEachManual, readNavigation } from './read-navigation.ts';
import { isRepeatable } from './read-task.ts';
import { meansOfReading, startReading } from './start-reading.ts';

export interface ReadResult {
  pages: { page: Page; source: SourceSettings }[];
  findings: Finding[];
}

/** Told of each stage as it begins, and of its steps if it has many. */
export type Progress = (stage: string, done?: number, total?: number) => void;

export interface Observer {
  progress?: Progress;
  /** Told of each page as soon as it is read. It may yet turn out to be only a part of another. */
  onPage?(page: Page): void;
}

/** Reads files, and keeps each reading until something that it was made from changes. */
export class Library {
  readonly #settings: Settings;
  readonly #means: Means;
  readonly #outlines: Outlines;
  readonly #compilations: Compilations;
  #readings = new Map<string, Reading>();

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#means = meansOfReading(settings);
    this.#outlines = new Outlines(this.#means.cache);
    this.#compilations = new Compilations(settings.languages);
    for (const { markup } of settings.sources) {
      if (!markup || markupNamed(markup, settings)) continue;
      const { message, hint } = noSuchMarkup(markup, settings);
      throw new UserError(message, hint);
    }
  }

  async read(found: FoundFile[], files: ProjectFiles, observer: Observer = {}): Promise<ReadResult> {
    // A compiler sees only the disk, so it knows nothing of an earlier release.
    const isOnDisk = files.tree === disk;
    const compiled = isOnDisk ? this.#compilations.results : new Map();
    const readAll = (): Promise<FoundReading[]> =>
      this.#readAll(new Pass(this.#settings, files, found, { outlines: this.#outlines, compiled }), observer);
    let kept = await readAll();
    // Only a first reading tells which files are modules, and what they import.
    if (
      isOnDisk &&
      (await this.#compilations.update(kept, (done, total) => observer.progress?.('compile', done, total)))
    )
      kept = await readAll();
    return {
      pages: kept.flatMap(({ page, found }) =>
        page && page.kind !== 'fragment'
          ? { page: isOnDisk ? page : withoutCode(page), source: found.source }
          : [],
      ),
      findings: distinct(kept.flatMap(({ findings }) => findings)),
    };
  }

  async #readAll(pass: Pass, { progress, onPage }: Observer): Promise<FoundReading[]> {
    const shared: SharedWork = new Map();
    const readings = new Map<string, FoundReading>();
    const imports = new ImportFollower(pass.files, pass.found);
    for (let files = [...pass.found]; files.length > 0; files = imports.take()) {
      const total = readings.size + files.length;
      const stale = files.filter((file) => !this.#kept(keyOf(file), pass));
      const readingOf = startReading(stale, pass, shared, this.#means);
      for (const found of files) {
        const key = keyOf(found);
        const reading = { ...(this.#kept(key, pass) ?? (await readingOf(found))), found };
        readings.set(key, reading);
        imports.follow(reading);
        if (reading.page) onPage?.(reading.page);
        progress?.('read', readings.size, total);
      }
    }
    const kept = withoutBlankPrograms(withReadmesOfPrograms(withoutFragments([...readings.values()])));
    for (const member of onePageOfEachManual(kept)) {
      const { found } = member;
      const key = `navigation ${keyOf(found)}`;
      const reading = { ...(this.#kept(key, pass) ?? (await readNavigation(member, pass, shared))), found };
      readings.set(key, reading);
      kept.push(reading);
    }
    this.#readings = readings;
    return kept;
  }

  /** Every file that a page was made from, or would be if it were there. */
  filesRead(): Set<string> {
    return new Set(this.#dependencies().flatMap(filesAskedFor));
  }

  /** Whether the last files that were read would give the same pages at any time. */
  isTimeless(): boolean {
    return [...this.#readings.values()].every(isRepeatable) && !this.#dependencies().some(askedTheTime);
  }

  /** Pages that share work have equal dependencies, which are listed once. */
  #dependencies(): Dependencies[] {
    return [...new Set([...this.#readings.values()].flatMap(({ dependencies }) => dependencies))];
  }

  /** An earlier reading, if nothing that it was made from has changed. */
  #kept(key: string, pass: Pass): Reading | undefined {
    const earlier = this.#readings.get(key);
    return earlier?.dependencies.every((dependencies) => pass.confirms(dependencies)) ? earlier : undefined;
  }
}

/** Old code is never run, so a release's MDX page shows each component as its content. */
function withoutCode(page: Page): Page {
  return page.compiled ? { ...page, compiled: false } : page;
}

/** Pages that share work each have its findings. */
function distinct(findings: Finding[]): Finding[] {
  const identity = ({ code, message, span }: Finding): string =>
    [span.file.path, span.start, code, message].join('\0');
  return [...new Map(findings.map((finding) => [identity(finding), finding])).values()];
}

function keyOf({ path, source }: FoundFile): string {
  return JSON.stringify([path, source]);
}
