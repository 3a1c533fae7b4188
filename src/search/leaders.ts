import { type Hit, type Item, isMinor } from './catalog.ts';
import { wordsIn } from './questions/words.ts';

/** So that what follows them is in view too. */
export const mostLeaders = 6;

const plainWords = /^[\p{Ll}\s]+$/u;

/** Of the symbols that a query names, those that are shown at once, above the answers to its words. */
export function leadersOf(hits: Hit[], query: string): Hit[] {
  return (plainWords.test(query) ? leadersOfWords(hits, query) : hits).slice(0, mostLeaders);
}

/** Plain words may be a question. So no near miss leads: "trim" is more likely a word than a slip for `trie`. */
function leadersOfWords(hits: Hit[], query: string): Hit[] {
  const started = hits.filter(({ marked }) => marked?.[0] === 0);
  const [best] = started;
  if (!best || isHalfTyped(query, best.item)) return started;
  const isPhrase = /\s/.test(query);
  // Below the best, a field or an internal symbol has to earn its place among the answers.
  const namesakes = started.filter(
    ({ isExact, item }) => isExact && item !== best.item && !isMinor(item) && item.parents.length === 0,
  );
  return best.isExact || !isPhrase ? [best, ...namesakes] : namesakes;
}

function isHalfTyped(query: string, { name, kind, module, parents }: Item): boolean {
  const whole = wordsIn([name, kind, module.name, ...parents].join(' ')).map(({ stem }) => stem);
  return wordsIn(query).some(({ stem }) => !whole.includes(stem));
}
