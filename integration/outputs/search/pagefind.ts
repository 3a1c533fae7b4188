import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { IndexFile } from 'pagefind';
import { messageOf, UserError } from '../../model/diagnostic.ts';
import type { ProseRecord } from './prose-records.ts';

export interface PagefindJob {
  records: ProseRecord[];
  language: string;
}

/**
 * Indexes the records, and returns the files that a browser needs.
 *
 * Pagefind is a process that is fed through a pipe. A thread of its own keeps that pipe full while this
 * one renders pages, shares no process with other users of the library, and ends if the process dies,
 * which the library does not notice.
 */
export function runPagefind(job: PagefindJob): Promise<IndexFile[]> {
  const script = new URL(`./pagefind-worker${extname(import.meta.url)}`, import.meta.url);
  const worker = new Worker(script, { workerData: job });
  return new Promise((resolve, reject) => {
    let files: IndexFile[] | undefined;
    let reason = 'Its process ended early.';
    worker.on('message', (message) => {
      files = message;
    });
    worker.on('error', (error) => {
      reason = messageOf(error).replace(/\n.*/s, '');
    });
    worker.on('exit', () => {
      if (files) return resolve(files);
      const hint =
        'Install docmoor with its optional dependencies, or set PAGEFIND_BINARY_PATH to a Pagefind that runs here.';
      reject(new UserError(`Pagefind could not make the search index. ${reason}`, hint));
    });
  });
}
