import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestorsOf } from '../base/paths.ts';
import { statOf } from './project-files.ts';

/** The `.nimble` file of the package that a file belongs to: as for the compiler, the nearest one above it. */
export function nimbleFileFor(path: string): string | undefined {
  for (const folder of ancestorsOf(dirname(path))) {
    const found = namesIn(folder)
      .filter((name) => /.\.nimble$/.test(name))
      .map((name) => join(folder, name))
      .find((candidate) => statOf(candidate)?.isFile());
    if (found) return found;
  }
  return undefined;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
