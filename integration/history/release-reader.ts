import type { LinkedSite } from '../links/link-site.ts';
import type { Finding } from '../model/finding.ts';
import type { Settings } from '../options/settings.ts';
import { Library, type Progress } from '../read/library.ts';
import type { FileTree } from '../sources/file-tree.ts';
import type { Release } from '../sources/git-releases.ts';
import { ProjectFiles } from '../sources/project-files.ts';
import { type History, Past } from './history.ts';
import { asksCompiler, comparable, withRelease } from './read-release.ts';
import { emptyVersion, wantedReleases } from './releases.ts';

/** A site before it is checked, with the findings of reading it. */
export interface Linked {
  site: LinkedSite;
  findings: Finding[];
  /** The sources hold no file that docmoor reads. */
  isEmpty: boolean;
}

/** The first stages of the pipeline. */
type ReadAndLink = (
  settings: Settings,
  tree: FileTree,
  library: Library,
  progress: Progress,
) => Promise<Linked>;

/** Reads releases from git as the working tree is read, and relates them to it. */
export class ReleaseReader {
  readonly #settings: Settings;
  readonly #tree: FileTree;
  readonly #readAndLink: ReadAndLink;
  /** A release is never compiled, so a present that is must be read again to be compared with one. */
  readonly #isCompiled: boolean;
  readonly #library: Library;
  #past = new Past();

  /** Releases share the working tree's `library`, and so every page that has not changed. */
  constructor(settings: Settings, tree: FileTree, library: Library, readAndLink: ReadAndLink) {
    this.#settings = settings;
    this.#tree = tree;
    this.#readAndLink = readAndLink;
    this.#isCompiled = settings.sources.some(asksCompiler);
    this.#library = this.#isCompiled ? new Library(settings) : library;
  }

  /** One release, linked by itself. */
  read(release: Release, progress: Progress = () => {}): Promise<Linked> {
    return withRelease(release, this.#settings, (settings, tree) =>
      this.#readAndLink(settings, tree, this.#library, progress),
    );
  }

  /** The present files, read as those of a release are. */
  readPresent(progress: Progress = () => {}): Promise<Linked> {
    return this.#readAndLink(comparable(this.#settings, this.#tree), this.#tree, this.#library, progress);
  }

  /** Reads the releases that the options name, oldest first. Each is dropped once `publish` has had it. */
  async readAll<Edition>(
    progress: Progress,
    publish?: (site: LinkedSite, history: History) => Promise<Edition>,
  ): Promise<{ editions: Edition[]; findings: Finding[] }> {
    const files = new ProjectFiles(this.#settings, this.#tree);
    const { releases, findings } = await wantedReleases(this.#settings, files, !!publish);
    const editions: Edition[] = [];
    this.#past = new Past();
    for (const release of releases) {
      const { site } = await this.read(release, (_, done, total) =>
        progress(`history ${release.name}`, done, total),
      );
      // Its sources were elsewhere, so it would only make everything seem new in the next.
      if (site.pages.length === 0) {
        if (release.edition) findings.push(emptyVersion(release, site));
        continue;
      }
      const history = this.#past.add(release, site);
      if (history && publish) editions.push(await publish(site, history));
    }
    return { editions, findings };
  }

  /** What has changed on the way from those releases to the present site. */
  async historyOf(site: LinkedSite, progress: Progress): Promise<History> {
    const mustReadAgain = this.#isCompiled && !this.#past.isEmpty;
    return this.#past.historyOf(site, mustReadAgain ? (await this.readPresent(progress)).site : site);
  }
}
