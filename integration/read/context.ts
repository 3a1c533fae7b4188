import type { Root } from 'hast';
import { remember } from '../base/collections.ts';
import type { Compiled } from '../model/compiler.ts';
import type { Excerpt } from '../model/excerpt.ts';
import type { Finding, UnplacedFinding } from '../model/finding.ts';
import { limits } from '../model/limits.ts';
import type { IncludeRequest, Language, Markup, ReadContext, SourceSettings } from '../model/readers.ts';
import type { Reference } from '../model/reference.ts';
import { type SourceFile, textOf } from '../model/source-file.ts';
import { type Dependencies, Ledger, type Question } from './dependencies.ts';
import type { Pass } from './pass.ts';

/** The work that `once` has done in one pass, by its key, each with the context that it was done in. */
export type SharedWork = Map<string, { value: unknown; maker: TrackingContext }>;

/** The context that readers get. It notes all that a page was made from. */
export class TrackingContext implements ReadContext {
  readonly root: string;
  readonly file: SourceFile;
  readonly source: SourceSettings;
  readonly trustsHtml: boolean;
  readonly isWatched: boolean;
  readonly importedDocs: Reference[] = [];
  /** The files whose content became part of the page. */
  readonly included = new Set<string>();
  readonly #pass: Pass;
  readonly #shared: SharedWork;
  readonly #reader: Language | Markup;
  readonly #findings: Finding[] = [];
  readonly #ledger = new Ledger();
  readonly #makers = new Set<TrackingContext>();
  #includeCount = 0;
  #includedLength = 0;

  constructor(
    pass: Pass,
    shared: SharedWork,
    reader: Language | Markup,
    file: SourceFile,
    source: SourceSettings,
  ) {
    this.#pass = pass;
    this.#shared = shared;
    this.#reader = reader;
    this.root = pass.settings.root;
    this.file = file;
    this.source = source;
    this.trustsHtml = pass.settings.rawHtml === 'trust';
    this.isWatched = !!pass.settings.isWatched;
  }

  /** Its own, and those of the shared work that it used. */
  dependencies(): Dependencies[] {
    return this.#withMakers().map((context) => context.#ledger.dependencies());
  }

  findings(): Finding[] {
    return this.#withMakers().flatMap((context) => context.#findings);
  }

  report(finding: Finding): void {
    this.#findings.push(finding);
  }

  siblings(): readonly string[] {
    this.#record('siblings', ...this.#reader.extensions);
    return this.#pass.siblings(this.#reader.extensions);
  }

  isFile(path: string): boolean {
    return this.#record('kind', path) === 'file';
  }

  realPath(path: string): string {
    return this.#record('realPath', path);
  }

  list(folder: string): string[] {
    this.#record('names', folder);
    return this.#pass.files.list(folder);
  }

  read(path: string): SourceFile | undefined {
    this.#record('text', path);
    return this.#pass.files.load(path).file;
  }

  outlineOf(path: string): unknown {
    this.#record('outline', path, this.#reader.name);
    return this.#pass.outlineOf(path, this.#reader.name)?.outline;
  }

  compiled(): Compiled | undefined {
    this.#record('compiled', this.file.path);
    return this.#pass.compiled.get(this.file.path);
  }

  usesClock(): void {
    this.#record('clock');
  }

  include(path: string, request: IncludeRequest): SourceFile | undefined {
    this.#record('text', path);
    const refusal = this.#objectionTo(path, request);
    const loaded = refusal ? { refusal } : this.#pass.files.load(path);
    if ('refusal' in loaded) {
      this.report({ ...loaded.refusal, span: request.from, target: textOf(request.from) });
      return undefined;
    }
    if (loaded.remark) this.report(loaded.remark);
    this.#includeCount += 1;
    this.#includedLength += loaded.file.text.length;
    if (!request.listing) this.included.add(loaded.file.path);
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
    const { value, maker } = remember(this.#shared, key, () => {
      const maker = new TrackingContext(this.#pass, this.#shared, this.#reader, this.file, this.source);
      // Noted first, so that the page depends on what the work read even if it throws.
      this.#makers.add(maker);
      return { value: create(maker), maker };
    });
    this.#makers.add(maker);
    return value as T;
  }

  /** The makers of all the shared work that it used, directly or not, and last itself. */
  #withMakers(): TrackingContext[] {
    // The set grows while it is walked.
    const makers = new Set(this.#makers);
    for (const maker of makers) for (const further of maker.#makers) makers.add(further);
    return [...makers, this];
  }

  #record(...question: Question): string {
    return this.#pass.record(this.#ledger, ...question);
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
    // Rules that ignore the including file too say nothing about what the build makes.
    if (this.#record('ignored', path) === 'true' && this.#record('ignored', this.file.path) === 'false') {
      return {
        code: 'generated-include',
        message: `${name} is ignored by git and has not been generated, so the page lacks what it holds.`,
        hint: 'To document that too, generate it first.',
      };
    }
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
