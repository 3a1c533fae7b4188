import { groupBy } from '../../../base/collections.ts';
import { locate, SourceFile, type Span } from '../../../model/source-file.ts';
import type { ModuleContents, TopLevel } from '../module/contents.ts';
import { byLikelihood, familyOf, identityOf } from '../module/listed-symbols.ts';
import { pragmaNamed } from '../syntax/bindings.ts';
import type { Declaration } from '../syntax/declarations.ts';
import { tokenize } from '../syntax/lexer.ts';
import { readRoutine } from '../syntax/routines.ts';
import { readSection } from '../syntax/sections.ts';
import { ignore, keyOf, type Tokens, withoutDocs } from '../syntax/tokens.ts';
import { readDescription } from './description.ts';
import type { JsonEntry } from './files.ts';

const sectionKeywords = new Map([
  ['skType', 'type'],
  ['skConst', 'const'],
  ['skLet', 'let'],
  ['skVar', 'var'],
]);

/** What the compiler infers of a routine. */
const effects = new Set(['raises', 'tags', 'forbids']);

/**
 * Adds what `nim jsondoc` knows. A declaration that the source has too gets its inferred effects and
 * resolved types. The others, which macros make, come after them.
 */
export function mergeEntries(contents: ModuleContents, entries: JsonEntry[], file: SourceFile): TopLevel[] {
  const written = contents.declarations;
  const namesakes = groupBy(written, ({ key }) => key);
  const compiled = new Map<TopLevel, Declaration>();
  const generated: TopLevel[] = [];
  for (const entry of entries) {
    // The line number may refer to the macro's module, and so lie past the end of this file.
    const offset = file.offsetAt(entry.line);
    const span = file.span(offset < file.text.length ? offset : 0);
    const declaration = declarationOf(entry, span);
    if (!declaration) continue;
    declaration.name.exported = true;
    const topLevel = { declaration, key: keyOf(declaration.name.token), path: [], pragmas: [] };
    const rivals = namesakes.get(topLevel.key) ?? [];
    const twins = twinsOf(topLevel, entry.line, rivals);
    // Each call of a template declares a routine on the same line, and the entries come in the same order.
    const twin = twins.find((candidate) => !compiled.has(candidate));
    if (twin) compiled.set(twin, declaration);
    if (twins.length === 0)
      generated.push({
        ...topLevel,
        compiled: declaration,
        description: readDescription(entry.description, span),
      });
  }
  return [...written.map((topLevel) => completed(topLevel, compiled.get(topLevel))), ...generated];
}

/** The source's declarations of what an entry describes: by signature, or by line, as the compiler respells types. */
function twinsOf(entry: TopLevel, line: number, namesakes: TopLevel[]): TopLevel[] {
  const candidates = namesakes.filter(
    ({ declaration }) =>
      declaration.name.exported && familyOf(declaration.kind) === familyOf(entry.declaration.kind),
  );
  const isOnLine = ({ declaration }: TopLevel): boolean =>
    [declaration.extent, declaration.name.token].some((span) => locate(span).line === line);
  const alike = candidates.filter((candidate) => identityOf(candidate) === identityOf(entry));
  const onLine = (alike.length > 0 ? alike : candidates).filter(isOnLine);
  return byLikelihood(onLine.length > 0 ? onLine : alike, ({ path }) => path);
}

function completed(topLevel: TopLevel, compiled: Declaration | undefined): TopLevel {
  const { declaration } = topLevel;
  if (!compiled || declaration.is !== 'routine') return topLevel;
  const { pragmas } = declaration.name;
  const inferred = compiled.name.pragmas.filter(({ key }) => effects.has(key) && !pragmaNamed(pragmas, key));
  const name = { ...declaration.name, pragmas: [...pragmas, ...inferred] };
  return { ...topLevel, declaration: { ...declaration, name }, compiled };
}

function declarationOf({ type, code: written }: JsonEntry, span: Span): Declaration | undefined {
  // The compiler numbers the parameters of a routine that a macro made: size`gensym4.
  const code = written.replace(/`gensym\d+/g, '');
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
