import type { Element } from 'hast';
import type { ApiSymbol } from '../../model/symbol.ts';
import { part } from '../elements.ts';

/** A line of what to know before using a symbol or a module, if there is anything. */
export function renderBadges({
  deprecated,
  since,
  conditions = [],
}: Pick<ApiSymbol, 'deprecated' | 'since' | 'conditions'>): Element[] {
  const badges = [
    ...conditions.map((condition) => part('span', 'condition', [condition])),
    ...(since ? [part('span', 'since', [`Since ${since}`])] : []),
    ...(deprecated === undefined ? [] : [part('span', 'deprecated', ['Deprecated'])]),
    ...(deprecated ? [deprecated] : []),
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
