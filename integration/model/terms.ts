/** Code as words, marks and bracketed groups, so that it can be compared whatever its layout. */
export type Terms = readonly Term[];

export type Term = string | Group;

export interface Group {
  /** The opening bracket. */
  open: string;
  terms: Terms;
}

const closers = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);

/** A quoted text, a word, a mark that holds `<`, `>` or `=` but is no bracket, or any other character. */
const token = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\p{ID_Continue}$]+|[-=!<]=|[-=]>|<:|\.\.\.|\S/gu;

/** `openers` are the marks that start a group. Many languages add `<`. */
export function termsOf(code: string, openers = '([{'): Terms {
  const top: Term[] = [];
  const unclosed: { open: string; terms: Term[] }[] = [];
  for (const text of code.match(token) ?? []) {
    const inner = unclosed.at(-1);
    if (inner && text === closers.get(inner.open)) unclosed.pop();
    else if (openers.includes(text)) {
      const group = { open: text, terms: [] };
      (inner?.terms ?? top).push(group);
      unclosed.push(group);
    } else (inner?.terms ?? top).push(text);
  }
  return top;
}

/** Equal for equal terms. */
export function spell(terms: Terms): string {
  const texts = terms.map((term) =>
    typeof term === 'string' ? term : `${term.open}${spell(term.terms)}${closers.get(term.open)}`,
  );
  return texts.join(' ');
}

export function isGroup(term: Term | undefined, open: string): term is Group {
  return typeof term === 'object' && term.open === open;
}

/** Splits at the marks that stand in no group, and drops empty parts. */
export function splitAt(terms: Terms, ...marks: string[]): Terms[] {
  const parts: Term[][] = [[]];
  for (const term of terms) {
    if (typeof term === 'string' && marks.includes(term)) parts.push([]);
    else parts.at(-1)?.push(term);
  }
  return parts.filter((part) => part.length > 0);
}

/** What stands before and after the first such mark in no group. */
export function cutAt(terms: Terms, mark: string): [before: Terms, after?: Terms] {
  const at = terms.indexOf(mark);
  return at < 0 ? [terms] : [terms.slice(0, at), terms.slice(at + 1)];
}

export function joinWith(parts: readonly Terms[], mark: string): Terms {
  return parts.flatMap((part, index) => (index > 0 ? [mark, ...part] : part));
}

/** Replaces words at any depth. */
export function substitute(terms: Terms, replace: (word: string) => Terms | undefined): Terms {
  return terms.flatMap((term) =>
    typeof term === 'string' ? (replace(term) ?? term) : { ...term, terms: substitute(term.terms, replace) },
  );
}

/** For the parts of a type whose order means nothing. */
export function inFixedOrder(parts: readonly Terms[]): Terms[] {
  return parts.toSorted((a, b) => (spell(a) < spell(b) ? -1 : 1));
}
