import { isName, keyOf, split, type Token, type Tokens, withoutDocs } from '../syntax/tokens.ts';

/** Undefined stands for "only a compiler could tell". */
export type Truth = boolean | undefined;

/** Evaluates a simple term, such as `defined(js)`: one without `and`, `or`, `not` or brackets. */
export type Facts = (term: Tokens) => Truth;

export function evaluate(condition: Tokens, facts: Facts): Truth {
  return split(withoutDocs(condition), 'or')
    .map((terms) =>
      split(terms, 'and').reduce<Truth>((truth, term) => and(truth, evaluateTerm(term, facts)), true),
    )
    .reduce((left, right) => not(and(not(left), not(right))), false);
}

function evaluateTerm(term: Tokens, facts: Facts): Truth {
  const negations = term.findIndex((token) => token.text !== 'not');
  const operand = term.slice(Math.max(negations, 0));
  const [first, second] = operand;
  const truth = first?.text === '(' && !second ? evaluate(first.children, facts) : facts(operand);
  return negations % 2 === 1 ? not(truth) : truth;
}

export function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

export function and(left: Truth, right: Truth): Truth {
  return left === false || right === false ? false : left && right;
}

const constants = new Map([
  ['true', true],
  ['on', true],
  ['false', false],
  ['off', false],
  ['ismainmodule', false],
]);

/** The facts that hold on every platform for an imported module: `isMainModule` is false. */
export const always: Facts = ([name, more]) =>
  isName(name) && !more ? constants.get(keyOf(name)) : undefined;

const definedByNimDoc = new Set('nimdoc linux posix unix amd64 cpu64 gcc c littleendian'.split(' '));
/** These depend on the compiler's version and on its default memory management. */
const definedByCompiler = /^(?:nim(?:has|v2|seqsv2)|gc)/;

/**
 * What holds while `nim doc` runs on a Linux machine, as it does for most published documentation.
 * It only ranks the branches, so that anchors are numbered as they were there.
 */
export function underNimDoc(known: ReadonlyMap<string, Truth>, imported: (key: string) => Truth): Facts {
  const constant = (key: string): Truth => (known.has(key) ? known.get(key) : imported(key));
  return (term) => {
    const [first, second] = term;
    if (!first) return undefined;
    if (!second) return isName(first) ? (always(term) ?? constant(keyOf(first))) : undefined;
    const argument = second.children[0] ?? second;
    if (first.text === 'defined' && term.length === 2) return isDefined(argument);
    if (first.text === 'declared' && known.has(keyOf(argument))) return true;
    if ((first.children[0] ?? first).text === 'NimMajor') return isRecent(second);
    return undefined;
  };
}

function isDefined(symbol: Token): Truth {
  const name = keyOf(symbol).toLowerCase();
  return definedByCompiler.test(name) ? undefined : definedByNimDoc.has(name);
}

/** Evaluates `(NimMajor, NimMinor) >= (1, 4)` by its operator alone, assuming a recent compiler. */
function isRecent({ text }: Token): Truth {
  if (text.startsWith('>')) return true;
  return text.startsWith('<') ? false : undefined;
}
