import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from './cli.ts';

export function manualPage(name: string) {
  return readFileSync(join(repositoryRoot, 'content/docs', name), 'utf8');
}

/** A manual page's code blocks, in their order, for tests to run as they are printed. */
export function blocksIn(name: string) {
  const blocks = manualPage(name).matchAll(/^```(\w+)(?: title="([^"]+)")?\n(.*?)^```$/gms);
  return [...blocks].map(([, language, title, code]) => ({ language, title, code }));
}

/** The blocks that have a title, by title. */
export function printedIn(name: string) {
  return Object.fromEntries(blocksIn(name).flatMap(({ title, code }) => (title ? [[title, code]] : [])));
}
