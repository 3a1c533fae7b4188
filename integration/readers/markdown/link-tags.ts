import type { Link, PhrasingContent, Root } from 'mdast';
import { oneLine } from '../../base/text.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { NameLink } from './concise.ts';
import { eachNode, github, parse } from './parse.ts';
import { overwritten, positionOf, type Range, rangeOf, unwrapped } from './positions.ts';

const longestTag = 1000;
const tagPattern =
  /^((?:\[([^\][]+)\])?\{@link(code|plain)?\s(?:\s|(?<=\n[\s>]*)>)*)([^\s|}]+)\s*\|?([^}]*)\}/;
const inlineParents = new Set(['paragraph', 'heading', 'tableCell']);

/**
 * Parses a comment that may hold JSDoc's `{@link target}`, `{@link target text}`,
 * `{@link target | text}` and `[text]{@link target}`, also as `linkcode` and `linkplain`.
 *
 * The parser cannot be taught new syntax. So a first parse tells which tags are in prose and not in
 * code. For the second, each is disguised as an address in `<…>`, which the parser keeps in one piece.
 */
export function parseWithLinkTags(source: Excerpt, context: Pick<ReadContext, 'report'>): Root {
  if (!source.text.includes('{@link')) return parse(source, context, github);
  const tags = tagsIn(parse(source, { report: () => {} }, github), source.text);
  const text = overwritten(source.text, tags.map(rangeOf), (length) => `${'<tag:'.padEnd(length - 1, 'x')}>`);
  const tree = parse(source, context, github, text);
  const byStart = new Map(tags.map((tag) => [rangeOf(tag)[0], tag]));
  eachNode(tree, (node) => {
    if (!('children' in node)) return;
    node.children.forEach((child, index) => {
      if (child.type === 'link') node.children[index] = byStart.get(rangeOf(child)[0]) ?? child;
    });
  });
  return tree;
}

function tagsIn(tree: Root, text: string): (Link | NameLink)[] {
  const tags: (Link | NameLink)[] = [];
  let blockEnd = 0;
  eachNode(tree, (node) => {
    const [start, end] = rangeOf(node);
    if (inlineParents.has(node.type)) blockEnd = end;
    if (node.type !== 'text') return;
    // Escapes are matched too, so that `\{@link` is passed over.
    for (const { index } of text.slice(start, end).matchAll(/\\.|[[{]/g)) {
      const at = start + index;
      if (at < rangeOf(tags.at(-1) ?? {})[1]) continue;
      const match = tagPattern.exec(text.slice(at, Math.min(at + longestTag, blockEnd)));
      if (match) tags.push(linkFor(match, at));
    }
  });
  return tags;
}

function linkFor(
  [tag, opening = '', before, style, name = '', rest = '']: RegExpExecArray,
  start: number,
): Link | NameLink {
  const isUrl = /^(?:[a-z][\w+.-]*:\/\/|mailto:|\.\.?\/)/i.test(name);
  const label = oneLine(unwrapped(before ?? rest));
  const quoted = /^`([^`]+)`$/.exec(label)?.[1];
  const isCode = style === 'code' || quoted !== undefined || !(style || label || isUrl);
  const children: PhrasingContent[] = [
    { type: isCode ? 'inlineCode' : 'text', value: quoted ?? (label || name) },
  ];
  const target: Range = [start + opening.length, start + opening.length + name.length];
  const node = { children, position: positionOf([start, start + tag.length]), data: { target } };
  return isUrl ? { ...node, type: 'link', url: name } : { ...node, type: 'nameLink', name };
}
