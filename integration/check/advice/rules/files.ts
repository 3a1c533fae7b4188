import { basename, dirname } from 'node:path';
import { extensionOf, stemOf } from '../../../base/paths.ts';
import { looseKey } from '../../../base/text.ts';
import type { Catalogue } from '../catalogue.ts';
import { best, certain, type Guess, suggest } from '../guess.ts';
import { isMisspelt } from '../words.ts';

/** An image, a download or an include. */
export interface LostFile {
  /** Where it was expected. Absolute. */
  onDisk: string;
  catalogue: Catalogue;
}

/** The same name and format: in its own folder, or else in one of the same name, or else in any. */
export function movedFile({ onDisk, catalogue }: LostFile): Guess<string> {
  const namesakes = catalogue.files().get(keyOf(onDisk));
  const alike = namesakes.filter((path) => extensionOf(path) === extensionOf(onDisk));
  const nearest = best(alike, (path) => dirname(path) === dirname(onDisk));
  return certain(best(nearest, (path) => basename(dirname(path)) === basename(dirname(onDisk))));
}

export function misspeltFile({ onDisk, catalogue }: LostFile): Guess<string> {
  const near = catalogue.files().near(keyOf(onDisk));
  const beside = near.filter(
    (path) => dirname(path) === dirname(onDisk) && extensionOf(path) === extensionOf(onDisk),
  );
  return certain(beside.filter((path) => isMisspelt(keyOf(onDisk), keyOf(path))));
}

export function similarFile({ onDisk, catalogue }: LostFile): Guess<string> {
  return suggest(catalogue.filesIn(dirname(onDisk)).like(keyOf(onDisk)));
}

function keyOf(path: string): string {
  return looseKey(stemOf(path));
}
