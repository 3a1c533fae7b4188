import Slugger from 'github-slugger';
import type { Element, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement, headingDepth } from '../../base/hast.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import { anchored, element } from '../../model/tree.ts';
import { rangeOf } from './positions.ts';

/** Gives each heading the id that it has on GitHub. An id that its author gave it is kept as a second anchor. */
export function anchorHeadings(body: Root, source: Excerpt): void {
  const slugger = new Slugger();
  const isMdx = /\.mdx$/i.test(source.file.path);
  const places: Element[] = [];
  eachElement(body, (node) => {
    if (headingDepth(node) || node.properties.id) places.push(node);
  });
  places.forEach((node, index) => {
    if (!headingDepth(node)) return;
    if (node.data?.hasCustomId) {
      delete node.data.hasCustomId;
      return;
    }
    const id = slugger.slug(plainText(node)) || slugger.slug('section');
    const own = node.properties.id ?? (isMdx ? takeBracketedId(node) : undefined);
    const span = node.data?.anchor?.span ?? source.spanOf(...rangeOf(node));
    if (typeof own === 'string' && own !== id) {
      node.children.unshift(anchored(element('span'), own, { span, explicit: true }));
    }
    anchored(node, id, { span });
    // Authors put `<a name="usage">` beside the heading "Usage" for other renderers. It is not a duplicate id.
    for (const neighbour of [places[index - 1], places[index + 1]]) {
      if (neighbour?.properties.id === id && !headingDepth(neighbour)) delete neighbour.properties.id;
    }
  });
}

/** MDX would read `{#id}` as code, so Nextra and Fumadocs write `## Tea [#id]`. This takes that off the heading. */
function takeBracketedId({ children }: Element): string | undefined {
  const last = children.at(-1);
  const match = last?.type === 'text' && /(?:^| )\[#(\p{L}[^\s\]]*)\]$/u.exec(last.value);
  if (!match) return undefined;
  last.value = last.value.slice(0, match.index);
  return match[1];
}

/**
 * Only the first `titles` headings may be `h1`. Where `#` also starts sections, all headings from
 * there on go one level down.
 */
export function lowerExtraTitles(body: Root, titles: number): void {
  let seen = 0;
  let isLowering = false;
  eachElement(body, (node) => {
    const depth = headingDepth(node);
    if (!depth) return;
    seen += 1;
    isLowering ||= depth === 1 && seen > titles;
    if (isLowering) node.tagName = `h${Math.min(depth + 1, 6)}`;
  });
}
