import { dirname } from 'node:path';
import { isWithin } from '../base/paths.ts';
import type { Finding } from '../model/finding.ts';
import type { Page } from '../model/page.ts';
import type { SourceSettings } from '../model/readers.ts';
import type { Settings } from '../options/settings.ts';
import type { FoundFile } from '../sources/discover.ts';
import { folderOf, type ProjectFiles } from '../sources/project-files.ts';
import { ReaderChoice } from './choose-reader.ts';
import { contentsOf, fileList, type Pass, presenceOf } from './context.ts';
import { withoutFragments } from './fragments.ts';
import { withoutBlankPrograms } from './programs.ts';
import { type Reading, readFile } from './read-file.ts';

export interface FileChange {
  path: string;
  kind: 'added' | 'changed' | 'removed';
}

export interface ReadResult {
  pages: { page: Page; source: SourceSettings }[];
  findings: Finding[];
}

/** Reads files, and keeps each reading until something that it was made from changes. */
export class Library {
  readonly #settings: Settings;
  readonly #readings = new Map<string, Reading>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  async read(
    found: FoundFile[],
    files: ProjectFiles,
    onProgress?: (done: number, total: number) => void,
  ): Promise<ReadResult> {
    const queue = new Map(found.map((file) => [file.path, file]));
    const pass: Pass = { settings: this.#settings, files, found, shared: new Map() };
    const choice = new ReaderChoice(this.#settings, files, found);
    const readings: Reading[] = [];
    // The queue grows while it is walked, as `project` sources bring in their imports.
    for (const file of queue.values()) {
      const reading = this.#readings.get(file.path) ?? (await readFile(file, pass, choice));
      this.#readings.set(file.path, reading);
      readings.push(reading);
      for (const path of importsToFollow(reading, files)) {
        if (!queue.has(path)) queue.set(path, { path, source: file.source, named: false });
      }
      onProgress?.(readings.length, queue.size);
    }
    const kept = withoutBlankPrograms(withoutFragments(readings));
    return {
      pages: kept.flatMap(({ page, found }) =>
        page && page.kind !== 'fragment' ? { page, source: found.source } : [],
      ),
      findings: kept.flatMap(({ findings }) => findings),
    };
  }

  /** Drops the readings that a change makes stale, and tells whether there were any. */
  forget({ path, kind }: FileChange): boolean {
    const touched =
      kind === 'changed' ? [path] : [path, presenceOf(path), contentsOf(dirname(path)), fileList];
    const stale = [...this.#readings].filter(([, { dependencies }]) =>
      touched.some((key) => dependencies.has(key)),
    );
    for (const [key] of stale) this.#readings.delete(key);
    return stale.length > 0;
  }

  /** Every file that a page was made from. */
  dependencies(): Set<string> {
    const all = [...this.#readings.values()].flatMap(({ dependencies }) => [...dependencies]);
    return new Set(all.filter((path) => !path.startsWith('\0')));
  }
}

function importsToFollow({ found: { source }, page }: Reading, files: ProjectFiles): string[] {
  if (!source.project || !page?.imports) return [];
  const home = packageOf(folderOf(source.path), files);
  return page.imports.flatMap(({ path, implicit }) =>
    path && !implicit && isWithin(home, path) ? path : [],
  );
}

/** The nearest folder with a Nimble file, or else the folder itself. */
function packageOf(start: string, files: ProjectFiles): string {
  for (
    let folder = start;
    files.kindOf(folder) === 'folder' && dirname(folder) !== folder;
    folder = dirname(folder)
  ) {
    if (files.list(folder).some((name) => name.endsWith('.nimble'))) return folder;
  }
  return start;
}
