import type { ElementContent, Parents, Root } from 'hast';
import { raw } from 'hast-util-raw';
import type { Html } from 'mdast';
import type { Handlers } from 'mdast-util-to-hast';
import { VFile } from 'vfile';
import { eachElement, headingDepth } from '../../base/hast.ts';
import { Excerpt, type Piece } from '../../model/excerpt.ts';
import { limits } from '../../model/limits.ts';
import type { ReadContext } from '../../model/readers.ts';
import { annotated, text } from '../../model/tree.ts';
import { cleanHtml, htmlSchema, markLinksAndIds, spanOfValue } from '../shared/raw-html.ts';
import { BareTree } from './bare-tree.ts';
import { shownAsTyped, TooComplex, tooDeep, withDeadline } from './limits.ts';
import { linesOf, positionOf, rangeOf } from './positions.ts';

/**
 * Raw HTML comes in pieces, such as `<details>` and its end, with Markdown between them. They are
 * gathered first, and then parsed and sanitised together with the tree around them.
 */
export class RawHtml {
  readonly #source: Excerpt;
  readonly #context: ReadContext;
  /** Joined, they are the text that the raw nodes' offsets refer to. */
  readonly #pieces: Piece[] = [];
  #length = 0;
  #closedTags: Set<string> | undefined;

  constructor(source: Excerpt, context: ReadContext) {
    this.#source = source;
    this.#context = context;
  }

  handlers(): Handlers {
    return {
      html: (_state, node: Html) => (this.#isProse(node.value) ? text(node.value) : this.#gather(node)),
    };
  }

  merge(tree: Root): Root {
    if (this.#pieces.length === 0) return tree;
    const html = new Excerpt(this.#source.file, this.#pieces);
    const bare = new BareTree(tree, this.#length + 1);
    try {
      const merged = cleanHtml(parseRaw(bare.root, html), html, this.#context);
      markLinksAndIds(merged, (node, value) => spanOfValue(html, node, value));
      eachElement(merged, (node) => {
        if (bare.restore(node) || !headingDepth(node) || node.data?.anchor) return;
        annotated(node, { anchor: { span: html.spanOf(rangeOf(node)[0]) } });
      });
      return merged;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      // Any other RangeError is a stack overflow.
      this.#context.report(
        shownAsTyped(error instanceof TooComplex ? error.message : tooDeep, html.spanOf(0)),
      );
      showAsTyped(tree);
      return tree;
    }
  }

  /** `List<T>` and `<your name>` look like tags, but would vanish as such. */
  #isProse(value: string): boolean {
    const name = /^<([\w-]+)(?: [a-z]+)*>$/i.exec(value)?.[1];
    if (!name || (htmlSchema.tagNames?.includes(name.toLowerCase()) && !/^[A-Z]$/.test(name))) return false;
    this.#closedTags ??= new Set(this.#source.text.toLowerCase().match(/(?<=<\/)[\w-]+/g));
    return !this.#closedTags.has(name.toLowerCase());
  }

  #gather(node: Html): ElementContent {
    const pieces = linesOf(this.#source, node.value, rangeOf(node));
    const { text: value } = new Excerpt(this.#source.file, pieces);
    for (const piece of pieces) this.#pieces.push(piece);
    this.#length += value.length;
    return { type: 'raw', value, position: positionOf([this.#length - value.length, this.#length]) };
  }
}

function parseRaw(tree: Root, html: Excerpt): Root {
  const parsed = withDeadline(html.text.length, () => raw(tree, { file: new VFile(html.text) }) as Root);
  checkDepth(parsed, 0);
  return parsed;
}

function checkDepth(parent: Parents, depth: number): void {
  // Markdown's own nesting is in the tree too, with two elements for each level of a list.
  if (depth > 3 * limits.nesting) throw new TooComplex(tooDeep);
  for (const child of parent.children) if (child.type === 'element') checkDepth(child, depth + 1);
}

function showAsTyped(parent: Parents): void {
  parent.children.forEach((child, index) => {
    if (child.type === 'raw') parent.children[index] = text(child.value);
    else if (child.type === 'element') showAsTyped(child);
  });
}
