import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digest } from '../base/digest.ts';
import { filesUnder } from '../base/files.ts';

let own: string | undefined;

/**
 * Stands for all the code that works on a project: Node, docmoor and its libraries. A version number
 * would not do, as an install from git keeps the same one from commit to commit.
 */
export function fingerprintFor(root: string): string {
  own ??= digest([process.version, ...ownCode(), ...libraryManifests(import.meta.url)]);
  // An optional peer may be installed in the project instead of beside docmoor.
  return digest([own, ...libraryManifests(join(root, 'package.json'))]);
}

function ownCode(): string[] {
  const folder = fileURLToPath(new URL('..', import.meta.url));
  return filesUnder(folder)
    .filter((name) => /(?<!\.d)\.[jt]s$/.test(name))
    .map((name) => readFileSync(join(folder, name), 'latin1'));
}

/** The `package.json` of each of docmoor's libraries that a module at `from` could import. */
function libraryManifests(from: string): string[] {
  const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  // The compiler is TypeDoc's peer, not docmoor's.
  const names = [...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }), 'typescript'];
  const folders = createRequire(from).resolve.paths('library') ?? [];
  return folders
    .filter(existsSync)
    .flatMap((folder) => names.map((name) => join(folder, name, 'package.json')))
    .filter(existsSync)
    .map((path) => readFileSync(path, 'latin1'));
}
