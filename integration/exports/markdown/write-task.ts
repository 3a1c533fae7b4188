import type { Settings } from '../../options/settings.ts';
import type { SiteFiles } from '../../site/publisher.ts';
import type { Task } from '../../work/task.ts';
import { Workshop } from '../../work/workshop.ts';

/** A Markdown file as a tree. As JSON that is small to hold, quick to send to a thread, and its own key. */
export interface Unwritten {
  path: string;
  json: string;
}

export const task: Task<null, Unwritten, string> = {
  module: import.meta.url,
  threadSize: 10_000_000,
  start: () => write,
};

export async function writeAll(files: Unwritten[], settings: Settings): Promise<SiteFiles> {
  const started = new Workshop(settings).start(task, {
    jobs: files.map((input) => ({ input, key: ['markdown', input.json], size: input.json.length })),
    setup: null,
    here: write,
    hasOtherWork: true,
  });
  const written: SiteFiles = new Map();
  for (const [{ path }, text] of started) written.set(path, await text());
  return written;
}

async function write({ json }: Unwritten): Promise<string> {
  return (await import('./write.ts')).markdownOf(JSON.parse(json));
}
