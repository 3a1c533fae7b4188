import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The compiled command, as users run it. */
export const docmoorBin =
  process.env.DOCMOOR_BIN ?? fileURLToPath(new URL('../dist/cli/bin.js', import.meta.url));

export interface Measurement {
  seconds: number;
  status: number;
  stderr: string;
  /** The most that the process and its children held at once. Zero where there is no `/proc`. */
  peakBytes: number;
  remark?: string;
}

export async function measure(command: string, args: string[], cwd: string): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  let stderr = '';
  let peakBytes = 0;
  child.stderr.setEncoding('utf8').on('data', (chunk) => {
    stderr += chunk;
  });
  const sampler = setInterval(() => {
    peakBytes = Math.max(peakBytes, residentBytes(String(child.pid)));
  }, 50);
  try {
    const [status] = await once(child, 'close');
    return { seconds: (performance.now() - start) / 1000, status, stderr, peakBytes };
  } finally {
    clearInterval(sampler);
  }
}

function residentBytes(pid: string): number {
  try {
    const kilobytes = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return children.reduce((sum, child) => sum + residentBytes(child), kilobytes * 1024);
  } catch {
    return 0;
  }
}

export async function measureNode(args: string[], cwd: string): Promise<Measurement> {
  const result = await measure(process.execPath, args, cwd);
  // A check that has findings ends with 1.
  if (result.status !== 0 && result.status !== 1) throw new Error(`${args[0]} failed:\n${result.stderr}`);
  return result;
}

/** The median run of each kind of work. They take turns, so that a slow spell of the machine falls on all alike. */
export async function inTurns(
  kinds: Map<string, () => Promise<Measurement>>,
  runs: number,
): Promise<Map<string, Measurement>> {
  const results = new Map<string, Measurement[]>();
  for (let run = 0; run < runs; run++)
    for (const [name, work] of kinds) results.set(name, [...(results.get(name) ?? []), await work()]);
  return new Map([...results].map(([name, all]) => [name, median(all, ({ seconds }) => seconds)]));
}

export function median<T>(values: T[], sizeOf: (value: T) => number): T {
  const middle = values.toSorted((a, b) => sizeOf(a) - sizeOf(b))[values.length >> 1];
  if (middle === undefined) throw new Error('nothing was measured');
  return middle;
}
