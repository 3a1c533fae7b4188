import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { attempt } from '../base/errors.ts';
import { filesUnder } from '../base/files.ts';
import { manifestName } from '../sources/discover.ts';

const manifestSchema = v.object({
  version: v.literal(1),
  kind: v.picklist(['site', 'json', 'latex']),
  base: v.string(),
  files: v.array(v.string()),
});

/** What docmoor wrote to a folder, which is all that it will ever delete there. */
export type Manifest = v.InferOutput<typeof manifestSchema>;

/** Where the new files and the old ones wait while a folder is replaced. */
export const waitingRooms = { next: '.docmoor-next', old: '.docmoor-old' };

export function writeManifest(folder: string, base: string, kind: Manifest['kind'] = 'site'): void {
  const manifest: Manifest = { version: 1, kind, base, files: filesIn(folder) };
  writeFileSync(join(folder, manifestName), JSON.stringify(manifest));
}

export function readManifest(folder: string): Manifest | undefined {
  return attempt(() => parseManifest(readFileSync(join(folder, manifestName), 'utf8')));
}

export function parseManifest(text: string): Manifest {
  return v.parse(manifestSchema, JSON.parse(text));
}

/** The files of an output folder, without docmoor's own bookkeeping. */
export function filesIn(folder: string): string[] {
  const bookkeeping = [manifestName, ...Object.values(waitingRooms)];
  return filesUnder(folder).filter((name) => !bookkeeping.includes(name.replace(/\/.*/, '')));
}
