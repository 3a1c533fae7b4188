import { withFragment } from '../../links/addresses.ts';

/** What follows `#` in a link to an id. It holds nothing that an HTML attribute would have to escape. */
export function fragmentOf(id: string): string {
  return withFragment('', id).slice(1).replaceAll('&', '%26');
}
