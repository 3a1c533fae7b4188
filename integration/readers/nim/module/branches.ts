import { groupBy } from '../../../base/collections.ts';
import { limits } from '../../../model/limits.ts';
import type { Clause } from '../syntax/layout.ts';
import { isOperator, show, type Tokens, withoutDocs } from '../syntax/tokens.ts';
import { always, and, evaluate, type Facts, not, type Truth } from './truth.ts';

/** One of the alternatives of a `when`, or of a `case` among fields. */
export interface Branch {
  /** The same object for all branches of one statement. */
  choice: Choice;
  keyword: 'when' | 'case';
  /** `defined(js)`, or `kind of a, b`. */
  condition: string;
  /** Whether `nim doc` takes it. */
  taken: Truth;
  /** What must be so to get here: the earlier conditions of its `when` are false, and its own is true. */
  tests: readonly Test[];
}

type Test = [condition: Tokens, outcome: boolean];

interface Choice {
  size: number;
  /** Whether some branch is always taken, as when there is an `else`. */
  exhaustive: boolean;
}

/** The branches that lead to a declaration, outermost first. */
export type BranchPath = readonly Branch[];

/** Drops clauses that are never compiled. The rest get a `branch`, unless one is always compiled. */
export function liveBranches<T extends { clause: Clause }>(
  clauses: readonly T[],
  facts: Facts,
): (T & { branch?: Branch })[] {
  const choice: Choice = { size: 0, exhaustive: false };
  const live: (T & { branch?: Branch })[] = [];
  const earlier: Tokens[] = [];
  let reached: Truth = true;
  for (const item of clauses) {
    const { keyword, head } = item.clause;
    const certain = keyword.text === 'else' || evaluate(head, always);
    if (certain === false) continue;
    if (certain && earlier.length === 0) return [item];
    const holds = certain ?? evaluate(head, facts);
    const condition = certain ? negation(earlier) : show(head);
    const tests = earlier.slice(-limits.nesting).map((failed): Test => [failed, false]);
    if (!certain) tests.push([withoutDocs(head), true]);
    live.push({ ...item, branch: { choice, keyword: 'when', condition, taken: and(reached, holds), tests } });
    choice.size++;
    choice.exhaustive = certain === true;
    if (certain) break;
    reached = and(reached, not(holds));
    earlier.push(withoutDocs(head));
  }
  return live;
}

/** The branches of a `case` in an object. Unlike those of a `when`, all of them are compiled. */
export function caseBranches<T extends { clause: Clause }>(
  clauses: readonly T[],
  selector: string,
): (T & { branch: Branch })[] {
  const choice: Choice = { size: clauses.length, exhaustive: true };
  return clauses.map((item) => {
    const { keyword, head } = item.clause;
    const condition = `${selector} ${keyword.text} ${show(head)}`.trimEnd();
    return { ...item, branch: { choice, keyword: 'case', condition, taken: true, tests: [] } };
  });
}

function negation(conditions: readonly Tokens[]): string {
  const [only = []] = conditions;
  if (conditions.length === 1 && !only.slice(1).some(isOperator)) {
    return only[0]?.text === 'not' ? show(only.slice(1)) : `not ${show(only)}`;
  }
  return `not (${conditions.map(show).join(' or ')})`;
}

export function isTaken(path: BranchPath): Truth {
  return path.reduce<Truth>((truth, { taken }) => and(truth, taken), true);
}

/** The conditions under which any of the paths is taken, such as `when defined(js) or defined(c)`. */
export function describePaths(paths: readonly BranchPath[]): string[] {
  if (paths.length === 1) return paths[0]?.map(describe) ?? [];
  if (paths.some((path) => path.length === 0)) return [];
  const byBranch = [...groupBy(paths, (path) => path[0] as Branch)].map(([branch, below]) => ({
    branch,
    inner: describePaths(below.map((path) => path.slice(1))),
  }));
  const [first, second] = byBranch;
  if (!first) return [];
  if (!second) return [describe(first.branch), ...first.inner];

  const whole = byBranch.filter(({ inner }) => inner.length === 0);
  const byChoice = [...groupBy(whole, ({ branch }) => branch.choice)];
  if (byChoice.some(([{ exhaustive, size }, branches]) => exhaustive && branches.length === size)) return [];
  const alternatives = byBranch.map(({ branch, inner }) =>
    conjunction([branch.condition, ...inner.map((text) => text.slice(text.indexOf(' ') + 1))]),
  );
  return [`${first.branch.keyword} ${[...new Set(alternatives)].join(' or ')}`];
}

function describe({ keyword, condition }: Branch): string {
  return `${keyword} ${condition}`;
}

function conjunction(conditions: string[]): string {
  const needsBrackets = (text: string): boolean => conditions.length > 1 && text.includes(' or ');
  return conditions.map((text) => (needsBrackets(text) ? `(${text})` : text)).join(' and ');
}
