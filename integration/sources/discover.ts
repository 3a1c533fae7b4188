import { basename, dirname, join } from 'node:path';
import { remember } from '../base/collections.ts';
import { causeOf, UserError } from '../base/errors.ts';
import { ancestorsOf, extensionOf } from '../base/paths.ts';
import type { Finding, UnplacedFinding } from '../model/finding.ts';
import type { SourceSettings } from '../model/readers.ts';
import type { Settings } from '../options/settings.ts';
import { isChapter } from './chapters.ts';
import type { FolderEntry } from './file-tree.ts';
import { HostSite } from './host-site.ts';
import { gitignoreIn, gitignoresAbove, type IgnoreRules, isIgnored, rulesFrom } from './ignore-rules.ts';
import type { ProjectFiles } from './project-files.ts';
import { isManual } from './shared-extensions.ts';

export interface FoundFile {
  path: string;
  source: SourceSettings;
  /** The user named the file itself, so it becomes a page whatever else is true of it. */
  named: boolean;
}

export interface Discovery {
  found: FoundFile[];
  findings: Finding[];
}

/** The file by which docmoor knows a folder that it built. */
export const manifestName = '.docmoor-site.json';

const testFolder = /^(tests|__tests__|testdata)$/;
/** Deeper in a tree these are ordinary words, as in `docs/build/`. */
const notSourcesAtPackageTop = /^(test|dist|build|out|_site|coverage)$/;
const notPages = /^\.|\.(test|spec|config)\.\w+$/;
/** A manual may have a chapter with one of those names. */
const chapterNames = /^(tests?|build|coverage)$/;

export function discover(settings: Settings, files: ProjectFiles): Discovery {
  const walker = new Walker(settings, files);
  // A file belongs to the source that names it most exactly, so deeper sources claim theirs first.
  const deepestFirst = settings.sources.toSorted((a, b) => b.path.length - a.path.length);
  for (const source of deepestFirst) walker.add(source);
  const order = new Map(settings.sources.map((source, index) => [source, index]));
  const found = [...walker.found.values()].sort(
    (a, b) => (order.get(a.source) ?? 0) - (order.get(b.source) ?? 0),
  );
  return { found, findings: walker.findings };
}

export function nothingToDocument(settings: Settings): UserError {
  return new UserError(
    'The sources hold nothing to document.',
    `docmoor reads ${[...extensionsOf(settings)].join(' ')} files, unless they are hidden, ignored by git, or tests.`,
  );
}

export function extensionsOf({ readers }: Settings): Set<string> {
  return new Set(readers.flatMap((reader) => reader.extensions));
}

/** Whether a folder is hidden, or is one that a language's tools fill. */
export function isToolFolder(name: string, { languages }: Settings): boolean {
  return name.startsWith('.') || languages.some(({ toolFolders }) => toolFolders?.includes(name));
}

class Walker {
  readonly found = new Map<string, FoundFile>();
  readonly findings: Finding[] = [];
  readonly #visited = new Set<string>();
  readonly #tracked = new Map<SourceSettings, Set<string>>();
  readonly #files: ProjectFiles;
  readonly #settings: Settings;
  readonly #extensions: Set<string>;
  readonly #hostPaths: (string | undefined)[];

  constructor(settings: Settings, files: ProjectFiles) {
    this.#settings = settings;
    this.#files = files;
    this.#extensions = extensionsOf(settings);
    this.#hostPaths = [settings.outDir, settings.hostPagesDir, ...new HostSite(settings, files).ownPaths()];
  }

  add(source: SourceSettings): void {
    const { path } = source;
    const { tree } = this.#files;
    const kind = tree.stat(path)?.kind;
    // A link to nothing is there all the same, and reading it says what is wrong.
    if (!kind && !this.#files.list(dirname(path)).includes(basename(path))) {
      const message = `The source ${this.#files.nameOf(path)} does not exist.`;
      throw new UserError(message, 'Paths are relative to the folder that docmoor runs in.');
    }
    if (kind !== 'folder') this.found.set(path, { path, source, named: true });
    else this.#walk(path, source, gitignoresAbove(path, tree), [rulesFrom(path, source.exclude)]);
  }

  #walk(folder: string, source: SourceSettings, inherited: IgnoreRules[], excluded: IgnoreRules[]): void {
    const entries = this.#enter(folder);
    if (folder !== source.path && entries.some(({ name }) => name === manifestName)) return;
    const { tree } = this.#files;
    const rules = [...inherited, ...gitignoreIn(folder, tree)];
    const isTop = folder === this.#settings.root || entries.some(({ name }) => this.#marksTop(name));
    for (const entry of entries) {
      const path = join(folder, entry.name);
      const isFolder = (entry.kind === 'link' ? tree.stat(path) : entry)?.kind === 'folder';
      const wanted = isFolder
        ? this.#wantsFolder(path, entry.name, isTop)
        : this.#wantsFile(path, entry.name);
      if (!wanted || this.#hostPaths.includes(path) || isIgnored(excluded, path, isFolder)) continue;
      if (isIgnored(rules, path, isFolder) && !this.#isTracked(path, source)) continue;
      if (isFolder) this.#walk(path, source, rules, excluded);
      else this.found.set(path, { path, source, named: false });
    }
  }

  /** A folder's entries, unless it is off limits or has been reached by another way. */
  #enter(folder: string): FolderEntry[] {
    if (this.#files.kindOf(folder) === 'outside') return this.#refuse(folder, this.#files.outside(folder));
    try {
      const real = this.#files.tree.realPath(folder);
      if (this.#visited.has(real)) return [];
      this.#visited.add(real);
      // Links come last, so that a folder is found under its own name.
      return this.#files.tree
        .entries(folder)
        .sort((a, b) => Number(a.kind === 'link') - Number(b.kind === 'link') || (a.name < b.name ? -1 : 1));
    } catch (error) {
      const message = `Cannot read ${this.#files.nameOf(folder)}: ${causeOf(error)}.`;
      return this.#refuse(folder, { code: 'unreadable-file', message, hint: 'Repair it, or exclude it.' });
    }
  }

  /** Git never ignores what it tracks. A project may ignore `docs/` for its output, and keep a manual in another. */
  #isTracked(path: string, source: SourceSettings): boolean {
    const withFolders = (): Set<string> =>
      new Set(this.#files.tree.trackedDespiteRules(source.path).flatMap(ancestorsOf));
    return remember(this.#tracked, source, withFolders).has(path);
  }

  #marksTop(name: string): boolean {
    return name === '.git' || this.#settings.languages.some(({ manifest }) => manifest?.test(name));
  }

  #refuse(folder: string, refusal: UnplacedFinding): [] {
    this.findings.push({ ...refusal, span: this.#files.placeholder(folder).span(0) });
    return [];
  }

  #wantsFolder(path: string, name: string, isTop: boolean): boolean {
    const isFile = (candidate: string): boolean => this.#files.kindOf(candidate) === 'file';
    const hasOtherUse = testFolder.test(name) || (isTop && notSourcesAtPackageTop.test(name));
    return !(
      isToolFolder(name, this.#settings) ||
      (hasOtherUse && !(chapterNames.test(name) && isChapter(path, this.#settings, this.#files))) ||
      this.#settings.markups.some((markup) => markup.isSupportFolder?.(path, isFile))
    );
  }

  #wantsFile(path: string, name: string): boolean {
    if (notPages.test(name) || this.found.has(path)) return false;
    return this.#extensions.has(extensionOf(name)) || isManual(path, this.#settings, this.#files);
  }
}
