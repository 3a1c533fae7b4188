import { checkSite } from './check/check-site.ts';
import { Past } from './history/history.ts';
import { asksCompiler, comparable, withRelease } from './history/read-release.ts';
import { emptyVersion, wantedReleases } from './history/releases.ts';
import { Inventories } from './links/inventories/inventories.ts';
import { type LinkedSite, linkSite } from './links/link-site.ts';
import { Repositories } from './links/repository.ts';
import type { Finding, RatedFinding } from './model/finding.ts';
import type { Options } from './options/options.ts';
import { type Host, type Settings, settle } from './options/settings.ts';
import { readHostPages } from './read/host-pages.ts';
import { Library } from './read/library.ts';
import { builtInReaders } from './readers/index.ts';
import type { Edition } from './site/edition.ts';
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

/** Turns a release's site into an edition of the working tree's. The site is dropped afterwards. */
export type Publish = (site: Site) => Promise<Edition>;

/** What is left of the releases once all are read. */
interface Releases {
  past: Past;
  editions: Edition[];
  findings: Finding[];
}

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
  #releases: Releases | undefined;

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

  /** Without `publish`, the releases of `versions` are read as those of `history` are. */
  async run(progress: Progress = () => {}, publish?: Publish): Promise<Outcome> {
    const { settings } = this;
    // Read first, so that the library is left with the present pages.
    this.#releases ??= await this.#readReleases(progress, publish);
    const { past, editions, findings: ofReleases } = this.#releases;
    const { site, findings, isEmpty } = await this.#readAndLink(settings, this.#tree, this.library, progress);
    if (isEmpty) throw nothingToDocument(settings);

    const isComparable = past.isEmpty || this.#releaseLibrary === this.library;
    const history = past.historyOf(site, isComparable ? site : (await this.readPresent(progress)).site);

    progress('check');
    return {
      site: { ...site, words: english, history, editions },
      findings: checkSite(site, [...findings, ...ofReleases]),
    };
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

  async #readReleases(progress: Progress, publish?: Publish): Promise<Releases> {
    const wanted = await wantedReleases(
      this.settings,
      new ProjectFiles(this.settings, this.#tree),
      !!publish,
    );
    const releases: Releases = { past: new Past(), editions: [], findings: wanted.findings };
    for (const release of wanted.releases) {
      const told: Progress = (_, done, total) => progress(`history ${release.name}`, done, total);
      const { site } = await this.readRelease(release, told);
      // Its sources were elsewhere, so it would only make everything seem new in the next.
      if (site.pages.length === 0) {
        if (release.edition) releases.findings.push(emptyVersion(release, site));
        continue;
      }
      const history = releases.past.add(release, site);
      if (history && publish)
        releases.editions.push(await publish({ ...site, words: english, history, editions: [] }));
    }
    return releases;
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

    // The Astro project around an edition is the present one.
    const hostFiles = settings.edition ? new ProjectFiles(this.settings, this.#tree) : files;
    const hosted = await readHostPages(this.#hostLibrary, settings, hostFiles);
    const foreign = await this.#inventories.load();

    progress('link');
    const repositories = settings === this.settings ? this.#repositories : new Repositories(settings);
    return {
      site: linkSite({ pages, hosted, foreign: foreign.pages, settings, files, hostFiles, repositories }),
      findings: [...discovery.findings, ...findings, ...foreign.findings],
      isEmpty: found.length + discovery.findings.length === 0,
    };
  }
}
