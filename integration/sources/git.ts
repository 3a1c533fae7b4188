import { execFileSync } from 'node:child_process';

/** What a git command prints, or nothing if it fails. Use none that reaches the network or runs a hook. */
export function askGit(folder: string, ...command: string[]): string | undefined {
  // A repository's own config could name a program as its file-system monitor.
  const args = ['-c', 'core.fsmonitor=false', ...command];
  try {
    return (
      execFileSync('git', args, {
        cwd: folder,
        encoding: 'utf8',
        stdio: 'pipe',
        maxBuffer: 2 ** 28,
      }).trim() || undefined
    );
  } catch {
    return undefined;
  }
}
