import type { ApiSymbol } from '../../model/symbol.ts';

/** A signature without its comments, as the words before the symbol's name and the code after it. */
export function aroundName({ signature }: Pick<ApiSymbol, 'signature'>): {
  keywords: string[];
  code: string;
} {
  const parts = signature.filter(({ style }) => style !== 'comment');
  const textOf = (start: number, end?: number): string =>
    parts
      .slice(start, end)
      .map(({ text }) => text)
      .join('');
  const name = parts.findIndex(({ style }) => style === 'name');
  // A signature may have no name, as in `new (size: number): Pot`.
  const end = name < 0 ? parts.findIndex(({ style, text }) => style !== 'keyword' && text.trim()) : name;
  return { keywords: textOf(0, end).match(/\w+/g) ?? [], code: textOf(name < 0 ? end : name + 1) };
}
