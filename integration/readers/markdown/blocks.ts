import type { Element } from 'hast';
import type { Blockquote, List, ListItem } from 'mdast';
import { defaultHandlers, type Handlers, type State } from 'mdast-util-to-hast';
import { remember } from '../../base/collections.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import { admonition, ownLabel, type Tone } from '../../model/tree.ts';
import { rangeOf } from './positions.ts';

const alerts = new Map<string, [tone: Tone, title: string]>([
  ['note', ['note', 'Note']],
  ['tip', ['tip', 'Tip']],
  ['important', ['important', 'Important']],
  ['warning', ['warning', 'Warning']],
  ['caution', ['danger', 'Caution']],
]);

export function blockHandlers(source: Excerpt): Handlers {
  const looseness = new Map<List, boolean>();
  return {
    blockquote: (state, node: Blockquote) =>
      alert(state, node, source) ?? defaultHandlers.blockquote(state, node),
    listItem(state, node: ListItem, parent) {
      // Given the list, the default handler would go through all of it again for every item.
      const spread = parent?.type === 'list' && remember(looseness, parent, () => isLoose(parent));
      const item = defaultHandlers.listItem(state, { ...node, spread }, undefined);
      if (typeof node.checked === 'boolean') labelCheckBox(item, node.checked);
      return item;
    },
  };
}

/** A quote whose first line is `[!NOTE]` or the like, and nothing else. */
function alert(state: State, quote: Blockquote, source: Excerpt): Element | undefined {
  const [paragraph, ...blocks] = quote.children;
  if (paragraph?.type !== 'paragraph') return undefined;
  const [, name = ''] = /^\[!(\w+)\][ \t]*(?:\n|$)/.exec(source.text.slice(...rangeOf(paragraph))) ?? [];
  const kind = alerts.get(name.toLowerCase());
  const [marker, ...rest] = paragraph.children;
  if (!kind || marker?.type !== 'text') return undefined;

  const value = marker.value.replace(/^.*\n?/, '');
  const inline = value ? [{ ...marker, value }, ...rest] : rest.slice(Number(rest[0]?.type === 'break'));
  const children = inline.length > 0 ? [{ ...paragraph, children: inline }, ...blocks] : blocks;
  return admonition(kind[0], [ownLabel(kind[1])], state.all({ ...quote, children }));
}

function isLoose(list: List): boolean {
  return Boolean(list.spread) || list.children.some((item) => item.spread);
}

function labelCheckBox(item: Element, checked: boolean): void {
  const first = item.children.find((child) => child.type === 'element');
  const box = first?.tagName === 'p' ? first.children[0] : first;
  if (box?.type === 'element') box.properties.ariaLabel = checked ? 'Done' : 'To do';
}
