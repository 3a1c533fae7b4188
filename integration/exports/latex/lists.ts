import type { Element } from 'hast';
import { firstNumber } from '../shared/flow.ts';

const bullets = ['\\textbullet', '\\textendash', '\\textperiodcentered'];
const numerals = new Map([
  ['a', '\\dmletter'],
  ['A', '\\dmLetter'],
  ['i', '\\dmroman'],
  ['I', '\\dmRoman'],
]);

/** What stands before a list's item. */
export function markerOf(list: Element, index: number, depth: number): string {
  if (list.tagName !== 'ol') return bullets[depth % bullets.length] ?? '';
  const number = firstNumber(list) + index;
  const numeral = numerals.get(`${list.properties.type}`);
  return numeral && number > 0 && number < 4000 ? `${numeral}{${number}}.` : `${number}.`;
}
