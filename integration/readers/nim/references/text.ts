import { SourceFile } from '../../../model/source-file.ts';
import { tokenize } from '../syntax/lexer.ts';
import type { Tokens } from '../syntax/tokens.ts';

/** The tokens of a scrap of Nim that is in no file, or nothing if its quotes or brackets do not pair. */
export function tokenizeText(text: string): Tokens | undefined {
  let isSound = true;
  const tokens = tokenize(new SourceFile('', '', text), () => {
    isSound = false;
  });
  return isSound ? tokens : undefined;
}
