/**
 * How `nim doc` spells parameter types in anchors. It knows a few forms and writes nothing for the rest,
 * and it sees some types after the compiler has rewritten them. Links depend on every such oddity.
 */
import type { Placed } from '../module/outline.ts';
import { type Binding, readBindings } from '../syntax/bindings.ts';
import type { Routine } from '../syntax/declarations.ts';
import { isName, isOperator, keyOf, nameOf, show, split, type Token, type Tokens } from '../syntax/tokens.ts';
import { literalType, writtenType } from '../syntax/type-text.ts';

interface Dialect {
  constraints: ReadonlyMap<string, Tokens>;
  using?: Placed['using'];
}

/** The spelling of Nim 2.2, then the others that a link may use. */
export function parameterSpellings(routine: Routine, using: Placed['using']): string[] {
  const constraints = new Map(
    routine.generics.flatMap(({ names, type }) => names.map(({ token }) => [keyOf(token), type] as const)),
  );
  const dialects: Dialect[] = [{ constraints }, { constraints: new Map(), using }];
  return dialects.map((dialect) =>
    routine.parameters.flatMap((binding) => spellParameters(binding, dialect)).join(','),
  );
}

function spellParameters(binding: Binding, dialect: Dialect): string[] {
  return binding.names.flatMap((name) => {
    const written = spell(writtenType(binding, name, dialect.using), dialect);
    if (written || binding.value.length === 0) return written;
    return literalType(binding.value) ?? [];
  });
}

function spell(type: Tokens, dialect: Dialect): string {
  const [first, second] = type;
  if (!first) return '';
  const rest = type.slice(1);
  if (first.text === 'proc' && !(second && isOperator(second))) {
    if (second?.text === '(') return list('proc(', second, ')', dialect);
    return second?.text === ':' ? 'proc)' : 'proc';
  }
  if (isCommand(first, second)) return first.text + spell(rest, dialect);
  if (type.some(isOperator)) return '';
  if (first.text === 'var') return second ? spell(rest, dialect) : 'var';
  if (first.text === 'ref' || first.text === 'ptr')
    return second ? `${first.text}.${spell(rest, dialect)}` : first.text;
  if (first.text === 'tuple') return second?.text === '[' ? list('tuple[', second, ']', dialect) : '';
  return spellInstance(type, dialect);
}

function isTypeName(token: Token): boolean {
  return isName(token) || token.text === 'static' || token.text === 'type';
}

/** `sink T`, `static int`. */
function isCommand(first: Token, second: Token | undefined): boolean {
  return isTypeName(first) && second !== undefined && second.spaced && !isOperator(second);
}

/** `Name`, `Name[Arguments]` or `module.Name[Arguments]`. */
function spellInstance(type: Tokens, dialect: Dialect): string {
  const [name, brackets, more] = type[1]?.text === '.' && type.length > 3 ? type.slice(2) : type;
  if (!name || more || !isTypeName(name)) return '';
  if (!brackets) return nameOf(name);
  if (brackets.text !== '[') return '';
  const types = split(brackets.children, ',').map((argument) => spellArgument(name, argument, dialect));
  return `${nameOf(name)}[${types.join(',')}]`;
}

const builtIn = new Set(
  'array openarray seq set range varargs typedesc type static sink lent Uncheckedarray'.split(' '),
);

/** As an argument of a generic type, a generic parameter brings its constraint along. */
function spellArgument(generic: Token, argument: Tokens, dialect: Dialect): string {
  const [name, more] = argument;
  const constraint = name && !more && !builtIn.has(keyOf(generic)) && dialect.constraints.get(keyOf(name));
  if (!name || !constraint || constraint.length === 0) return spell(argument, dialect);
  return `${name.text}: ${show(constraint).replace(/ ?\| ?/g, ' or ')}`;
}

/** With nothing in the list, the closing bracket takes the place of the opening one: `proc)`. */
function list(opening: string, { children }: Token, closing: string, dialect: Dialect): string {
  const types = readBindings(children).flatMap(({ names, type }) => names.map(() => spell(type, dialect)));
  return (types.length > 0 ? opening + types.join(',') : opening.slice(0, -1)) + closing;
}
