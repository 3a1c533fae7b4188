import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import { scratchFolder } from '../../base/scratch.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { Attempt, Batch, ExampleContext, ExampleResult, ExampleRunner } from '../../model/examples.ts';
import { execute } from '../../read/process.ts';
import { examplesByLanguage } from './collect.ts';

export interface RunOptions extends Pick<ExampleContext, 'flags'> {
  /** The time limit of each command. */
  seconds: number;
  jobs: number;
  onProgress(done: number, total: number): void;
}

interface Job {
  runner: ExampleRunner;
  batch: Batch;
}

/** Has each language run its examples, `jobs` batches at a time. */
export async function runExamples(site: LinkedSite, options: RunOptions): Promise<ExampleResult[]> {
  const queue = await jobsFor(site, contextFor(site, options));
  const total = queue.flatMap(({ batch }) => batch).length;
  const all: ExampleResult[] = [];
  const work = async (): Promise<void> => {
    for (let job = queue.shift(); job; job = queue.shift()) {
      const { runner } = job;
      const { results, again = [] } = await attempt(job);
      queue.unshift(...again.map((batch) => ({ runner, batch })));
      all.push(...results);
      options.onProgress(all.length, total);
    }
  };
  options.onProgress(0, total);
  await Promise.all(Array.from({ length: Math.min(options.jobs, queue.length) }, work));
  return all;
}

async function jobsFor(site: LinkedSite, context: ExampleContext): Promise<Job[]> {
  const jobs: Job[] = [];
  for (const [support, examples] of examplesByLanguage(site)) {
    const runner = await support.start(context);
    const batches = runner.batchesOf?.(examples) ?? examples.map((example): Batch => [example]);
    for (const batch of batches) jobs.push({ runner, batch });
  }
  return jobs;
}

async function attempt({ runner, batch }: Job): Promise<Attempt> {
  try {
    return await runner.run(batch);
  } catch (error) {
    // The usual cause is a program that cannot start, such as one compiled for another platform.
    const failure = { span: batch[0].code.spanOf(0), reason: messageOf(error) };
    return { results: batch.map((example) => ({ example, outcome: 'failed', failure })) };
  }
}

function contextFor({ files }: LinkedSite, { flags, seconds }: RunOptions): ExampleContext {
  const scratch = scratchFolder('docmoor-examples-');
  return {
    flags,
    list: (folder) => files.list(folder),
    read: (path) => files.load(path).file,
    execute: (invocation, limit = seconds) => execute(invocation, limit),
    async withFolder(work) {
      const folder = mkdtempSync(join(scratch, 'run-'));
      try {
        return await work(folder);
      } finally {
        rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      }
    },
  };
}
