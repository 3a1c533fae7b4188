import type { ReadContext } from '../../../model/readers.ts';
import { locate, SourceFile, type Span } from '../../../model/source-file.ts';
import type { ModuleContents, TopLevel } from '../module/contents.ts';
import { identityOf } from '../module/public-symbols.ts';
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
export function generatedDeclarations(
  contents: ModuleContents,
  path: string,
  context: ReadContext,
): TopLevel[] {
  const { file } = context;
  const written = new Set(
    contents.declarations.filter(({ declaration }) => declaration.name.exported).flatMap(keysOf),
  );
  return jsonEntriesFor(path, context).flatMap((entry) => {
    // The line number may refer to the macro's module, and so lie past the end of this file.
    const offset = file.offsetAt(entry.line);
    const span = file.span(offset < file.text.length ? offset : 0);
    const declaration = declarationOf(entry, span);
    if (!declaration) return [];
    declaration.name.exported = true;
    const topLevel = { declaration, key: keyOf(declaration.name.token), path: [], pragmas: [] };
    if (keysOf(topLevel).some((key) => written.has(key))) return [];
    return { ...topLevel, description: readDescription(entry.description, span) };
  });
}

/** Keys that identify a symbol: its signature, and its line, since the compiler may respell signatures. */
function keysOf(topLevel: TopLevel): string[] {
  const { key, declaration } = topLevel;
  return [`${key} ${identityOf(topLevel)}`, `${key} at ${locate(declaration.extent).line}`];
}

function declarationOf({ type, code }: JsonEntry, span: Span): Declaration | undefined {
  const keyword = sectionKeywords.get(type);
  const tokens = movedTo(
    span,
    tokenize(new SourceFile('', '', keyword ? `${keyword} ${code}` : code), ignore),
  );
  return keyword ? readSection(tokens, ignore)[0] : readRoutine(tokens, ignore);
}

/** Points every token at `span` and drops comments, because generated code is in no source file. */
function movedTo(span: Span, tokens: Tokens): Tokens {
  const file = SourceFile.of(span.file);
  return withoutDocs(tokens).map((token) => ({
    ...token,
    ...span,
    file,
    children: movedTo(span, token.children),
  }));
}
