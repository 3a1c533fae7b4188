import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}

/** Writes the files to a new temporary folder, which the caller removes. */
export function createFolder(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'docmoor-test-')));
  writeFiles(root, files);
  return root;
}

export function removeFolder(root: string) {
  rmSync(root, { recursive: true, force: true });
}

/** A folder of files that lasts as long as the running test. */
export function project(files: Files = {}) {
  const root = createFolder(files);
  onTestFinished(() => removeFolder(root));
  return root;
}

/** Every file below a folder, by its path from there. */
export function contentsOf(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}
