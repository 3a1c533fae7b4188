// How routes use the files that they share with the integration. They import it as `virtual:docmoor/exchange`.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import type { Entry } from '../../site/entry.ts';

export async function readEntry(path: string): Promise<Entry> {
  return deserialize(readFileSync(path));
}

/** Empty if there is no such file. */
export async function readText(path: string): Promise<string> {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

export async function writeText(path: string, text: string): Promise<void> {
  writeFileSync(path, text);
}
