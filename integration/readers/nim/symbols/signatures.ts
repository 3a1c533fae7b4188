import type { SignaturePart } from '../../../model/symbol.ts';
import type { TopLevel } from '../module/contents.ts';
import { type Binding, type DeclaredName, namesIn } from '../syntax/bindings.ts';
import type { FieldChoice, Routine, TypeDefinition, TypePart } from '../syntax/declarations.ts';
import { keyOf, show, type Tokens } from '../syntax/tokens.ts';
import { writtenType } from '../syntax/type-text.ts';
import { type IsLinkable, Printer, showLines } from './printer.ts';

const lineWidth = 80;

export function signatureOf({ declaration, using }: TopLevel, isLinkable: IsLinkable): SignaturePart[] {
  const generics = declaration.is === 'value' ? [] : declaration.generics;
  const out = new Printer(exceptGenerics(generics, isLinkable));
  out.text(declaration.kind, 'keyword').text(' ').text(declaration.name.token.text, 'name');
  if (generics.length > 0) out.text('[').bindings(generics, '; ').text(']');
  if (declaration.is === 'routine') printRoutine(out, declaration, using);
  else if (declaration.is === 'type') printType(out, declaration);
  else printValue(out, declaration.name, declaration);
  return out.parts;
}

export function memberSignature(
  name: DeclaredName,
  binding: Binding,
  isLinkable: IsLinkable,
): SignaturePart[] {
  const out = new Printer(isLinkable).text(name.token.text, 'name');
  printValue(out, name, binding);
  return out.parts;
}

export function exceptGenerics(generics: readonly Binding[], isLinkable: IsLinkable): IsLinkable {
  if (generics.length === 0) return isLinkable;
  const keys = new Set(namesIn(generics).map(({ token }) => keyOf(token)));
  return (key) => !keys.has(key) && isLinkable(key);
}

function printValue(
  out: Printer,
  name: DeclaredName,
  { type, value }: { type: Tokens; value: Tokens },
): void {
  printPragmas(out, name);
  if (type.length > 0) out.text(': ').type(type);
  out.value(value);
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
  if (fits || parameters.length === 0) out.text('(').bindings(parameters, '; ', 'parameter').text(')');
  else out.text('(\n  ').bindings(parameters, ';\n  ', 'parameter').text('\n)');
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

function printType(out: Printer, type: TypeDefinition): void {
  printPragmas(out, type.name);
  if (type.head.length === 0) return;
  out.text(' = ');
  if (type.form === 'concept') {
    out.code(type.head).text(showLines(type.requirements));
    return;
  }
  out.type(type.head);
  // The fields of `tuple[x, y: int]` are in its head.
  if (type.form !== 'tuple' || type.head.at(-1)?.text === 'tuple') printParts(out, type.parts, type, '\n  ');
}

/** Only an object's fields need a star to be public. */
export function publicNames({ names }: Binding, { form }: TypeDefinition): DeclaredName[] {
  return form === 'object' ? names.filter(({ exported }) => exported) : names;
}

function printParts(out: Printer, parts: TypePart[], type: TypeDefinition, newLine: string): void {
  for (const part of parts) {
    if (!showsAnything(part, type)) continue;
    if (part.is === 'choice') printChoice(out, part, type, newLine);
    else out.text(newLine).binding({ ...part.binding, names: publicNames(part.binding, type) });
  }
}

function printChoice(
  out: Printer,
  { selector, branches }: FieldChoice,
  type: TypeDefinition,
  newLine: string,
): void {
  if (selector) {
    out.text(newLine).text('case', 'keyword').text(' ');
    if (showsAnything(selector, type)) out.binding(selector.binding);
    else out.text('_: ').type(selector.binding.type);
  }
  if (!branches.some(({ parts }) => parts.some((part) => showsAnything(part, type)))) return;
  for (const { clause, parts } of branches) {
    out
      .text(newLine)
      .code([clause.keyword, ...clause.head])
      .text(':');
    if (parts.some((part) => showsAnything(part, type))) printParts(out, parts, type, `${newLine}  `);
    else out.text(' ').text('discard', 'keyword');
  }
}

function showsAnything(part: TypePart, type: TypeDefinition): boolean {
  if (part.is === 'fields') return publicNames(part.binding, type).length > 0;
  if (part.selector && showsAnything(part.selector, type)) return true;
  return part.branches.some(({ parts }) => parts.some((inner) => showsAnything(inner, type)));
}
