import type { Inventories } from '../links/inventories/inventories.ts';
import type { LinkedSite } from '../links/link-site.ts';
import { Repositories } from '../links/repository.ts';
import type { Finding } from '../model/finding.ts';
import type { Settings } from '../options/settings.ts';
import { Library, type Progress } from '../read/library.ts';
import type { FileTree } from '../sources/file-tree.ts';
import type { Release } from '../sources/git-releases.ts';
import { ProjectFiles } from '../sources/project-files.ts';
import { RecordingTree } from '../sources/recording-tree.ts';
import { type History, Past } from './history.ts';
import { KeptReleases, type ReleaseResult } from './kept-releases.ts';
import { asksCompiler, comparable, withRelease } from './read-release.ts';
import { emptyVersion, type WantedRelease, wantedReleases } from './releases.ts';
import { traceOf } from './trace.ts';

/** One state of the project, such as the working tree or a release, with the means to read it. */
export interface State {
  settings: Settings;
  files: ProjectFiles;
  /** Those of the Astro project around it. */
  hostFiles: ProjectFiles;
  library: Library;
  repositories: Repositories;
}

/** A site before it is checked, with the findings of reading it. */
export interface Linked {
  site: LinkedSite;
  findings: Finding[];
  /** The sources hold no file that docmoor reads. */
  isEmpty: boolean;
}

/** The pipeline, as releases need it. */
interface Stages {
  settings: Settings;
  tree: FileTree;
  /** Releases share the working tree's, and so every page that has not changed. */
  library: Library;
  inventories: Inventories;
  readAndLink(state: State, progress: Progress): Promise<Linked>;
}

/** Turns a release into an edition. `make` does the work, and `open` is all that a kept release needs. */
export interface Publishing<Made, Edition> {
  make(site: LinkedSite, history: History): Promise<Made>;
  open(made: Made): Edition;
  /** What is made is plain data, so it can be kept for the next run. */
  isPlain?: boolean;
}

/** Reads releases from git as the working tree is read, and relates them to it. */
export class ReleaseReader {
  readonly #stages: Stages;
  /** A release is never compiled, so a present that is must be read again to be compared with one. */
  readonly #isCompiled: boolean;
  readonly #library: Library;
  #past: Past;

  constructor(stages: Stages) {
    const { settings, library } = stages;
    this.#stages = stages;
    this.#isCompiled = settings.sources.some(asksCompiler);
    this.#library = this.#isCompiled ? new Library(settings) : library;
    this.#past = new Past(settings);
  }

  /** One release, linked by itself. */
  read(release: Release, progress: Progress = () => {}, disk = this.#stages.tree): Promise<Linked> {
    return withRelease(release, this.#stages.settings, disk, (settings, tree) => {
      const state = this.#stateOf(settings, tree);
      // The Astro project around an edition is the present one.
      if (settings.edition) state.hostFiles = new ProjectFiles(this.#stages.settings, disk);
      return this.#stages.readAndLink(state, progress);
    });
  }

  /** The present files, read as those of a release are. */
  readPresent(progress: Progress = () => {}): Promise<Linked> {
    const { settings, tree, readAndLink } = this.#stages;
    return readAndLink(this.#stateOf(comparable(settings, tree), tree), progress);
  }

  /** Reads the releases that the options name, oldest first. Each is dropped once it is published. */
  async readAll<Made, Edition>(
    progress: Progress,
    publishing?: Publishing<Made, Edition>,
  ): Promise<{ editions: Edition[]; findings: Finding[] }> {
    const { settings, tree, inventories } = this.#stages;
    const files = new ProjectFiles(settings, tree);
    const { releases, findings } = await wantedReleases(settings, files, !!publishing);
    const editions: Edition[] = [];
    this.#past = new Past(settings);
    if (releases.length === 0) return { editions, findings };
    const kept = new KeptReleases<Made>(settings, tree, (await inventories.load()).pages);
    for (const release of releases) {
      const ownProgress: Progress = (_, done, total) => progress(`history ${release.name}`, done, total);
      ownProgress('read');
      const known = kept.take(release);
      if (known) this.#past.add(release, known.trace);
      const result = known ?? (await this.#addAfresh(release, kept, ownProgress, publishing));
      if (!result && release.edition) findings.push(emptyVersion(release, files, settings));
      if (result?.made && publishing) editions.push(publishing.open(result.made));
    }
    return { editions, findings };
  }

  /** What has changed on the way from those releases to the present site. */
  async historyOf(site: LinkedSite, progress: Progress): Promise<History> {
    const mustReadAgain = this.#isCompiled && !this.#past.isEmpty;
    return this.#past.historyOf(site, mustReadAgain ? (await this.readPresent(progress)).site : site);
  }

  async #addAfresh<Made>(
    release: WantedRelease,
    kept: KeptReleases<Made>,
    progress: Progress,
    publishing: Publishing<Made, unknown> | undefined,
  ): Promise<ReleaseResult<Made> | undefined> {
    const disk = new RecordingTree(this.#stages.tree);
    const { site } = await this.read(release, progress, disk);
    // Its sources were elsewhere, so it would only make everything seem new in the next.
    if (site.pages.length === 0) return undefined;
    const trace = traceOf(site);
    this.#past.add(release, trace);
    const isPublished = release.edition !== undefined;
    const made = isPublished
      ? await publishing?.make(site, this.#past.historyOfLatest(release, site))
      : undefined;
    const canKeep = this.#library.isTimeless() && (!isPublished || publishing?.isPlain);
    const surroundings = { disk: disk.recording, forges: site.repositories.forges() };
    kept.put(release, { trace, made }, canKeep ? surroundings : undefined);
    return { trace, made };
  }

  #stateOf(settings: Settings, tree: FileTree): State {
    const files = new ProjectFiles(settings, tree);
    return {
      settings,
      files,
      hostFiles: files,
      library: this.#library,
      repositories: new Repositories(settings),
    };
  }
}
