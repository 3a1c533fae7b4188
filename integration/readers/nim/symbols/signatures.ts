import type { SignaturePart } from '../../../model/symbol.ts';
import { liveBranches } from '../module/branches.ts';
import type { TopLevel } from '../module/contents.ts';
import { always } from '../module/truth.ts';
import { type Binding, type DeclaredName, namesIn } from '../syntax/bindings.ts';
import type { Declaration, FieldChoice, Routine, TypeDefinition, TypePart } from '../syntax/declarations.ts';
import { find, isName, show, type Tokens } from '../syntax/tokens.ts';
import { writtenType } from '../syntax/type-text.ts';
import { Printer } from './printer.ts';
import type { Scope } from './scope.ts';

const lineWidth = 80;

/** With `internal`, a type's private fields are shown too. */
export function signatureOf(
  { declaration, using }: TopLevel,
  scope: Scope,
  internal: boolean,
): SignaturePart[] {
  const generics = declaration.is === 'value' ? [] : declaration.generics;
  const out = new Printer(scope.bind(ownNames(declaration)));
  out.text(declaration.kind, 'keyword').text(' ').text(declaration.name.token.text, 'name');
  if (generics.length > 0) out.text('[').parameters(generics, '; ').text(']');
  if (declaration.is === 'routine') printRoutine(out, declaration, using);
  else if (declaration.is === 'type') printType(out, declaration, internal || declaration.form !== 'object');
  else printValue(out, declaration.name, declaration);
  return out.finish();
}

export function memberSignature(name: DeclaredName, binding: Binding, scope: Scope): SignaturePart[] {
  const out = new Printer(scope).text(name.token.text, 'name');
  printValue(out, name, binding);
  return out.finish();
}

/** The names that hide the module's in all of a declaration: its generic parameters, and the `x` of `concept x`. */
export function ownNames(declaration: Declaration): Pick<DeclaredName, 'token'>[] {
  if (declaration.is === 'value') return [];
  const head = declaration.is === 'type' && declaration.form === 'concept' ? declaration.head : [];
  const variables = head.slice(0, find(head, 'of')).filter(isName);
  return [...namesIn(declaration.generics), ...variables.map((token) => ({ token }))];
}

function printValue(
  out: Printer,
  name: DeclaredName,
  { type, value }: { type: Tokens; value: Tokens },
): void {
  printPragmas(out, name);
  if (type.length > 0) out.text(': ').type(type);
  out.value(value, type);
}

/** `deprecated` and `since` are left out, because they are shown as badges. */
function printPragmas(out: Printer, { pragmas }: DeclaredName): void {
  out.pragmas(pragmas.filter(({ key }) => key !== 'deprecated' && key !== 'since'));
}

function printRoutine(out: Printer, routine: Routine, using: TopLevel['using']): void {
  const parameters = using
    ? routine.parameters.flatMap((binding) => withUsing(binding, using))
    : routine.parameters;
  const width = out.parts.reduce((sum, { text }) => sum + text.length, show(routine.result).length + 2);
  const fits = parameters.reduce((sum, binding) => sum + widthOf(binding) + 2, width) <= lineWidth;
  if (fits || parameters.length === 0) out.text('(').parameters(parameters, '; ', 'parameter').text(')');
  else out.text('(\n  ').parameters(parameters, ';\n  ', 'parameter').text('\n)');
  if (routine.result.length > 0) out.text(': ').type(routine.result, 'result');
  printPragmas(out, routine.name);
}

function withUsing(binding: Binding, using: TopLevel['using']): Binding[] {
  if (binding.type.length + binding.value.length > 0) return [binding];
  return binding.names.map((name) => ({ names: [name], type: writtenType(binding, name, using), value: [] }));
}

function widthOf({ names, type, value }: Binding): number {
  const namesWidth = names.reduce((sum, { token }) => sum + token.text.length + 2, 0);
  return namesWidth + show(type).length + (value.length > 0 ? show(value).length + 3 : 0);
}

function printType(out: Printer, type: TypeDefinition, showsAll: boolean): void {
  printPragmas(out, type.name);
  if (type.head.length === 0) return;
  out.text(' = ');
  if (type.form === 'concept') {
    out.code(type.head).requirements(type.requirements);
    return;
  }
  out.type(type.head);
  // The fields of `tuple[x, y: int]` are in its head.
  if (type.form !== 'tuple' || type.head.at(-1)?.text === 'tuple')
    printParts(out, type.parts, showsAll, '\n  ');
}

/** Only an object's fields need a star to be public. */
function shownNames({ names }: Binding, showsAll: boolean): DeclaredName[] {
  return showsAll ? names : names.filter(({ exported }) => exported);
}

function printParts(out: Printer, parts: TypePart[], showsAll: boolean, newLine: string): void {
  for (const part of parts) {
    if (!showsAnything(part, showsAll)) continue;
    if (part.is === 'choice') printChoice(out, part, showsAll, newLine);
    else out.text(newLine).binding({ ...part.binding, names: shownNames(part.binding, showsAll) });
  }
}

function printChoice(
  out: Printer,
  { selector, branches }: FieldChoice,
  showsAll: boolean,
  newLine: string,
): void {
  if (selector) {
    out.text(newLine).text('case', 'keyword').text(' ');
    if (showsAnything(selector, showsAll)) out.binding(selector.binding);
    else out.text('_: ').type(selector.binding.type);
  }
  if (!branches.some(({ parts }) => parts.some((part) => showsAnything(part, showsAll)))) return;
  const live = new Map(
    selector ? [] : liveBranches(branches, always).map(({ clause, branch }) => [clause, branch]),
  );
  for (const { clause, parts } of branches) {
    out
      .text(newLine)
      .code([clause.keyword, ...clause.head])
      .text(':');
    if (parts.some((part) => showsAnything(part, showsAll)))
      out.inBranch(live.get(clause), () => printParts(out, parts, showsAll, `${newLine}  `));
    else out.text(' ').text('discard', 'keyword');
  }
}

function showsAnything(part: TypePart, showsAll: boolean): boolean {
  if (part.is === 'fields') return shownNames(part.binding, showsAll).length > 0;
  if (part.selector && showsAnything(part.selector, showsAll)) return true;
  return part.branches.some(({ parts }) => parts.some((inner) => showsAnything(inner, showsAll)));
}
