import { groupBy } from '../../../base/collections.ts';
import { isName, keyOf, routineKeywords, type Token, type Tokens } from '../syntax/tokens.ts';
import type { TopLevel } from './contents.ts';

/** Signs that a macro may export a name: it builds the `*`, or parses text that may hold one. */
const exportingWords = new Set(['postfix', 'nnkPostfix', 'parseStmt']);
const declaringWords = new Set([...routineKeywords, 'type', 'const', 'let', 'var']);

/** The macros and templates that may declare public symbols, themselves or through the module's other routines. */
export function generatorsIn(declarations: readonly TopLevel[]): Set<TopLevel> {
  const routines = groupBy(declarations, ({ key }) => key);
  const mayExport = (start: TopLevel): boolean => {
    // The set grows while it is walked.
    const reached = new Set([start]);
    const visit = (tokens: Tokens): boolean =>
      tokens.some((token, index) => {
        if (token.kind === 'name' && start.declaration.kind === 'macro')
          for (const helper of routines.get(keyOf(token)) ?? []) reached.add(helper);
        return exportingWords.has(token.text) || isStarred(tokens, index) || visit(token.children);
      });
    for (const { declaration } of reached) {
      if (declaration.is === 'routine' && visit(declaration.body ?? [])) return true;
    }
    return false;
  };
  const candidates = declarations.filter(
    ({ declaration: { kind } }) => kind === 'macro' || kind === 'template',
  );
  return new Set(candidates.filter(mayExport));
}

/** Tells the star of `proc area*(` or of `Area* =` from that of `width*height`. */
function isStarred(tokens: Tokens, index: number): boolean {
  const { text, spaced } = tokens[index] as Token;
  const name = tokens[index - 1];
  if (text !== '*' || spaced || !isName(name)) return false;
  return (
    declaringWords.has(tokens[index - 2]?.text ?? '') || (name.indent >= 0 && !!tokens[index + 1]?.spaced)
  );
}
