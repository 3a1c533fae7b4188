import type { Element } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { eachElement } from '../../base/hast.ts';

/** The `math` or `svg` element that a library wrote, without positions, which would only make the page larger. */
export function parsePicture(markup: string): Element {
  const tree = fromHtml(markup, { fragment: true });
  eachElement(tree, (node) => {
    for (const each of [node, ...node.children]) delete each.position;
  });
  const [picture] = tree.children;
  if (picture?.type !== 'element') throw new Error('nothing came of it');
  return picture;
}
