import { type Hit, isMinor } from './catalog.ts';
import { stemsIn } from './questions/words.ts';

/** So that what follows them is in view too. */
export const mostLeaders = 6;

/**
 * The symbols that are shown at once, above the answers to a query's words. What can only be a name, such as
 * `splitLi` or `os.copy`, is led by its best matches. Plain words are led only by the symbols of that very name.
 */
export function leadersOf(hits: Hit[], query: string): Hit[] {
  const [best] = hits;
  if (!best) return [];
  if (!isInWords(query, best)) return hits.slice(0, mostLeaders);
  const isPhrase = query.includes(' ');
  const isLeader = (hit: Hit): boolean =>
    hit.isExact === true && !isMinor(hit.item) && hit.item.parents.length === 0;
  return hits
    .filter((hit) => isLeader(hit) || (hit === best && (isPhrase ? hit.isExact : hit.marked?.[0] === 0)))
    .slice(0, mostLeaders);
}

/** Whether it is plain words, and not the half-typed or mistyped name of the symbol. */
function isInWords(query: string, { item }: Hit): boolean {
  if (!/^[\p{Ll}\s]+$/u.test(query)) return false;
  const whole = stemsIn([item.name, item.kind, item.module.name, ...item.parents].join(' '));
  return stemsIn(query).every((stem) => whole.includes(stem));
}
