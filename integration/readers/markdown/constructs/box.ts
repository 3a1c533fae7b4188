import type { Element } from 'hast';
import { element } from '../../../model/tree.ts';
import type { Content } from './construct.ts';

/** A block with no look of its own. */
export function box({ title, children }: Content): Element {
  const caption = title.length > 0 ? [element('p', { className: ['block-title'] }, title)] : [];
  return element('div', {}, [...caption, ...children]);
}
