import type { Element, ElementContent } from 'hast';
import { element } from '../../../model/tree.ts';
import type { Tab } from '../../../model/widgets.ts';
import type { Block, Construct, Content } from './construct.ts';
import type { Found } from './found.ts';
import { splitIntoTabs } from './tab-sets.ts';

/**
 * The tabs of vitepress-plugin-tabs:
 *
 *     ::: tabs key:shell
 *     == bash
 *     The first tab.
 *     == fish
 *     :::
 */
const opening = /(?<colons>:{3,})[ \t]*tabs(?:[ \t]+(?:key:(?<key>\S+)|\S+))*[ \t]*$/dmy;
const label = /={2,}[ \t]+(?<label>[^\s="].*?)[ \t]*$/dmy;

export const markedTabs: Construct = ({ context }) => {
  if (!/:{3}[ \t]*tabs\b/.test(context.file.text)) return {};
  const labels = new Map<ElementContent, ElementContent[]>();
  const readLabel = (found: Found): Block => ({
    title: found.rangeOf('label'),
    build({ title }: Content): Element {
      // Outside a set, it stays as it was typed.
      const line = element('p', {}, ['== ', ...title]);
      labels.set(line, title);
      return line;
    },
  });
  const tabAt = (child: ElementContent): Tab | undefined => {
    const title = labels.get(child);
    return title && { label: title, children: [] };
  };
  const readSet = (found: Found): Block => ({
    closer: found.groups.colons,
    build: ({ children }) => splitIntoTabs(children, tabAt, { span: found.span(), group: found.groups.key }),
  });
  return {
    blocks: [
      { pattern: opening, read: readSet },
      { pattern: label, read: readLabel },
    ],
  };
};
