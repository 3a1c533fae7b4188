import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Exit, Invocation } from '../model/examples.ts';

export const mostOutput = 16 * 1024 * 1024;

/**
 * Runs a program with no shell, in a process group of its own. Nothing in the group outlives it, the time
 * limit, or docmoor. It rejects only if the program cannot be started.
 */
export function execute({ program, args, cwd, env }: Invocation, seconds: number): Promise<Exit> {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...env },
    detached: process.platform !== 'win32',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exit: Exit = { stdout: '', stderr: '' };
  const kill = (): void => (process.platform === 'win32' ? killTree(child) : killGroup(child));
  const stop = (reason: Exit['stopped']): void => {
    exit.stopped ??= reason;
    kill();
    // A process that left the group may still hold the pipes.
    child.stdout.destroy();
    child.stderr.destroy();
  };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (chunk: string) => {
      exit[stream] += chunk;
      if (exit[stream].length > mostOutput) stop('output');
    });
  }
  const timer = setTimeout(stop, seconds * 1000, 'time');
  process.prependListener('exit', kill);
  child.once('exit', kill);

  return new Promise<Exit>((resolve, reject) => {
    child.once('error', reject);
    child.once('close', (status) => resolve({ ...exit, status: status ?? undefined }));
  }).finally(() => {
    clearTimeout(timer);
    process.off('exit', kill);
  });
}

/** Windows has no groups, and finds a process's children only while it runs. */
function killTree(child: ChildProcess): void {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
  spawnSync(taskkill, ['/pid', String(child.pid), '/t', '/f'], { windowsHide: true });
  child.kill('SIGKILL');
}

function killGroup(child: ChildProcess): void {
  if (child.pid === undefined) return;
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // The group is empty.
    child.kill('SIGKILL');
  }
}
