import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { digest } from '../base/digest.ts';
import { scratchFolder } from '../base/scratch.ts';
import type { Compiled, CompileRequest } from '../model/compiler.ts';
import type { Language } from '../model/readers.ts';
import { textsAskedFor } from './dependencies.ts';
import { execute } from './process.ts';
import type { FoundReading } from './read-file.ts';

const secondsPerModule = 300;

interface Job extends Pick<CompileRequest, 'page' | 'source'> {
  language: Language;
  /** Changes with the text of the module and of all that it imports. */
  stamp: string;
}

/** Asks compilers about the modules of the sources that have `useCompiler`, and keeps what they said. */
export class Compilations {
  /** By the module's path. */
  readonly results = new Map<string, Compiled>();
  readonly #languages: readonly Language[];
  readonly #stamps = new Map<string, string>();
  #scratch: string | undefined;

  constructor(languages: readonly Language[]) {
    this.#languages = languages;
  }

  /** Compiles what has changed, one module to a core. Returns whether there was anything. */
  async update(
    readings: FoundReading[],
    onProgress?: (done: number, total: number) => void,
  ): Promise<boolean> {
    const queue = this.#jobsFor(readings).filter(
      ({ page, stamp }) => this.#stamps.get(page.file.path) !== stamp,
    );
    const total = queue.length;
    let done = 0;
    const work = async (): Promise<void> => {
      for (let job = queue.shift(); job; job = queue.shift()) {
        await this.#run(job);
        onProgress?.(++done, total);
      }
    };
    await Promise.all(Array.from({ length: Math.min(availableParallelism(), total) }, work));
    return total > 0;
  }

  #jobsFor(readings: FoundReading[]): Job[] {
    const byPath = new Map(readings.map((reading) => [reading.found.path, reading]));
    return readings.flatMap((reading) => {
      const { page, found } = reading;
      // An example or a build script has no API to complete, and often needs packages that are not installed.
      if (!page || !found.source.useCompiler || page.kind === 'fragment' || page.standing === 'auxiliary')
        return [];
      const language = this.#languages.find(({ name }) => name === page.reader);
      return language?.compile
        ? { page, source: found.source, language, stamp: stampOf(reading, byPath) }
        : [];
    });
  }

  async #run({ page, source, language, stamp }: Job): Promise<void> {
    this.#scratch ??= scratchFolder('docmoor-compiler-');
    const folder = mkdtempSync(join(this.#scratch, 'run-'));
    try {
      const result = await language.compile?.({
        page,
        source,
        folder,
        execute: (invocation) => execute(invocation, secondsPerModule),
      });
      if (result) this.results.set(page.file.path, result);
      this.#stamps.set(page.file.path, stamp);
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  }
}

function stampOf(reading: FoundReading, byPath: ReadonlyMap<string, FoundReading>): string {
  // The set grows while it is walked.
  const reached = new Set([reading]);
  for (const { page } of reached) {
    for (const { path } of page?.imports ?? []) {
      const imported = path && byPath.get(path);
      if (imported) reached.add(imported);
    }
  }
  const tables = new Set([...reached].flatMap(({ dependencies }) => dependencies));
  return digest([...new Set([...tables].flatMap(textsAskedFor))].sort());
}
