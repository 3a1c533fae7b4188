// The thread that `runPagefind` starts.

import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { parentPort, workerData } from 'node:worker_threads';
import { close, createIndex, type IndexFile } from 'pagefind';
import { giveWayToMainThread } from '../../base/priority.ts';
import type { PagefindJob } from './pagefind.ts';

/** Pagefind's own dialogs and highlighter. */
const unused = /^pagefind-(.*ui|highlight)\./;

async function indexFiles({ records, language }: PagefindJob): Promise<IndexFile[]> {
  const { index } = checked(await createIndex({ forceLanguage: language.toLowerCase() }));
  if (!index) throw new Error('It made no index.');
  // Sent all at once, so that it never waits for the next. It takes them in order.
  await Promise.all(records.map((record) => index.addHTMLFile(record).then(checked)));
  const { files } = checked(await index.getFiles());
  return files
    .filter(({ path }) => !unused.test(path))
    .map(({ path, content }) => ({ path: path.replaceAll('\\', '/'), content }));
}

/** The library returns its errors instead of throwing them. */
function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(response.errors.join(' '));
  return response;
}

// The library kills its process without waiting for it. Calling `ref` keeps this thread alive until it has exited.
let child: ChildProcess | undefined;
subscribe('child_process', (message) => {
  child = (message as { process: ChildProcess }).process;
});

// Pagefind's process inherits it.
giveWayToMainThread();
indexFiles(workerData)
  .finally(() => close().then(() => child?.ref()))
  .then((files) => parentPort?.postMessage(files));
