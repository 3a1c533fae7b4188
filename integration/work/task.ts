import type { Key } from './cache.ts';

/**
 * A kind of work that turns plain data into plain data. So any thread can do it, and its results can be kept.
 * `Setup` is what all the jobs of a batch have in common.
 */
export interface Task<Setup, Input, Output> {
  /** The URL of a module that exports this as `task`, for a thread to import. */
  module: string;
  /** How much input, in characters, is worth a further thread: about a second's work. */
  threadSize: number;
  /** Prepares a thread, and returns what does one job in it. */
  start(setup: Setup): (input: Input) => Output | Promise<Output>;
  /** Whether another run would get the same result. By default it would. */
  isRepeatable?(output: Output): boolean;
}

export interface Job<Input> {
  input: Input;
  key: Key;
  /** In characters. */
  size: number;
}
