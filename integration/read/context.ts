import type { Root } from 'hast';
import { remember } from '../base/collections.ts';
import { extensionOf } from '../base/paths.ts';
import type { Excerpt } from '../model/excerpt.ts';
import type { Finding, UnplacedFinding } from '../model/finding.ts';
import { limits } from '../model/limits.ts';
import type { IncludeRequest, Language, Markup, ReadContext, SourceSettings } from '../model/readers.ts';
import type { Reference } from '../model/reference.ts';
import { type SourceFile, textOf } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import type { FoundFile } from '../sources/discover.ts';
import type { ProjectFiles } from '../sources/project-files.ts';

/** What all files share while they are read together. */
export interface Pass {
  settings: Settings;
  files: ProjectFiles;
  found: readonly FoundFile[];
  shared: Map<string, { value: unknown; maker: TrackingContext }>;
}

/** Stands among a page's dependencies for the list of all files. */
export const fileList = '\0file list';

/** The context that readers get. It notes all that a page was made from. */
export class TrackingContext implements ReadContext {
  readonly root: string;
  readonly file: SourceFile;
  readonly source: SourceSettings;
  readonly trustsHtml: boolean;
  readonly findings: Finding[] = [];
  readonly importedDocs: Reference[] = [];
  /** The files whose content became part of the page. */
  readonly included = new Set<string>();
  readonly #pass: Pass;
  readonly #reader: Language | Markup;
  readonly #paths = new Set<string>();
  readonly #makers = new Set<TrackingContext>();
  #includeCount = 0;
  #includedLength = 0;

  constructor(pass: Pass, reader: Language | Markup, file: SourceFile, source: SourceSettings) {
    this.#pass = pass;
    this.#reader = reader;
    this.root = pass.settings.root;
    this.file = file;
    this.source = source;
    this.trustsHtml = pass.settings.rawHtml === 'trust';
  }

  /** Every path that was read or looked for. */
  dependencies(): string[] {
    return [...this.#paths, ...[...this.#makers].flatMap((maker) => maker.dependencies())];
  }

  report(finding: Finding): void {
    this.findings.push(finding);
  }

  siblings(): readonly string[] {
    this.#paths.add(fileList);
    const { extensions } = this.#reader;
    return this.#pass.found.map(({ path }) => path).filter((path) => extensions.includes(extensionOf(path)));
  }

  isFile(path: string): boolean {
    this.#paths.add(presenceOf(path));
    return this.#pass.files.kindOf(path) === 'file';
  }

  list(folder: string): string[] {
    this.#paths.add(contentsOf(folder));
    return this.#pass.files.list(folder);
  }

  read(path: string): SourceFile | undefined {
    this.#paths.add(path);
    return this.#pass.files.kindOf(path) === 'file' ? this.#pass.files.load(path).file : undefined;
  }

  include(path: string, request: IncludeRequest): SourceFile | undefined {
    this.#paths.add(path);
    const refusal = this.#objectionTo(path, request);
    const loaded = refusal ? { refusal } : this.#pass.files.load(path);
    if ('refusal' in loaded) {
      this.report({ ...loaded.refusal, span: request.from, target: textOf(request.from) });
      return undefined;
    }
    this.#includeCount += 1;
    this.#includedLength += loaded.file.text.length;
    if (!request.listing) this.included.add(path);
    return loaded.file;
  }

  importDoc(reference: Reference): void {
    this.importedDocs.push(reference);
  }

  async readComments(name: string, comments: Excerpt[], dialect?: string): Promise<Root[]> {
    const markup = this.#pass.settings.markups.find((candidate) => candidate.name === name);
    if (!markup?.readComments) throw new Error(`no markup named "${name}" reads comments`);
    return markup.readComments(comments, this, dialect);
  }

  once<T>(key: string, create: (context: ReadContext) => T): T {
    const { value, maker } = remember(this.#pass.shared, key, () => {
      const maker = new TrackingContext(this.#pass, this.#reader, this.file, this.source);
      maker.report = (finding) => this.report(finding);
      return { value: create(maker), maker };
    });
    this.#makers.add(maker);
    return value as T;
  }

  #objectionTo(path: string, { chain, listing }: IncludeRequest): UnplacedFinding | undefined {
    const name = this.#pass.files.nameOf(path);
    if (!listing && (path === this.file.path || chain.some((file) => file.path === path))) {
      const circle = [...new Set([this.file, ...chain].map((file) => file.name)), name].join(' → ');
      return {
        code: 'include-cycle',
        message: `These files include each other: ${circle}.`,
        hint: 'Remove one include.',
      };
    }
    const excess = this.#excess(chain.length);
    if (excess)
      return {
        code: 'limit-exceeded',
        message: `${name} was not included: ${excess}.`,
        hint: 'Split the page.',
      };
    if (this.#pass.files.kindOf(path)) return undefined;
    return {
      code: 'missing-include',
      message: `There is no file ${name} to include.`,
      hint: 'Correct the path.',
    };
  }

  #excess(depth: number): string | undefined {
    if (depth > limits.includeDepth) return `includes are nested more than ${limits.includeDepth} deep`;
    if (this.#includeCount >= limits.includes) return `the page has more than ${limits.includes} includes`;
    if (this.#includedLength > limits.expansion)
      return `includes add over ${limits.expansion / 2 ** 20} MiB to the page`;
    return undefined;
  }
}

/** A dependency on whether a file exists, which editing the file does not change. */
export function presenceOf(path: string): string {
  return `\0presence ${path}`;
}

/** A dependency on the names in a folder. */
export function contentsOf(folder: string): string {
  return `\0contents ${folder}`;
}
