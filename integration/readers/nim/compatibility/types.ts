import {
  cutAt,
  type Group,
  isGroup,
  joinWith,
  spell,
  splitAt,
  type Term,
  type Terms,
  termsOf,
} from '../../../model/terms.ts';
import { identifierKey } from '../syntax/tokens.ts';

/** Words that change how a value is passed or kept, but not what a caller writes. */
const unfelt = new Set(['sink', 'lent', 'owned']);

const synonyms = new Map([
  ['or', '|'],
  ['out', 'var'],
  ['float64', 'float'],
  ['byte', 'uint8'],
]);

/** A type or a value, spelt so that two which mean the same are equal. */
export function spelling(code: string): Terms {
  return respell(termsOf(code));
}

export function respell(terms: Terms): Terms {
  return terms.flatMap((term, index): Terms => {
    const [before, after] = [terms[index - 1], terms[index + 1]];
    if (isPragmas(term)) return feltPragmas(term);
    if (typeof term !== 'string') {
      const bindsNames = before === 'proc' || before === 'iterator' || before === 'tuple';
      return [{ ...term, terms: bindsNames ? bindings(term, before === 'tuple') : list(term) }];
    }
    const isQualifier = isModule(term, after, terms[index + 2]) || isModule(before, term, after);
    if (isQualifier || unfelt.has(term)) return [];
    return /^["']/.test(term) ? [term] : [synonyms.get(term) ?? identifierKey(term)];
  });
}

export function isPragmas(term: Term | undefined): term is Group & { open: '{' } {
  return isGroup(term, '{') && term.terms[0] === '.';
}

export function pragmasIn({ terms }: Group): Terms[] {
  return splitAt(terms, ',', '.');
}

/** Whether callers keep working although one type became another. */
export function tolerates(was: Terms, is: Terms, position: 'parameter' | 'result'): boolean {
  const [before, after] = [spell(was), spell(is)];
  // `Pot = ref PotObj` and `Pot = ref object` are used alike.
  const names = [before, after].map((type) => /^(ref|ptr) (object|[A-Z]\w*( \[.*\])?)$/.exec(type));
  if (names[0]?.[1] === names[1]?.[1] && names.some((name) => name?.[2] === 'object')) return true;
  if (position === 'result') return after === `var ${before}`;
  if (before.startsWith('var ') && !after.startsWith('var ')) return before === `var ${after}`;
  const asOpenArray = before.replace(/^(var )?(seq|array) \[(?:.*? , )?/, '$1openarray [');
  return (
    /^(auto|typed|untyped)$/.test(after) ||
    before === `static ${after}` ||
    before === `static [${after}]` ||
    after === asOpenArray ||
    after === asOpenArray.replace(/^openarray/, 'varargs') ||
    after === before.replace(/^(var )?string$/, '$1openarray [char]') ||
    (typeClasses.get(after)?.test(before) ?? false)
  );
}

/** The types of `system` that stand for several others, with what each accepts. */
const typeClasses = new Map([
  ['int', /^(Natural|Positive)$/],
  ['Natural', /^Positive$/],
  ['Ordinal', /^(u?int\d*|char|bool|enum|Natural|Positive|Some((un)?signedint|integer|ordinal))$/],
  ['Somefloat', /^float(32)?$/],
  ['Somesignedint', /^int\d*$/],
  ['Someunsignedint', /^uint\d*$/],
  ['Someinteger', /^(u?int\d*|Some(un)?signedint)$/],
  ['Somenumber', /^(u?int\d*|float(32)?|Some((un)?signedint|integer|float))$/],
]);

/** As `tables` is in `tables.Table`. */
function isModule(word: Term | undefined, dot: Term | undefined, name: Term | undefined): boolean {
  return (
    dot === '.' &&
    typeof word === 'string' &&
    typeof name === 'string' &&
    /^[a-z]\w* [A-Z]/.test(`${word} ${name}`)
  );
}

function list({ terms }: Group): Terms {
  return joinWith(splitAt(terms, ',', ';').map(respell), ',');
}

/** Gives `a, b: int` a type for each name. A tuple's names are part of its type, but a callback's are not. */
function bindings({ terms }: Group, keepsNames: boolean): Terms {
  const spelt: Terms[] = [];
  let type: Terms = [];
  for (const binding of splitAt(terms, ',', ';').toReversed()) {
    const [name, own] = cutAt(binding, ':');
    if (own) type = respell(own);
    spelt.unshift(keepsNames ? [...respell(name), ':', ...type] : type);
  }
  return joinWith(spelt, ',');
}

/** Of a routine type's pragmas, those such as `cdecl` and `gcsafe` decide what fits it. `closure` is the default. */
function feltPragmas(group: Group): Terms {
  const words = pragmasIn(group).flatMap((pragma) =>
    pragma.length === 1 ? identifierKey(spell(pragma)) : [],
  );
  return words.filter((word) => word !== 'closure').sort();
}
