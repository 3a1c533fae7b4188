import { commentsOnBinding, isDeclarable, readBinding } from './bindings.ts';
import type { Value } from './declarations.ts';
import { type Report, spanOf, split, syntaxError, type Tokens } from './tokens.ts';

/** One item of a `const`, `let` or `var` section, which may declare several names. */
export function readValues(kind: string, item: Tokens, report: Report): Value[] {
  const [first] = item;
  if (!first) return [];
  const unpacks = first.text === '(';
  const { names, type, value } = readBinding(item);
  if (!unpacks && !isDeclarable(first)) {
    const hint = 'Start it with a name, or indent it as the rest of its declaration.';
    report(syntaxError(first, `This ${kind} has no name.`, hint));
    return [];
  }
  if (type.length + value.length === 0) {
    report(syntaxError(first, `This ${kind} has neither a type nor a value.`, 'Add `: Type` or `= value`.'));
  }
  const comments = commentsOnBinding(item);
  const extent = spanOf(first, item.at(-1));
  const [types, values] = unpacks ? [elements(type, names.length), elements(value, names.length)] : [];
  return names.map((name, index) => ({
    is: 'value',
    kind,
    name,
    extent,
    type: types ? (types[index] ?? []) : type,
    value: values ? (values[index] ?? []) : value,
    comments,
  }));
}

/** The parts of `(1, 2)`, if it is such a tuple and has one for each name. */
function elements([tuple, more]: Tokens, count: number): Tokens[] {
  const parts = tuple?.text === '(' && !more ? split(tuple.children, ',') : [];
  return parts.length === count ? parts : [];
}
