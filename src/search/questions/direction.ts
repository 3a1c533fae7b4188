// "int to string" and "string to int" have the same words, and different answers.

import type { Match, Matcher } from './matcher.ts';
import type { Direction, Term } from './question.ts';
import type { Topic } from './topics.ts';
import { wordsIn } from './words.ts';

/** For a routine that takes the one and gives the other. */
const sameWay = 1.25;
/** For a title that converts the other way: `toText` for "text to number". */
const otherWay = 0.8;

/** What the direction of the question's conversion does to a score. `inTitle` are the title's matches. */
export function directionFit(topic: Topic, inTitle: Match[], terms: Term[], matcher: Matcher): number {
  if (!terms.some(({ direction }) => direction)) return 1;
  const isOpposite = inTitle.some(({ term, place }) => {
    const direction = terms[term]?.direction;
    return direction && topic.fields.title[place - 1]?.text === (direction === 'to' ? 'from' : 'to');
  });
  if (isOpposite) return otherWay;

  const [[parameter = ''] = [], , result = ''] = topic.subject.symbol?.overload.shape ?? [];
  const matchesIn = (type: string): Match[] => matcher.matchesIn(wordsIn(type), true);
  const has = (direction: Direction, matches: Match[]): boolean =>
    matches.some(({ term }) => terms[term]?.direction === direction);
  return has('from', matchesIn(parameter)) && has('to', [...matchesIn(result), ...inTitle]) ? sameWay : 1;
}
