import { checkSite } from './check/check-site.ts';
import { Inventories } from './links/inventories/inventories.ts';
import { linkSite } from './links/link-site.ts';
import { Repositories } from './links/repository.ts';
import type { RatedFinding } from './model/finding.ts';
import type { Options } from './options/options.ts';
import { type Host, type Settings, settle } from './options/settings.ts';
import { Library } from './read/library.ts';
import { builtInReaders } from './readers/index.ts';
import type { Site } from './site/site.ts';
import { english } from './site/words.ts';
import { discover, nothingToDocument } from './sources/discover.ts';
import { disk } from './sources/disk.ts';
import type { FileTree } from './sources/file-tree.ts';
import { ProjectFiles } from './sources/project-files.ts';
import { readmeForHome } from './sources/readme.ts';

export interface Outcome {
  site: Site;
  findings: RatedFinding[];
}

/** Told of each stage as it begins, and of its steps if it has many. */
export type Progress = (stage: string, done?: number, total?: number) => void;

/** Discovers, reads, links and checks. Run again, it reads only the pages that a change has touched. */
export class Pipeline {
  readonly settings: Settings;
  readonly library: Library;
  readonly #tree: FileTree;
  readonly #inventories: Inventories;
  readonly #repositories: Repositories;

  constructor(options: Options, host: Host, tree: FileTree = disk) {
    this.settings = settle(options, host, builtInReaders);
    this.library = new Library(this.settings);
    this.#tree = tree;
    this.#inventories = new Inventories(this.settings);
    this.#repositories = new Repositories(this.settings);
  }

  async run(progress: Progress = () => {}): Promise<Outcome> {
    const { settings } = this;
    progress('read');
    const files = new ProjectFiles(settings, this.#tree);
    const discovery = discover(settings, files);
    const found = [...readmeForHome(settings, files, discovery.found), ...discovery.found];
    if (found.length === 0 && discovery.findings.length === 0) throw nothingToDocument(settings);
    const { pages, findings } = await this.library.read(found, files, (done, total) =>
      progress('read', done, total),
    );

    const foreign = await this.#inventories.load();

    progress('link');
    const site = linkSite({
      pages,
      foreign: foreign.pages,
      settings,
      files,
      repositories: this.#repositories,
    });

    progress('check');
    return {
      site: { ...site, words: english },
      findings: checkSite(site, [...discovery.findings, ...findings, ...foreign.findings]),
    };
  }
}
