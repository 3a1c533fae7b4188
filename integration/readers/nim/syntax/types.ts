import { isDeclarable, readBindings, readPragmas } from './bindings.ts';
import type { TypeDefinition } from './declarations.ts';
import { readEnumValues, readFields, readTupleFields } from './members.ts';
import {
  find,
  isDoc,
  type Report,
  spanOf,
  syntaxError,
  type Token,
  type Tokens,
  withoutDocs,
} from './tokens.ts';

type Definition = Pick<TypeDefinition, 'head' | 'form' | 'parts' | 'requirements' | 'comments'>;

const modifiers = new Set(['ref', 'ptr', 'distinct']);
const forms = ['object', 'enum', 'tuple', 'concept'] as const;

/** One item of a `type` section: name `*`? `[generics]`? `{.pragmas.}`? (`=` definition)? */
export function readType(item: Tokens, report: Report): TypeDefinition | undefined {
  const [first] = item;
  if (!first) return undefined;
  const equals = find(item, '=');
  const header = item.slice(0, equals);
  // `package.Name` completes a type that was declared forward.
  const token = header[1]?.text === '.' ? header[2] : first;
  if (!token || !isDeclarable(token)) {
    const hint = 'Start it with a name, or indent it as the rest of its declaration.';
    report(syntaxError(first, 'This type has no name.', hint));
    return undefined;
  }
  const part = (text: string): Token | undefined => header[find(header, text)];
  const stray = part(':') ?? (equals === item.length - 1 ? item[equals] : undefined);
  if (stray) {
    report(
      syntaxError(stray, `The type ${token.text} has no definition.`, 'Write it as `Name = definition`.'),
    );
  }
  const definition = readDefinition(item.slice(equals + 1), report);
  // Before Nim 1.0, the pragmas stood after `object`.
  const latePragmas = definition.form && definition.head[find(definition.head, '{.')];
  return {
    is: 'type',
    kind: 'type',
    name: { token, exported: !!part('*'), pragmas: readPragmas(part('{.') ?? latePragmas) },
    extent: spanOf(first, item.at(-1)),
    generics: readBindings(part('[')?.children ?? []),
    head: definition.head.filter((token) => token !== latePragmas),
    form: definition.form,
    parts: definition.parts,
    requirements: definition.requirements,
    comments: [...header.filter(isDoc), ...definition.comments],
  };
}

function readDefinition(tokens: Tokens, report: Report): Definition {
  const formAt = tokens.findIndex((token) => !isDoc(token) && !modifiers.has(token.text));
  const form = forms.find((keyword) => keyword === tokens[formAt]?.text);
  const next = tokens[formAt + 1];
  const alias = { head: withoutDocs(tokens), parts: [], requirements: [], comments: tokens.filter(isDoc) };
  // `object | tuple` is a type class.
  if (!form || next?.kind === 'operator' || next?.text === 'or') return { ...alias, form: undefined };
  if (form === 'tuple' && next?.text === '[')
    return { ...alias, form, parts: readTupleFields(next.children) };

  const bodyAt = bodyStart(tokens, formAt, form);
  const head = withoutDocs(tokens.slice(0, bodyAt));
  const { body, comments } = takeOwnComments(tokens.slice(bodyAt), form);
  const own = { head, form, comments: [...tokens.slice(0, bodyAt).filter(isDoc), ...comments] };
  if (form === 'concept') return { ...own, parts: [], requirements: withoutDocs(body) };
  return {
    ...own,
    parts: form === 'enum' ? readEnumValues(body) : readFields(body, report),
    requirements: [],
  };
}

function bodyStart(tokens: Tokens, formAt: number, form: Definition['form']): number {
  if (form === 'enum') return formAt + 1;
  const start = tokens.findIndex(
    (token, index) =>
      index > formAt && token.indent >= 0 && token.text !== 'of' && tokens[index - 1]?.text !== 'of',
  );
  return start < 0 ? tokens.length : start;
}

/** A comment belongs to the type if it is above all members, or after them and less indented. */
function takeOwnComments(tokens: Tokens, form: Definition['form']): { body: Tokens; comments: Tokens } {
  const start = tokens.findIndex((token) => !isDoc(token));
  const first = tokens[start];
  const last = tokens.at(-1);
  if (!first || !last) return { body: [], comments: tokens };
  const isOneLineEnum = form === 'enum' && tokens.every((token) => token === last || token.indent < 0);
  const standsBack = last.indent >= 0 && last.indent < first.indent;
  const end = isDoc(last) && (standsBack || (isOneLineEnum && start === 0)) ? -1 : tokens.length;
  return { body: tokens.slice(start, end), comments: [...tokens.slice(0, start), ...tokens.slice(end)] };
}
