import { isWithin } from '../base/paths.ts';
import type { SourceSettings } from '../model/readers.ts';
import type { FoundFile } from '../sources/discover.ts';
import type { ProjectFiles } from '../sources/project-files.ts';
import type { FoundReading } from './read-file.ts';

/** A `project` source brings in its imports from its own package, or else from its own folder. */
export class ImportFollower {
  readonly #files: ProjectFiles;
  readonly #seen: Set<string>;
  readonly #homes = new Map<SourceSettings, string>();
  readonly #waiting: FoundFile[] = [];

  constructor(files: ProjectFiles, found: readonly FoundFile[]) {
    this.#files = files;
    this.#seen = new Set(found.map(({ path }) => path));
  }

  follow({ found: { source }, page }: FoundReading): void {
    if (!source.project || !page?.imports) return;
    const start = this.#files.folderOf(source.path);
    if (page.package && isWithin(page.package.folder, start)) this.#homes.set(source, page.package.folder);
    const home = this.#homes.get(source) ?? start;
    for (const { path, implicit } of page.imports) {
      if (!path || implicit || !isWithin(home, path) || this.#seen.has(path)) continue;
      this.#seen.add(path);
      this.#waiting.push({ path, source, named: false });
    }
  }

  /** The files that have been brought in since the last call. */
  take(): FoundFile[] {
    return this.#waiting.splice(0);
  }
}
