import { dirname } from 'node:path';
import { groupBy, remember } from '../base/collections.ts';
import { digest } from '../base/digest.ts';
import { extensionOf } from '../base/paths.ts';
import type { Compiled } from '../model/compiler.ts';
import type { Settings } from '../options/settings.ts';
import type { FoundFile } from '../sources/discover.ts';
import type { ProjectFiles } from '../sources/project-files.ts';
import { answersIn, type Dependencies, type Ledger, type Question } from './dependencies.ts';
import type { Outlined, Outlines } from './outlines.ts';

/** What outlasts a pass, because it is costly to work out. */
export interface Kept {
  outlines: Outlines;
  compiled: ReadonlyMap<string, Compiled>;
}

/** The project as one run of the readers sees it. */
export class Pass {
  readonly settings: Settings;
  readonly files: ProjectFiles;
  readonly found: readonly FoundFile[];
  /** What compilers said of modules, by path. */
  readonly compiled: ReadonlyMap<string, Compiled>;
  readonly #outlines: Outlines;
  readonly #paths: string[];
  readonly #neighbours: Map<string, string[]>;
  readonly #answers = new Map<string, string>();
  readonly #verdicts = new Map<Dependencies, boolean>();

  constructor(settings: Settings, files: ProjectFiles, found: readonly FoundFile[], kept: Kept) {
    this.settings = settings;
    this.files = files;
    this.found = found;
    this.compiled = kept.compiled;
    this.#outlines = kept.outlines;
    this.#paths = found.map(({ path }) => path);
    this.#neighbours = groupBy(this.#paths, (path) => `${dirname(path)}\0${extensionOf(path)}`);
  }

  answer(...question: Question): string {
    return remember(this.#answers, question.join('\0'), () => this.#workOut(question));
  }

  /** Adds a question to a reading's dependencies, and returns the answer. */
  record(ledger: Ledger, ...question: Question): string {
    const answer = this.answer(...question);
    ledger.add(question, answer);
    return answer;
  }

  /** Whether what an earlier pass recorded is still true. */
  confirms(dependencies: Dependencies): boolean {
    return remember(this.#verdicts, dependencies, () =>
      answersIn(dependencies).every(([question, answer]) => this.answer(...question) === answer),
    );
  }

  siblings(extensions: readonly string[]): string[] {
    return this.#paths.filter((path) => extensions.includes(extensionOf(path)));
  }

  outlineOf(path: string, languageName: string): Outlined | undefined {
    const { file } = this.files.load(path);
    const language = this.settings.languages.find(({ name }) => name === languageName);
    return file && language && this.#outlines.of(file, language);
  }

  #workOut(question: Question): string {
    const { files } = this;
    switch (question[0]) {
      case 'text': {
        const loaded = files.load(question[1]);
        return loaded.file
          ? digest([loaded.remark?.message ?? '', loaded.file.text])
          : loaded.refusal.message;
      }
      case 'kind':
        return files.kindOf(question[1]) ?? '';
      case 'names':
        return digest(files.list(question[1]));
      case 'realPath':
        return files.kindOf(question[1]) ? files.tree.realPath(files.asStored(question[1])) : question[1];
      case 'outline':
        return this.outlineOf(question[1], question[2])?.digest ?? '';
      case 'compiled':
        return this.compiled.has(question[1]) ? digest([JSON.stringify(this.compiled.get(question[1]))]) : '';
      case 'ignored':
        return String(files.isIgnored(question[1], files.topOf(this.settings.root)));
      case 'clock':
        return process.env.SOURCE_DATE_EPOCH ?? String(performance.timeOrigin);
      case 'siblings':
        return digest(this.siblings(question.slice(1)));
      case 'vote':
        return this.#vote(question[1], question[2], question[3]);
    }
  }

  /** Whether a markup recognises most of a folder's files that have that extension. */
  #vote(name: string, folder: string, extension: string): 'won' | 'lost' {
    const markup = this.settings.markups.find((other) => other.name === name && other.recognises);
    const voters = this.#neighbours.get(`${folder}\0${extension}`) ?? [];
    const votes = voters.filter((path) => markup?.recognises?.(this.files.load(path).file?.text ?? ''));
    return votes.length > voters.length / 2 ? 'won' : 'lost';
  }
}
