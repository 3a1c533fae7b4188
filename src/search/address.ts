export type Filter = 'all' | 'symbols' | 'guides' | 'reference';

export interface Request {
  query: string;
  filter: Filter;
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
