import type { Definition, Image, Link } from 'mdast';
import { type Range, rangeOf } from './positions.ts';

export type Addressed = Link | Image | Definition;

declare module 'mdast' {
  interface Data {
    /** Where the target is written, in a link that docmoor made itself. */
    target?: Range;
  }
}

const definitionLabel = /^\[(?:\\.|[^\\\]])*\]:/s;
/** It may be on the next line, after the marks of the quotes around it. */
const destination = /^[ \t]*(?:\n[ \t>]*)?(?:<((?:\\.|[^\\>])*)>|([^ \t\n]*))/d;

/** Where a node's address is written. The parser only tells where the whole node is. */
export function destinationOf(node: Addressed, text: string): Range {
  const [start, end] = rangeOf(node);
  const typed = text.slice(start, end);
  if (node.type === 'link' && !typed.startsWith('[')) {
    // The address is its own text, bare or in `<…>`.
    return typed.startsWith('<') ? [start + 1, end - 1] : [start, end];
  }
  const isDefinition = node.type === 'definition';
  const from =
    start + (isDefinition ? (definitionLabel.exec(typed)?.[0].length ?? 0) : labelLength(node, typed));
  const [, bracketed, bare] = destination.exec(text.slice(from, isDefinition ? end : end - 1))?.indices ?? [];
  const [first, last] = bracketed ?? bare ?? [0, 0];
  return [from + first, from + last];
}

/** The length of `[label](`. It ends at the last `](` that is not part of the address or the title. */
function labelLength({ url, title }: Link | Image, typed: string): number {
  const joint = /\]\\*\(/g;
  const later = `${url} ${title ?? ''}`.match(joint)?.length ?? 0;
  const joints = [...typed.matchAll(joint)];
  return ((joints.at(-1 - later) ?? joints[0])?.index ?? 0) + ']('.length;
}
