import { lazily } from './base/collections.ts';
import { checkSite } from './check/check-site.ts';
import type { History } from './history/history.ts';
import { type Linked, type Publishing, ReleaseReader, type State } from './history/release-reader.ts';
import { Inventories } from './links/inventories/inventories.ts';
import { type LinkedSite, linkSite } from './links/link-site.ts';
import { Repositories } from './links/repository.ts';
import type { Finding, RatedFinding } from './model/finding.ts';
import type { Page } from './model/page.ts';
import type { Options } from './options/options.ts';
import { type Host, type Settings, settle } from './options/settings.ts';
import { readHostPages } from './read/host-pages.ts';
import { Library, type Progress } from './read/library.ts';
import { builtInReaders } from './readers/index.ts';
import type { Edition } from './site/edition.ts';
import type { Site } from './site/site.ts';
import { wordsOfSite } from './site/words/choose.ts';
import { discover, nothingToDocument } from './sources/discover.ts';
import { disk } from './sources/disk.ts';
import type { FileTree } from './sources/file-tree.ts';
import { ProjectFiles } from './sources/project-files.ts';
import { readmeForHome } from './sources/readme.ts';

export interface Outcome {
  site: Site;
  /** Worked out when they are first asked for, since no page has to wait for them. */
  readonly findings: RatedFinding[];
}

/** What makes a site of the pipeline's work, and takes part while that goes on. */
export interface SiteMaker<Made> extends Omit<Publishing<Made, Edition>, 'make'> {
  /** Hears of each present page as it is read, so that work on it can begin. */
  onPage?(page: Page): void;
  /** Begins to turn a release's site into an edition of the working tree's. */
  make(site: Site): Promise<Made>;
}

/** Discovers, reads, links and checks. Run again, it reads only the pages that a change has touched. */
export class Pipeline {
  readonly settings: Settings;
  readonly library: Library;
  readonly releases: ReleaseReader;
  readonly #hostLibrary: Library;
  readonly #tree: FileTree;
  readonly #inventories: Inventories;
  readonly #repositories: Repositories;
  #released: { editions: Edition[]; findings: Finding[] } | undefined;

  constructor(options: Options, host: Host, tree: FileTree = disk) {
    const settings = settle(options, host, builtInReaders);
    const [library, inventories] = [new Library(settings), new Inventories(settings)];
    this.settings = settings;
    this.library = library;
    this.releases = new ReleaseReader({
      settings,
      tree,
      library,
      inventories,
      readAndLink: this.#readAndLink.bind(this),
    });
    this.#hostLibrary = new Library(settings);
    this.#tree = tree;
    this.#inventories = inventories;
    this.#repositories = new Repositories(settings);
  }

  /** Without a `maker`, the releases of `versions` are read as those of `history` are. */
  async run<Made>(progress: Progress = () => {}, maker?: SiteMaker<Made>): Promise<Outcome> {
    const { settings, releases, library } = this;
    // Read first, so that the library is left with the present pages.
    this.#released ??= await releases.readAll(
      progress,
      maker && { ...maker, make: async (site, history) => maker.make(await siteOf(site, history, [])) },
    );
    const { editions, findings: ofReleases } = this.#released;
    const files = new ProjectFiles(settings, this.#tree);
    const present = { settings, files, hostFiles: files, library, repositories: this.#repositories };
    const { site, findings, isEmpty } = await this.#readAndLink(present, progress, maker?.onPage);
    if (isEmpty) throw nothingToDocument(settings);

    const check = lazily(() => {
      progress('check');
      return checkSite(site, [...findings, ...ofReleases]);
    });
    return {
      site: await siteOf(site, await releases.historyOf(site, progress), editions),
      get findings() {
        return check();
      },
    };
  }

  async #readAndLink(state: State, progress: Progress, onPage?: (page: Page) => void): Promise<Linked> {
    const { settings, files, hostFiles, library, repositories } = state;
    progress('read');
    const discovery = discover(settings, files);
    const found = [...readmeForHome(settings, files, discovery.found), ...discovery.found];
    const { pages, findings } = await library.read(found, files, { progress, onPage });
    const hosted = await readHostPages(this.#hostLibrary, settings, hostFiles);
    const foreign = await this.#inventories.load();

    progress('link');
    return {
      site: linkSite({ pages, hosted, foreign: foreign.pages, settings, files, hostFiles, repositories }),
      findings: [...discovery.findings, ...findings, ...foreign.findings],
      isEmpty: found.length + discovery.findings.length === 0,
    };
  }
}

async function siteOf(linked: LinkedSite, history: History, editions: Edition[]): Promise<Site> {
  return { ...linked, ...(await wordsOfSite(linked)), history, editions };
}
