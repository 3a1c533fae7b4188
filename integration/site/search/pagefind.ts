import { extname } from 'node:path';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import type { IndexFile } from 'pagefind';
import { messageOf, UserError } from '../../base/errors.ts';
import type { Cache } from '../../work/cache.ts';
import type { ProseRecord } from './prose-records.ts';

export interface PagefindJob {
  records: ProseRecord[];
  language: string;
}

/** Indexes the records, and returns the files that a browser needs. */
export async function runPagefind(job: PagefindJob, cache: Cache): Promise<IndexFile[]> {
  const key = ['pagefind', JSON.stringify(job)];
  const kept = cache.get<IndexFile[]>(key);
  if (kept) return kept;
  const files = await indexInThread(job);
  cache.set(key, files);
  return files;
}

/**
 * Pagefind is a process that is fed through a pipe. A thread of its own keeps that pipe full while this
 * one renders pages, shares no process with other users of the library, and ends if the process dies,
 * which the library does not notice.
 */
async function indexInThread(job: PagefindJob): Promise<IndexFile[]> {
  const script = new URL(`./pagefind-worker${extname(import.meta.url)}`, import.meta.url);
  const worker = new Worker(script, { workerData: job, stderr: true });
  let files: IndexFile[] | undefined;
  let failure: string | undefined;
  worker.on('message', (message) => {
    files = message;
  });
  worker.on('error', (error) => {
    failure = messageOf(error);
  });
  const [logged] = await Promise.all([text(worker.stderr), new Promise((end) => worker.on('exit', end))]);
  if (files) return files;
  // When the process cannot start, the real cause is in the library's log, not in the error that it throws.
  const [reason] = (logged || failure || 'its process ended early.').split('\n');
  throw new UserError(
    `Pagefind could not make the search index: ${reason}`,
    'Install docmoor with its optional dependencies, or set PAGEFIND_EXTENDED_BINARY_PATH to a Pagefind that runs here.',
  );
}
