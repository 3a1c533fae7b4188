import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The names of all that is below a folder and is no folder itself, in order. */
export function filesUnder(folder: string): string[] {
  const namesIn = (prefix: string): string[] =>
    readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? namesIn(`${prefix}${entry.name}/`) : prefix + entry.name,
    );
  return namesIn('').sort();
}

export function readFiles(folder: string): Map<string, Uint8Array> {
  return new Map(filesUnder(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

export function writeFiles(folder: string, files: ReadonlyMap<string, string | Uint8Array>): void {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
