import { existsSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UserError } from '../base/errors.ts';
import { storable } from '../base/file-names.ts';
import { ancestorsOf, isWithin, posixRelative } from '../base/paths.ts';
import type { Settings } from '../options/settings.ts';
import { statOf } from '../sources/disk.ts';
import { filesIn, type Manifest, readManifest } from './output-manifest.ts';

const kindNames = { site: 'a built site', json: 'a JSON export', latex: 'a LaTeX export' } as const;

/** What file managers leave behind. */
const litter = /^(\.DS_Store|Thumbs\.db)$/;

/** Whether a file can be added: nothing has its name, no file has that of its folder, and the system allows it. */
export function hasRoomFor(folder: string, name: string): boolean {
  if (process.platform === 'win32' && storable(name) !== name) return false;
  const path = join(folder, name);
  const nearest = ancestorsOf(path).find((candidate) => existsSync(candidate));
  return nearest !== path && !!nearest && !!statOf(nearest)?.isDirectory();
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
