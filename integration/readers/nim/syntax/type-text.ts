import { type Binding, type DeclaredName, readBindings } from './bindings.ts';
import { identifierKey, keyOf, routineKeywords, show, type Token, type Tokens } from './tokens.ts';

const suffixes = new Map([
  ['i', 'int'],
  ['u', 'uint'],
  ['f', 'float'],
]);

/** The type of a lone literal. */
export function literalType([literal, more]: Tokens): string | undefined {
  if (!literal || more) return undefined;
  if (literal.kind === 'string' || literal.kind === 'char') return literal.kind;
  return literal.kind === 'number' ? numberType(literal.text.replaceAll('_', '').toLowerCase()) : undefined;
}

function numberType(text: string): string | undefined {
  const [, digits = '', suffix = ''] =
    /^-?(0x[\da-f]+|0[bo]\d+|[\d.]+(?:e[-+]?\d+)?)'?(.*)$/.exec(text) ?? [];
  if (suffix === 'f') return 'float32';
  if (suffix === 'd') return 'float64';
  if (suffix) {
    const family = /^[iuf]\d*$/.test(suffix) ? suffixes.get(suffix.charAt(0)) : undefined;
    return family && family + suffix.slice(1);
  }
  if (!digits.startsWith('0x') && /[.e]/.test(digits)) return 'float';
  return Number(digits) > 2 ** 31 - (text.startsWith('-') ? 0 : 1) ? 'int64' : 'int';
}

/** The type of a literal, `true` or `false`. Any other value needs a compiler. */
export function evidentType(value: Tokens): string | undefined {
  const isBool = value.length === 1 && (value[0]?.text === 'true' || value[0]?.text === 'false');
  return isBool ? 'bool' : literalType(value);
}

/** A parameter's written type, or the one that a `using` statement gives its name. */
export function writtenType(
  binding: Binding,
  name: DeclaredName,
  using?: ReadonlyMap<string, Binding>,
): Tokens {
  const isBare = binding.type.length === 0 && binding.value.length === 0;
  return (isBare && using?.get(keyOf(name.token))?.type) || binding.type;
}

export function parameterType(
  binding: Binding,
  name: DeclaredName,
  using?: ReadonlyMap<string, Binding>,
): string | undefined {
  return show(writtenType(binding, name, using)) || evidentType(binding.value);
}

const passingModes = new Set(['var', 'out', 'sink', 'lent']);

/**
 * A key for comparing a type in a reference with a declared one. It ignores `var`, `sink` and the like,
 * module qualifiers, pragmas, and the parameter names and result of a routine type.
 */
export function typeKey(type: Tokens): string {
  const [first, list] = type;
  if (first && routineKeywords.has(first.text) && list?.text === '(') return `proc(${listKey(list)})`;
  if (first?.text === 'tuple' && list?.text === '[') return `tuple[${listKey(list)}]`;
  const keys = type.map((token, index) => {
    const isQualifier = token.text === '.' || (token.kind === 'name' && type[index + 1]?.text === '.');
    if (isQualifier || passingModes.has(token.text) || token.text === '{.') return '';
    if (token.kind === 'group') return `[${typeKey(token.children)}]`;
    return token.text === 'or' ? '|' : identifierKey(token.text);
  });
  return keys.join('');
}

/** `(a, b: int)` and `(int, int)` have the same key. */
function listKey({ children }: Token): string {
  if (!children.some(({ text }) => text === ':')) return typeKey(children);
  return typePerName(children, typeKey);
}

/** `proc (a, b: proc (a, b: …))` doubles with each level, so a list is cut off far beyond any real one. */
const longestList = 2000;

/** `a, b: int; c: char` as `int,int,char`. */
export function typePerName(list: Tokens, spell: (type: Tokens) => string): string {
  let text = '';
  for (const { names, type } of readBindings(list)) {
    const spelt = `,${spell(type)}`;
    for (let count = 0; count < names.length && text.length < longestList; count++) text += spelt;
  }
  return text.slice(1, longestList);
}
