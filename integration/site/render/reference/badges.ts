import type { Element } from 'hast';
import type { Marks } from '../../../history/marks.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { element } from '../../../model/tree.ts';
import { describeMarks } from '../../history/describe.ts';
import { say, type Words } from '../../words.ts';
import { part } from '../elements.ts';

/** A line of what to know before using a symbol or a module, if there is anything. */
export function renderBadges(
  {
    deprecated,
    since,
    conditions = [],
    isPrivate,
  }: Pick<ApiSymbol, 'deprecated' | 'since' | 'conditions' | 'isPrivate'>,
  words: Words,
  marks?: Marks,
): Element[] {
  const badges = [
    ...(isPrivate ? [part('span', 'private', [words.private])] : []),
    ...conditions.map((condition) => part('span', 'condition', [condition])),
    ...(since ? [part('span', 'since', [say(words, 'since', { version: since })])] : []),
    ...describeMarks(marks, words).map((text) => part('span', 'since', [text])),
    ...(deprecated === undefined ? [] : [part('span', 'deprecated', [words.deprecated])]),
    ...(deprecated ? [advice(deprecated)] : []),
  ];
  return badges.length > 0
    ? [
        part(
          'p',
          'badges',
          badges.flatMap((badge) => [badge, ' ']),
        ),
      ]
    : [];
}

/** The advice is a plain string, in which authors still put code between backticks. */
function advice(text: string): Element {
  const pieces = text
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 ? element('code', {}, [piece]) : piece));
  return element('span', {}, pieces);
}
