/**
 * How `nim doc` spells parameter types in anchors. It knows a few forms and writes nothing for the rest,
 * and it sees names after the compiler has resolved them. Links depend on every such oddity.
 */
import type { TopLevel } from '../module/contents.ts';
import type { Binding } from '../syntax/bindings.ts';
import type { Routine } from '../syntax/declarations.ts';
import { isOperator, keyOf, split, type Token, type Tokens } from '../syntax/tokens.ts';
import { evidentType, literalType, typePerName, writtenType } from '../syntax/type-text.ts';
import { builtInGenerics, type TypeNames } from './type-names.ts';

/** The parameter list as `nim doc` spells it, followed by the source's spelling if that may differ. */
export function parameterSpellings(routine: Routine, using: TopLevel['using'], types: TypeNames): string[] {
  const speller = new Speller(routine, types);
  const exact = speller.parameters(undefined);
  return speller.differsFromSource || using
    ? [exact, new Speller(routine, undefined).parameters(using)]
    : [exact];
}

/**
 * The spellings of a routine that `nim jsondoc` wrote. Its text does not tell whether the brackets in its
 * types stood in a template or a `quote`, so both are given.
 */
export function compiledSpellings(routine: Routine, types: TypeNames): string[] {
  const templated = (type: Tokens): Tokens => type.map((token) => ({ ...token, templated: true }));
  const parameters = routine.parameters.map((binding) => ({ ...binding, type: templated(binding.type) }));
  return [routine, { ...routine, parameters }].flatMap((form) => parameterSpellings(form, undefined, types));
}

class Speller {
  /** Whether imitating the compiler made any spelling differ from the source. */
  differsFromSource = false;
  readonly #routine: Routine;
  /** If absent, types are spelt as in the source, without imitating the compiler. */
  readonly #types: TypeNames | undefined;
  readonly #constraints = new Map<string, Tokens>();

  constructor(routine: Routine, types: TypeNames | undefined) {
    this.#routine = routine;
    this.#types = types;
    for (const { names, type } of routine.generics) {
      for (const { token } of names) this.#constraints.set(keyOf(token), type);
    }
  }

  parameters(using: TopLevel['using']): string {
    const types: string[] = [];
    for (const binding of this.#routine.parameters) {
      for (const name of binding.names) {
        const written = this.#type(writtenType(binding, name, using));
        const type = written || binding.value.length === 0 ? written : this.#typeOfDefault(binding);
        if (type !== undefined) types.push(type);
      }
    }
    return types.join(',');
  }

  /** When `nim doc` runs, only a literal default has a type. Other defaults omit the parameter. */
  #typeOfDefault({ value }: Binding): string | undefined {
    const [first, more] = value;
    if (first?.text === 'nil' && !more) return 'typeof(nil)';
    const elements = first?.text === '(' && !more ? split(first.children, ',').map(evidentType) : [];
    if (elements.length > 1 && elements.every(Boolean)) return `(${elements.join(', ')})`;
    const isDependent = this.#types && this.#routine.kind !== 'template' && this.#mentionsGeneric(value);
    return isDependent ? this.#respelt(`typeof(${this.#types?.expression(value)})`) : literalType(value);
  }

  #mentionsGeneric(tokens: Tokens): boolean {
    return tokens.some(
      (token) => this.#constraints.has(keyOf(token)) || this.#mentionsGeneric(token.children),
    );
  }

  #type(type: Tokens): string {
    const lastOperator = type.findLastIndex(isOperator);
    let prefix = '';
    for (let at = 0; at < type.length; at++) {
      const word = type[at] as Token;
      const next = type[at + 1];
      if (!next) return prefix + this.#word(word);
      if (isOperator(next)) return prefix;
      // `sink T` is `sinkT`.
      if (isTypeName(word) && next.spaced) prefix += word.text;
      else if (word.text !== 'proc' && lastOperator >= at) return prefix;
      else if (word.text === 'ref' || word.text === 'ptr') prefix += `${word.text}.`;
      else if (word.text !== 'var') return prefix + this.#compound(type.slice(at));
    }
    return prefix;
  }

  #word(word: Token): string {
    if (!isTypeName(word)) return ['proc', 'var', 'ref', 'ptr'].includes(word.text) ? word.text : '';
    const isGeneric = this.#constraints.size > 0 && this.#constraints.has(keyOf(word));
    const name = this.#types && !isGeneric ? this.#types.compilerName(word) : word.text;
    return name === word.text ? name : this.#respelt(name);
  }

  /** `proc (…)`, `tuple[…]`, `Name[…]` or `module.Name[…]`. */
  #compound(type: Tokens): string {
    const [head, brackets, more] = type[1]?.text === '.' ? type.slice(2) : type;
    if (!head || !brackets) return '';
    if (head.text === 'proc') {
      if (brackets.text === '(') return this.#list('proc(', brackets, ')');
      return brackets.text === ':' ? 'proc)' : 'proc';
    }
    if (more || brackets.text !== '[') return '';
    if (head.text === 'tuple') return this.#list('tuple[', brackets, ']');
    if (!isTypeName(head)) return '';
    // In a template, `a[b]` becomes a call of `[]`.
    if (brackets.templated && this.#types) return this.#respelt('');
    const types = split(brackets.children, ',').map((argument) => this.#argument(head, argument));
    return `${this.#word(head)}[${types.join(',')}]`;
  }

  /** A generic parameter is spelt with its constraint here: `Box[T]` becomes `Box[T: int or float]`. */
  #argument(generic: Token, argument: Tokens): string {
    const [name, more, member] = argument;
    const isResolved = !builtInGenerics.has(keyOf(generic));
    if (isResolved && member && more?.text === '.' && argument.length === 3) return this.#word(member);
    const constraint = name && !more && this.#types ? this.#constraints.get(keyOf(name)) : undefined;
    const isPlain = !constraint?.length || constraint[0]?.text === 'static' || !isResolved;
    if (!name || isPlain) return this.#type(argument);
    return this.#respelt(`${name.text}: ${this.#types?.constraint(constraint)}`);
  }

  /** With nothing in the list, the closing bracket takes the place of the opening one: `proc)`. */
  #list(opening: string, { children }: Token, closing: string): string {
    const types = typePerName(children, (type) => this.#type(type));
    return (children.length > 0 ? opening + types : opening.slice(0, -1)) + closing;
  }

  #respelt(spelling: string): string {
    this.differsFromSource = true;
    return spelling;
  }
}

function isTypeName({ kind, text }: Token): boolean {
  return kind === 'name' || text === 'static' || text === 'type';
}
