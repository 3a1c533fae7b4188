import { execFileSync } from 'node:child_process';
import { extname } from 'node:path';
import { type Measurement, measure } from './measure.ts';

const commands = new Map([
  ['.nim', ['doc', '--docCmd:skip']],
  ['.md', ['md2html']],
  ['.rst', ['rst2html']],
]);

/** Times the `nim` on PATH: two processes at a time, examples skipped, and an index pass first where it has one. */
export async function timeNimDoc(files: string[], cwd: string, out: string): Promise<Measurement> {
  const version = /\d+\.\d+\.\d+/.exec(execFileSync('nim', ['--version'], { encoding: 'utf8' }))?.[0] ?? '';
  const hasIndexPass = /--index:\S*only/.test(execFileSync('nim', ['--fullhelp'], { encoding: 'utf8' }));
  const passes = hasIndexPass ? ['--index:only', '--index:off'] : ['--index:on'];
  const failed = new Set<string>();
  const start = performance.now();
  for (const pass of passes) {
    const queue = files.values();
    const work = async (): Promise<void> => {
      for (const file of queue) {
        const flags = [pass, '--hints:off', '--warnings:off', `--outdir:${out}`, `--nimcache:${out}/cache`];
        const { status } = await measure(
          'nim',
          [...(commands.get(extname(file)) ?? []), ...flags, file],
          cwd,
        );
        if (status !== 0) failed.add(file);
      }
    };
    await Promise.all([work(), work()]);
  }
  const remark = `version ${version}; passes: ${passes.length}; files that it failed on: ${failed.size}`;
  return { seconds: (performance.now() - start) / 1000, status: 0, stderr: '', peakBytes: 0, remark };
}
