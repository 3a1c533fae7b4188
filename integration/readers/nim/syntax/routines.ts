import { isDeclarable, readBindings, readPragmas } from './bindings.ts';
import type { Routine } from './declarations.ts';
import { parameterNotes } from './parameter-notes.ts';
import {
  find,
  isDoc,
  type Report,
  routineKeywords,
  spanOf,
  syntaxError,
  type Token,
  type Tokens,
  withoutDocs,
} from './tokens.ts';

/**
 * keyword name `*`? `{pattern}`? `[generics]`? `(parameters)`? (`:` result)? `{.pragmas.}`? (`=` body)?
 */
export function readRoutine(statement: Tokens, report: Report): Routine | undefined {
  const equals = find(statement, '=');
  const header = withoutDocs(statement.slice(0, equals));
  const [keyword, name] = header;
  if (!keyword) return undefined;
  if (!name || !isDeclarable(name)) {
    const hint = 'Name it. An operator or a keyword needs backticks.';
    report(syntaxError(name ?? keyword, `This ${keyword.text} has no name.`, hint));
    return undefined;
  }

  let at = 2;
  const take = (text: string): Token | undefined => (header[at]?.text === text ? header[at++] : undefined);
  const exported = take('*') !== undefined;
  take('{');
  const generics = take('[')?.children ?? [];
  const parameters = take('(')?.children ?? [];
  const result = take(':') ? header.slice(at, resultEnd(header, at)) : [];
  at += result.length;
  const pragmas = readPragmas(take('{.'));
  const stray = header[at];
  if (stray) {
    const message = `The header of ${name.text} cannot go on with ${stray.text}.`;
    report(syntaxError(stray, message, 'If the body starts here, put = before it.'));
  }
  return {
    is: 'routine',
    kind: keyword.text,
    name: { token: name, exported, pragmas },
    extent: spanOf(keyword, statement.at(-1)),
    generics: readBindings(generics),
    parameters: readBindings(parameters),
    notes: [generics, parameters].flatMap(parameterNotes),
    result,
    comments: statement.slice(0, equals).filter(isDoc),
    body: equals < statement.length ? statement.slice(equals + 1) : undefined,
  };
}

/** In `: proc () {.closure.} {.inline.}`, the first pragma list belongs to the result. */
function resultEnd(header: Tokens, start: number): number {
  let openRoutines = 0;
  for (let index = start; index < header.length; index++) {
    const { text, indent, kind } = header[index] as Token;
    const previous = header[index - 1];
    if (routineKeywords.has(text)) openRoutines++;
    else if (text === '{.' && openRoutines-- === 0) return index;
    const startsBody =
      indent >= 0 && kind !== 'group' && (previous?.kind === 'name' || previous?.kind === 'group');
    if (startsBody) return index;
  }
  return header.length;
}
