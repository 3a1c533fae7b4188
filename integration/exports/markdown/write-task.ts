import type { Settings } from '../../options/settings.ts';
import type { SiteFiles } from '../../site/publisher.ts';
import { Batch, meansOf } from '../../work/batch.ts';
import type { Task } from '../../work/task.ts';

/** A Markdown file as a tree. As JSON that is small to hold, quick to send to a thread, and its own key. */
export interface Unwritten {
  path: string;
  json: string;
}

export const task: Task<null, string, string> = {
  module: import.meta.url,
  threadSize: 15_000_000,
  start: () => write,
};

export async function writeAll(files: Unwritten[], settings: Settings): Promise<SiteFiles> {
  const batch = new Batch(task, { ...meansOf(settings), setup: null, here: write, hasOtherWork: true });
  const texts = files.map(({ path, json }) => ({
    path,
    text: batch.add({ input: json, key: ['markdown', json], size: json.length }),
  }));
  batch.close();
  const written: SiteFiles = new Map();
  for (const { path, text } of texts) written.set(path, await text());
  return written;
}

async function write(json: string): Promise<string> {
  return (await import('./write.ts')).markdownOf(JSON.parse(json));
}
