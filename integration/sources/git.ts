import { execFileSync } from 'node:child_process';

/**
 * A repository's own config could name a program as its file-system monitor, and a partial clone
 * would fetch what it lacks.
 */
const precautions = ['-c', 'core.fsmonitor=false', '-c', 'protocol.allow=never'];

/** What a git command prints. It throws if the command fails. Use none that runs a hook. */
export function runGit(folder: string, command: string[], input?: string): Buffer {
  return execFileSync('git', [...precautions, ...command], {
    cwd: folder,
    input,
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });
}

/** What a git command prints, as text, or nothing if it fails. */
export function askGit(folder: string, ...command: string[]): string | undefined {
  try {
    return runGit(folder, command).toString().trim() || undefined;
  } catch {
    return undefined;
  }
}
