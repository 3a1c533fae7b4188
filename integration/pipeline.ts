import { checkSite } from './check/check-site.ts';
import { historyOf, readPast } from './history/history.ts';
import { asksCompiler, comparable, withRelease } from './history/read-release.ts';
import type { Timeline } from './history/timeline.ts';
import { Inventories } from './links/inventories/inventories.ts';
import { type LinkedSite, linkSite } from './links/link-site.ts';
import { Repositories } from './links/repository.ts';
import type { Finding, RatedFinding } from './model/finding.ts';
import type { Options } from './options/options.ts';
import { type Host, type Settings, settle } from './options/settings.ts';
import { readHostPages } from './read/host-pages.ts';
import { Library } from './read/library.ts';
import { builtInReaders } from './readers/index.ts';
import type { Site } from './site/site.ts';
import { english } from './site/words.ts';
import { discover, nothingToDocument } from './sources/discover.ts';
import { disk } from './sources/disk.ts';
import type { FileTree } from './sources/file-tree.ts';
import type { Release } from './sources/git-releases.ts';
import { ProjectFiles } from './sources/project-files.ts';
import { readmeForHome } from './sources/readme.ts';

export interface Outcome {
  site: Site;
  findings: RatedFinding[];
}

/** A site before it is checked, with the findings of reading it. */
export interface Linked {
  site: LinkedSite;
  findings: Finding[];
  /** The sources hold no file that docmoor reads. */
  isEmpty: boolean;
}

/** Told of each stage as it begins, and of its steps if it has many. */
export type Progress = (stage: string, done?: number, total?: number) => void;

/** Discovers, reads, links and checks. Run again, it reads only the pages that a change has touched. */
export class Pipeline {
  readonly settings: Settings;
  readonly library: Library;
  readonly #hostLibrary: Library;
  /** Reads releases. It is the same library, unless the present is read with a compiler's help. */
  readonly #releaseLibrary: Library;
  readonly #tree: FileTree;
  readonly #inventories: Inventories;
  readonly #repositories: Repositories;
  #past: Timeline | undefined;

  constructor(options: Options, host: Host, tree: FileTree = disk) {
    this.settings = settle(options, host, builtInReaders);
    this.library = new Library(this.settings);
    this.#hostLibrary = new Library(this.settings);
    this.#releaseLibrary = this.settings.sources.some(asksCompiler)
      ? new Library(this.settings)
      : this.library;
    this.#tree = tree;
    this.#inventories = new Inventories(this.settings);
    this.#repositories = new Repositories(this.settings);
  }

  async run(progress: Progress = () => {}): Promise<Outcome> {
    const { settings } = this;
    // Read first, so that the library is left with the present pages.
    this.#past ??= await readPast(settings, async (release) => {
      const told: Progress = (_, done, total) => progress(`history ${release.name}`, done, total);
      return (await this.readRelease(release, told)).site;
    });
    const { site, findings, isEmpty } = await this.#readAndLink(settings, this.#tree, this.library, progress);
    if (isEmpty) throw nothingToDocument(settings);

    const isComparable = !this.#past || this.#releaseLibrary === this.library;
    const history = historyOf(
      site,
      isComparable ? site : (await this.readPresent(progress)).site,
      this.#past,
    );

    progress('check');
    return { site: { ...site, words: english, history }, findings: checkSite(site, findings) };
  }

  /** The present files, read as those of a release are, so that the two can be compared. */
  readPresent(progress: Progress = () => {}): Promise<Linked> {
    return this.#readAndLink(
      comparable(this.settings, this.#tree),
      this.#tree,
      this.#releaseLibrary,
      progress,
    );
  }

  /** A release from git, linked by itself. It shares the pages that have not changed since the last reading. */
  readRelease(release: Release, progress: Progress = () => {}): Promise<Linked> {
    return withRelease(release, this.settings, (settings, tree) =>
      this.#readAndLink(settings, tree, this.#releaseLibrary, progress),
    );
  }

  async #readAndLink(
    settings: Settings,
    tree: FileTree,
    library: Library,
    progress: Progress,
  ): Promise<Linked> {
    progress('read');
    const files = new ProjectFiles(settings, tree);
    const discovery = discover(settings, files);
    const found = [...readmeForHome(settings, files, discovery.found), ...discovery.found];
    const { pages, findings } = await library.read(found, files, progress);

    const hosted = await readHostPages(this.#hostLibrary, settings, files);
    const foreign = await this.#inventories.load();

    progress('link');
    const repositories = settings === this.settings ? this.#repositories : new Repositories(settings);
    return {
      site: linkSite({ pages, hosted, foreign: foreign.pages, settings, files, repositories }),
      findings: [...discovery.findings, ...findings, ...foreign.findings],
      isEmpty: found.length + discovery.findings.length === 0,
    };
  }
}
