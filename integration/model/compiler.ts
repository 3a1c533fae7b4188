import type { Exit, Invocation } from './examples.ts';
import type { Page } from './page.ts';
import type { SourceSettings } from './readers.ts';

/** One module to ask the compiler about, for the `useCompiler` option. */
export interface CompileRequest {
  /** As the source alone gives it. */
  page: Page;
  source: SourceSettings;
  /** An empty folder outside the project, for all that the compiler writes. It is removed afterwards. */
  folder: string;
  /** Runs a program with no shell, under a time limit. It rejects if the program cannot start. */
  execute(invocation: Invocation): Promise<Exit>;
}

/** What the compiler said of a module, in a form of the language's choosing, or why it gave up. */
export type Compiled = { output: string; error?: undefined } | { error: string; output?: undefined };
