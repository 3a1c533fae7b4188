import type { ApiSymbol } from './symbol.ts';

/** The text with each run of white space as one space, and none at its ends. */
export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** The names of symbols that hold each other, outermost first: `Queue.put`. */
export function dottedName(symbols: readonly ApiSymbol[]): string {
  return symbols.map(({ name }) => name).join('.');
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
