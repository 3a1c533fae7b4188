import { basename, dirname } from 'node:path';
import { extensionOf, stemOf } from '../../base/paths.ts';
import type { Catalogue } from './catalogue.ts';
import { best, firstGuess, type Guess, guessOf } from './guess.ts';
import { looseKey } from './words.ts';

/** Seeks the image, download or include that was expected at an absolute path. */
export function guessFile(path: string, catalogue: Catalogue): Guess<string> {
  const [folder, key, extension] = [dirname(path), looseKey(stemOf(path)), extensionOf(path)];
  const isBeside = (other: string): boolean => dirname(other) === folder;
  const isAlike = (other: string): boolean => extensionOf(other) === extension;
  const namesakes = catalogue.filesCalled(key);
  return firstGuess(
    () => guessOf(namesakes.filter((other) => isBeside(other) && isAlike(other))),
    () => {
      const moved = namesakes.filter(isAlike);
      return guessOf(best(moved, (other) => Number(basename(dirname(other)) === basename(folder))));
    },
    () => guessOf(catalogue.filesOneSlipFrom(key).filter((other) => isBeside(other) && isAlike(other))),
    () => guessOf(catalogue.filesLike(key, folder), false),
  );
}
