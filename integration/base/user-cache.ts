import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where docmoor keeps what it has fetched, for all of a user's projects. */
export function userCacheFolder(name: string): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === 'darwin' ? join('Library', 'Caches') : '.cache';
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), usual), 'docmoor', name);
}
