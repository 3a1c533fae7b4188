import type { ElementContent, Root, RootContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { headingDepth } from '../../base/hast.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { dottedName } from '../../model/symbol.ts';
import { element, root } from '../../model/tree.ts';
import { symbolDepth } from '../search/sections.ts';

/** What docmoor puts around an author's text. Search leaves it out on other pages too. */
const surroundings = /\bdm-(head|badges|uses|variants|import|imports|reexports|package|callout)\b/;

/** The text of a page whose HTML the project's loader has changed, with a heading for each symbol. */
export function searchedTextOf(html: string, { anchors }: LinkedPage): Root {
  const text = (node: RootContent, isInGroup: boolean): ElementContent[] => {
    if (node.type !== 'element') return node.type === 'text' ? [node] : [];
    const classes = [node.properties.className].flat().join(' ');
    const { id = '', kind, symbol, parents = [] } = anchors.get(String(node.properties.id)) ?? {};
    const namesSymbols = headingDepth(node) && (isInGroup || kind === 'section');
    if (namesSymbols || surroundings.test(classes)) return [];
    const children = node.children.flatMap((child) => text(child, classes === 'dm-group'));
    if (kind === 'symbol' && symbol)
      children.unshift(element(`h${symbolDepth}`, { id }, [dottedName([...parents, symbol])]));
    return [{ ...node, children }];
  };
  return root(fromHtml(html, { fragment: true }).children.flatMap((node) => text(node, false)));
}
