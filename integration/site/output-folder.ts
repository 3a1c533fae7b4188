import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as v from 'valibot';
import { UserError } from '../base/errors.ts';
import { isWithin, posixRelative } from '../base/paths.ts';
import type { Settings } from '../options/settings.ts';
import { manifestName } from '../sources/discover.ts';
import { statOf } from '../sources/disk.ts';
import type { SiteFiles } from './publisher.ts';

const manifestSchema = v.object({
  version: v.literal(1),
  kind: v.picklist(['site', 'json', 'latex']),
  base: v.string(),
  files: v.array(v.string()),
});

const kindNames = { site: 'a built site', json: 'a JSON export', latex: 'a LaTeX export' } as const;

/** What docmoor wrote to a folder, which is all that it will ever delete there. */
export type Manifest = v.InferOutput<typeof manifestSchema>;

/** What file managers leave behind. */
const litter = /^(\.DS_Store|Thumbs\.db)$/;

export function writeFiles(folder: string, files: SiteFiles): void {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export function writeManifest(folder: string, base: string, kind: Manifest['kind'] = 'site'): void {
  const manifest: Manifest = { version: 1, kind, base, files: filesIn(folder) };
  writeFileSync(join(folder, manifestName), JSON.stringify(manifest));
}

export function readManifest(folder: string): Manifest | undefined {
  try {
    return v.parse(manifestSchema, JSON.parse(readFileSync(join(folder, manifestName), 'utf8')));
  } catch {
    return undefined;
  }
}

/** Refuses a folder that is, or holds, the project or a source. */
export function refuseToErase(folder: string, { root, sources }: Settings): void {
  if (!statOf(folder)) return;
  const real = realpathSync.native(folder);
  const held = [root, ...sources.map(({ path }) => path)].find((path) => {
    return isWithin(folder, path) || (statOf(path) && isWithin(real, realpathSync.native(path)));
  });
  if (!held) return;
  const what = held === root ? 'the project' : `the source ${posixRelative(root, held)}`;
  throw new UserError(
    `The output folder ${folder} holds ${what}, and would be emptied.`,
    'Choose a folder of its own.',
  );
}

export interface Replacement {
  kind?: Manifest['kind'];
  /** Whether the caller will carry over a file that docmoor did not write. */
  isKept?: (name: string) => boolean;
}

/** Also refuses a folder with other output, or with files that docmoor did not write. Returns those to keep. */
export function refuseToReplace(
  folder: string,
  settings: Settings,
  { kind = 'site', isKept = () => false }: Replacement = {},
): string[] {
  refuseToErase(folder, settings);
  const stats = statOf(folder);
  if (!stats) return [];
  if (!stats.isDirectory()) throw new UserError(`The output folder ${folder} is a file.`, 'Choose a folder.');
  const manifest = readManifest(folder);
  if (manifest && manifest.kind !== kind) {
    throw new UserError(
      `The output folder ${folder} holds ${kindNames[manifest.kind]}.`,
      'Choose another with --out.',
    );
  }
  const written = new Set(manifest?.files);
  const others = filesIn(folder).filter((name) => !written.has(name) && !litter.test(basename(name)));
  const foreign = others.filter((name) => !isKept(name));
  if (foreign.length === 0) return others;
  const examples = foreign.slice(0, 3).join(', ') + (foreign.length > 3 ? ', …' : '');
  throw new UserError(
    `The output folder ${folder} has files that docmoor did not write: ${examples}.`,
    'Nothing was deleted. Move them away, or choose another folder with --out.',
  );
}

/** Puts a finished folder in the place of the old one, which stays whole until the last moment. */
export function replaceFolder(folder: string, finished: string): void {
  const target = statOf(folder) ? realpathSync.native(folder) : folder;
  mkdirSync(target, { recursive: true });
  const [next, old] = ['next', 'old'].map((role) =>
    join(dirname(target), `.${basename(target)}.docmoor-${role}`),
  ) as [string, string];
  try {
    for (const leftover of [next, old]) remove(leftover);
    move(finished, next);
  } catch {
    // The folder above is not ours to write to.
    remove(next);
    replaceContents(target, finished);
    return;
  }
  if (tryRename(target, old)) renameSync(next, target);
  else replaceContents(target, next);
  for (const leftover of [next, old]) remove(leftover);
}

/** For a folder that cannot be renamed, such as a container's mounted volume. */
function replaceContents(target: string, finished: string): void {
  const kept = new Set(filesIn(finished));
  const stale = filesIn(target).filter((name) => !kept.has(name));
  cpSync(finished, target, { recursive: true });
  for (const name of stale) remove(join(target, name));
}

function move(from: string, to: string): void {
  if (!tryRename(from, to)) cpSync(from, to, { recursive: true });
}

function tryRename(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}

function remove(path: string): void {
  rmSync(path, { recursive: true, force: true });
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => posixRelative(folder, join(entry.parentPath, entry.name)))
    .filter((name) => name !== manifestName)
    .sort();
}
