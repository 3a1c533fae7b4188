import { createHash } from 'node:crypto';
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from './errors.ts';

const own = new Set<string>();

/**
 * A new folder that is removed when the process ends. A killed process cannot do that, so the name says
 * whose it is, as in `docmoor-pages-MACHINE-PID-x7Gh2k`, and the next run removes it.
 */
export function scratchFolder(prefix: `docmoor-${string}`, parent: string = tmpdir()): string {
  mkdirSync(parent, { recursive: true });
  const machine = machineId();
  attempt(() => removeAbandoned(parent, machine));
  const folder = realpathSync(mkdtempSync(join(parent, `${prefix}${machine}-${process.pid}-`)));
  if (own.size === 0) process.once('exit', () => own.forEach(remove));
  own.add(folder);
  return folder;
}

/** Where to make a folder that will be moved into place. A scratch folder itself would be closed to a web server. */
export function scratchOutput(parent?: string): string {
  return join(scratchFolder('docmoor-', parent), 'output');
}

/** Writes a scratch file that another process may be reading, so that it appears whole. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  writeFileSync(`${path}.draft`, bytes);
  renameSync(`${path}.draft`, path);
}

function removeAbandoned(parent: string, machine: string): void {
  const pattern = new RegExp(String.raw`^docmoor-(?:[a-z]+-)?${machine}-(\d+)-\w{6}$`);
  for (const name of readdirSync(parent)) {
    const pid = pattern.exec(name)?.[1];
    if (pid && !isRunning(Number(pid)) && isOwnFolder(join(parent, name))) remove(join(parent, name));
  }
}

/** Containers can share a folder, and a process id means nothing outside its own. */
function machineId(): string {
  const container = attempt(() => readlinkSync('/proc/self/ns/pid')) ?? '';
  return createHash('sha256').update(`${hostname()} ${container}`).digest('hex').slice(0, 8);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

function isOwnFolder(path: string): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return !!stats?.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid);
}

function remove(folder: string): void {
  attempt(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
}
