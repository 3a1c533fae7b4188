import { runInNewContext } from 'node:vm';

/**
 * Runs `work`, and returns nothing if it had to be stopped. It is stopped wherever it is, with no `finally`
 * run, so whatever it was changing must be thrown away.
 */
export function within<T>(milliseconds: number, work: () => T): { result: T } | undefined {
  try {
    return { result: runInNewContext('work()', { work }, { timeout: Math.ceil(milliseconds) }) };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return undefined;
  }
}
