import { SourceFile } from '../../../model/source-file.ts';
import { tokenize } from '../syntax/lexer.ts';
import type { Tokens } from '../syntax/tokens.ts';

/** Tokenizes Nim that comes from no file. Returns nothing if its quotes or brackets do not pair. */
export function tokenizeText(text: string): Tokens | undefined {
  let isSound = true;
  const tokens = tokenize(new SourceFile('', '', text), () => {
    isSound = false;
  });
  return isSound ? tokens : undefined;
}
