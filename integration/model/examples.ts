import type { Excerpt } from './excerpt.ts';
import type { Page } from './page.ts';
import type { ReadContext, SourceSettings } from './readers.ts';
import type { Span } from './source-file.ts';
import type { ApiSymbol } from './symbol.ts';
import type { Example } from './tree.ts';

/** How `docmoor test` runs a language's examples. */
export interface ExampleSupport {
  /** An example goes to the first language that accepts it. One that none accepts is left out. */
  accepts(example: PlacedExample): boolean;
  /** Called once, and only if there are examples to run. It throws if a tool that it needs is missing. */
  start(context: ExampleContext): ExampleRunner | Promise<ExampleRunner>;
}

export interface ExampleRunner {
  /** Groups the examples that can share a compilation. By default each runs alone. */
  batchesOf?(examples: PlacedExample[]): Batch[];
  /** Several batches run at once. If it throws, the whole batch fails with that message. */
  run(batch: Batch): Promise<Attempt>;
}

export interface ExampleContext extends Pick<ReadContext, 'list' | 'read'> {
  /** The command's flags that only a language understands, such as `backend`. */
  flags: Record<string, string | undefined>;
  /** Runs a program with no shell, by default for `--timeout` at most. It rejects if that cannot start. */
  execute(invocation: Invocation, seconds?: number): Promise<Exit>;
  /** Lends an empty folder, which is removed when `work` ends. */
  withFolder<T>(work: (folder: string) => Promise<T>): Promise<T>;
}

/** An example, with where it was found. */
export interface PlacedExample extends Example {
  code: Excerpt;
  /** The language that its code block names. */
  language?: string;
  page: Page & { source?: SourceSettings };
  /** The top-level symbol that it documents, itself or through a member. */
  symbol?: ApiSymbol;
}

export type Batch = [PlacedExample, ...PlacedExample[]];

export interface Attempt {
  results: ExampleResult[];
  /** Examples that must run again, as when an earlier one in the batch ended the program. */
  again?: Batch[];
}

export interface ExampleResult {
  example: PlacedExample;
  outcome: 'passed' | 'failed' | 'skipped';
  /** Examples that fail for one cause share this object, and are reported once. */
  failure?: Failure;
}

export interface Failure extends Pick<Exit, 'status' | 'stopped'> {
  /** The place in the user's file that is to blame. */
  span: Span;
  /** The error, in one line. */
  reason?: string;
  /** What to show of all that was printed. */
  output?: string;
}

export interface Invocation {
  program: string;
  args: string[];
  cwd: string;
  env?: Record<string, string>;
}

export interface Exit {
  /** Absent if a signal ended it. */
  status?: number;
  /** The limit that it was stopped at, if it did not end by itself. */
  stopped?: 'time' | 'output';
  stdout: string;
  stderr: string;
}
