import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from './cli.ts';

export function manualPage(name: string) {
  return readFileSync(join(repositoryRoot, 'content/docs', name), 'utf8');
}

/** A manual page's titled code blocks, by title, for tests to run as they are printed. */
export function printedIn(name: string) {
  const blocks = manualPage(name).matchAll(/^```\w+ title="([^"]+)"\n(.*?)^```$/gms);
  return Object.fromEntries([...blocks].map(([, title, code]) => [title, code]));
}
