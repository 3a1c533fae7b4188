import type { ReadContext } from '../../../model/readers.ts';
import { locate, SourceFile, type Span } from '../../../model/source-file.ts';
import { identityOf } from '../module/entries.ts';
import type { Outline, Placed } from '../module/outline.ts';
import type { Declaration } from '../syntax/declarations.ts';
import { tokenize } from '../syntax/lexer.ts';
import { readRoutine } from '../syntax/routines.ts';
import { readSection } from '../syntax/sections.ts';
import { ignore, keyOf, type Tokens, withoutDocs } from '../syntax/tokens.ts';
import { readDescription } from './description.ts';
import { type JsonEntry, jsonEntriesFor } from './files.ts';

const sectionKeywords = new Map([
  ['skType', 'type'],
  ['skConst', 'const'],
  ['skLet', 'let'],
  ['skVar', 'var'],
]);

/** The declarations that `nim jsondoc` saw and the source does not show: those that macros make. */
export function generatedDeclarations(outline: Outline, path: string, context: ReadContext): Placed[] {
  const { file } = context;
  const written = new Set(
    outline.declarations.filter(({ declaration }) => declaration.name.exported).flatMap(marksOf),
  );
  return jsonEntriesFor(path, context).flatMap((entry) => {
    // The line may be one of the macro's own module.
    const offset = file.offsetAt(entry.line);
    const span = file.span(offset < file.text.length ? offset : 0);
    const declaration = declarationOf(entry, span);
    if (!declaration) return [];
    declaration.name.exported = true;
    const placed = { declaration, key: keyOf(declaration.name.token), path: [], pragmas: [] };
    if (marksOf(placed).some((mark) => written.has(mark))) return [];
    return { ...placed, description: readDescription(entry.description, span) };
  });
}

/** The compiler may respell a signature, so one name on one line is also the same symbol. */
function marksOf(placed: Placed): string[] {
  const { key, declaration } = placed;
  return [`${key} ${identityOf(placed)}`, `${key} at ${locate(declaration.extent).line}`];
}

function declarationOf({ type, code }: JsonEntry, span: Span): Declaration | undefined {
  const keyword = sectionKeywords.get(type);
  const tokens = movedTo(
    span,
    tokenize(new SourceFile('', '', keyword ? `${keyword} ${code}` : code), ignore),
  );
  return keyword ? readSection(tokens, ignore)[0] : readRoutine(tokens, ignore);
}

/** The code is in none of the user's files, so all of it stands at one place, without its comments. */
function movedTo(span: Span, tokens: Tokens): Tokens {
  const file = SourceFile.of(span.file);
  return withoutDocs(tokens).map((token) => ({
    ...token,
    ...span,
    file,
    children: movedTo(span, token.children),
  }));
}
