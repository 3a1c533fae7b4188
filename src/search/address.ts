const filters = ['all', 'symbols', 'guides', 'reference'] as const;

export type Filter = (typeof filters)[number];

export interface Request {
  query: string;
  filter: Filter;
}

export function filterNamed(name: string | null | undefined): Filter {
  return filters.find((filter) => filter === name) ?? 'all';
}

/** The address with `?q=` and `&in=` set, or without them if there is no query. The rest of it stays. */
export function addressOf({ query, filter }: Request, current: string): string {
  const url = new URL(current);
  url.searchParams.delete('q');
  url.searchParams.delete('in');
  if (query) url.searchParams.set('q', query);
  if (query && filter !== 'all') url.searchParams.set('in', filter);
  return url.href;
}
