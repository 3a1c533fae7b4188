import type { Nodes, Parent, PhrasingContent, RootContent, Text } from 'mdast';
import { unescaped } from './escapes.ts';
import { positionOf, type Range, rangeOf, unwrapped } from './positions.ts';

/** A link to whatever has a name. Its `data.target` is where the name is written. */
export interface NameLink extends Parent {
  type: 'nameLink';
  name: string;
  /** Set if the brackets may be plain prose. If the name is not found, the text is shown between these. */
  delimiters?: [string, string];
  children: PhrasingContent[];
  data: { target: Range };
}

declare module 'mdast' {
  interface PhrasingContentMap {
    nameLink: NameLink;
  }
  interface RootContentMap {
    nameLink: NameLink;
  }
}

/** Longer than any heading or signature that people refer to. */
const longestName = 300;
const wording = new Set(['text', 'inlineCode', 'emphasis', 'strong', 'delete']);
const withoutReferences = new Set(['heading', 'link', 'linkReference', 'nameLink']);

/** Turns `[name]` and `[text][name]`, where Markdown made no link of them, into `nameLink` nodes. */
export function markConciseReferences(node: Nodes, source: string): void {
  if (!('children' in node) || withoutReferences.has(node.type)) return;
  if ('name' in node && (node.name === 'a' || node.name === 'code')) return;
  if (node.children.some((child) => child.type === 'text' && child.value.includes('['))) {
    const parent: Parent = node;
    parent.children = new Brackets(node.children, source).linked();
  }
  for (const child of node.children) markConciseReferences(child, source);
}

/** A row of inline nodes in which each bracket that was typed as such is a node of its own. */
class Brackets {
  readonly #source: string;
  readonly #nodes: RootContent[];
  /** Maps the index of each `[` to that of its `]`. */
  readonly #closers = new Map<number, number>();

  constructor(nodes: RootContent[], source: string) {
    this.#source = source;
    this.#nodes = nodes.flatMap((node): RootContent[] =>
      node.type === 'text' ? splitAtBrackets(node, source) : [node],
    );
    const open: number[] = [];
    this.#nodes.forEach((node, index) => {
      if (node.type !== 'text' || !node.position) return;
      if (node.value === '[') open.push(index);
      const opener = node.value === ']' ? open.pop() : undefined;
      if (opener !== undefined) this.#closers.set(opener, index);
    });
  }

  linked(): RootContent[] {
    const result: RootContent[] = [];
    for (let index = 0; index < this.#nodes.length; index++) {
      const found = this.#linkAt(index);
      const node = found?.link ?? this.#nodes[index];
      if (node) append(result, node);
      index = found?.last ?? index;
    }
    return result;
  }

  #linkAt(first: number): { link: NameLink; last: number } | undefined {
    const textEnd = this.#closers.get(first);
    if (textEnd === undefined) return undefined;
    const last = this.#closers.get(textEnd + 1) ?? textEnd;
    const [start, end] = [this.#offsetOf(first), this.#offsetOf(last) + 1];
    if (end - start > longestName || !standsAlone(this.#source, start, end)) return undefined;
    if (!this.#nodes.slice(first, last).every(isWording)) return undefined;

    const [open, close] = last > textEnd + 2 ? [textEnd + 1, last] : [first, textEnd];
    const named = nameIn(this.#source, [this.#offsetOf(open) + 1, this.#offsetOf(close)]);
    const children: PhrasingContent[] = [];
    for (const node of this.#nodes.slice(first + 1, textEnd)) append(children, node);
    if (!named || children.length === 0) return undefined;
    const link: NameLink = {
      type: 'nameLink',
      name: named.name,
      delimiters: ['[', unescaped(unwrapped(this.#source.slice(this.#offsetOf(textEnd), end)))],
      children,
      position: positionOf([start, end]),
      data: { target: named.range },
    };
    return { link, last };
  }

  #offsetOf(index: number): number {
    return rangeOf(this.#nodes[index] ?? {})[0];
  }
}

/** Gives each typed bracket a node with a position. One written as `\[` or `&#91;` gets no position. */
function splitAtBrackets(node: Text, source: string): Text[] {
  const [start, end] = rangeOf(node);
  const spellings = /\\[\\[\]&]|&(?:#0*9[13]|#[xX]0*5[bdBD]|[lr]sqb|[lr]brack);|[[\]]/g;
  const typed = [...source.slice(start, end).matchAll(spellings)].filter(([text]) => !/^\\[\\&]/.test(text));
  return node.value.split(/([[\]])/).flatMap((value, index): Text[] => {
    const match = index % 2 ? typed[index >> 1] : undefined;
    if (match?.[0] !== value) return value ? [{ type: 'text', value }] : [];
    return [{ type: 'text', value, position: positionOf([start + match.index, start + match.index + 1]) }];
  });
}

/** Joins text again, so that the spaces around a line break are seen together. */
function append(nodes: RootContent[], node: RootContent): void {
  const last = nodes.at(-1);
  if (node.type !== 'text') nodes.push(node);
  else if (last?.type === 'text') last.value += node.value;
  else nodes.push({ type: 'text', value: node.value });
}

function isWording(node: RootContent): boolean {
  return wording.has(node.type) && (!('children' in node) || node.children.every(isWording));
}

/** Tells a reference from an index (`a[i]`), a part of a word (`[r]etry`) and a broken link. */
function standsAlone(source: string, start: number, end: number): boolean {
  const before = source.slice(Math.max(0, start - 2), start);
  return (
    !/(?:[\p{L}\p{N})\]`!]|[\p{L}\p{N}]_)$/u.test(before) &&
    !/^[\p{L}\p{N}(]/u.test(source.slice(end, end + 2))
  );
}

function nameIn(source: string, [start, end]: Range): { name: string; range: Range } | undefined {
  const typed = source.slice(start, end);
  const [, ticks, code] = /^(`+)([^`]+)\1$/.exec(typed) ?? [];
  const name = (code === undefined ? unescaped(unwrapped(typed)) : unwrapped(code)).trim();
  // Citations, check boxes, ellipses and the marks of footnotes and alerts name nothing.
  if (!name || (!code && (!/[\p{L}`]/u.test(name) || /^(?:[\s^!]|x$)|\s$/i.test(typed)))) return undefined;
  const margin = ticks?.length ?? 0;
  return { name, range: [start + margin, end - margin] };
}
