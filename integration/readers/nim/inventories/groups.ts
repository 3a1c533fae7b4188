import type { ListedSymbol } from '../../../model/inventory.ts';

/** A `func` is listed among the procs. */
export function familyOf(kind: string): string {
  return kind === 'func' ? 'proc' : kind;
}

export function groupOf({ name, kind }: Pick<ListedSymbol, 'name' | 'kind'>): string {
  return `${name}-${familyOf(kind)}s-all`;
}
