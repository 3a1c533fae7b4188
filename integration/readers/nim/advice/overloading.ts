import type { Overloading, Signature } from '../../../model/advice.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';

export const overloading: Overloading = { parseAnchor, parametersIn, restate };

/** Takes `split.i,string,char` apart, and forgives what people get wrong when they write one by hand. */
function parseAnchor(id: string): Signature {
  const mended = id
    .replace(/(?<=.)(_[2-9]|-\w+-all|\(\))$/, '')
    // A dot for the first comma: `fill.Kettle,int`. Only a type, with its capital, has members.
    .replace(/(?<=^[a-z]\w*)\.(?=\w\w|[A-Z])/, ',')
    // Generic parameters that were copied with the name: `fill[T],int`.
    .replace(/(?<=^\w+)\[[^\]]*\]/, '');
  const [head = '', ...types] = splitList(mended);
  const [, name = head, kind = ''] = /^(.+)\.([a-z])$/s.exec(head) ?? [];
  return { name, kind, parameters: types.map(typeKey), isGroup: id.endsWith('-all') };
}

function parametersIn(reference: string): string[] {
  const list = /\((.+)\)/.exec(reference)?.[1];
  return list ? splitList(list).map((parameter) => typeKey(parameter.replace(/^[^:]*:/, '').trim())) : [];
}

function restate(reference: string, { name, kind, shape }: ApiSymbol): string {
  const hasNames = /\([^)]*:/.test(reference);
  const parameters = (shape?.parameters ?? []).map(({ name, type }) =>
    hasNames && type ? `${name}: ${type}` : (type ?? name),
  );
  const result = /\):/.test(reference) && shape?.result ? `: ${shape.result}` : '';
  // A reference may call a func a proc, and the other way round.
  const isWrongKind = (word: string): boolean => word !== name && !/^(proc|func){2}$/.test(word + kind);
  return reference
    .replace(/\(.*\)(:.*)?/, () => `(${parameters.join(reference.includes(';') ? '; ' : ', ')})${result}`)
    .replace(/^[a-z]+(?= )|(?<= )[a-z]+$/g, (word) => (isWrongKind(word) ? kind : word));
}

/** Without letter case, how the value is passed, a generic's own letter, or the `[T]` of Nim 1.0's `seq[T][int]`. */
function typeKey(type: string): string {
  return type
    .replace(/^(sink|lent|owned|var )|\[T\](?=\[)|[\s_]/g, '')
    .toLowerCase()
    .replace(/\b[a-z]\d?\b/g, 't');
}

/** Splits at the commas and semicolons that are in no brackets. */
function splitList(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of list) {
    if ('[('.includes(character)) depth++;
    else if (depth > 0 && '])'.includes(character)) depth--;
    if (',;'.includes(character) && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}
