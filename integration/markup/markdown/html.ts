import type { Element, ElementContent, Parents, Root, RootContent } from 'hast';
import { raw } from 'hast-util-raw';
import type { Html } from 'mdast';
import type { Handlers } from 'mdast-util-to-hast';
import { VFile } from 'vfile';
import { Excerpt } from '../../model/excerpt.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { Span } from '../../model/source-file.ts';
import { annotated, eachElement, headingDepth, text } from '../../model/tree.ts';
import { cleanHtml, htmlSchema, markLinksAndIds, spanOfValue } from '../raw-html.ts';
import { linesOf, positionOf, rangeOf } from './positions.ts';

/**
 * Raw HTML comes in pieces, such as `<details>` and its end, with Markdown between them. They are
 * gathered first, and then parsed and sanitised together with the tree around them.
 */
export class RawHtml {
  readonly #source: Excerpt;
  readonly #context: ReadContext;
  /** Joined, they are the text that the raw nodes' offsets refer to. */
  readonly #pieces: Span[] = [];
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
    unlinkWithinTags(tree);
    const originals = setAside(tree, this.#length + 1);
    // A leading text makes the parser take `<!doctype>` and `<html>` for a part of a page.
    tree.children.unshift(text(''));
    const merged = cleanHtml(raw(tree, { file: new VFile(html.text) }) as Root, html, this.#context);
    markLinksAndIds(merged, (node, value) => spanOfValue(html, node, value));
    eachElement(merged, (node) => {
      const [offset] = rangeOf(node);
      const original = originals.get(offset);
      if (original?.tagName === node.tagName) Object.assign(node, { ...original, children: node.children });
      else if (headingDepth(node)) annotated(node, { anchor: { span: html.spanOf(offset) } });
    });
    return merged;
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

/**
 * The HTML parser and the sanitiser keep no annotations. So each element that Markdown made is
 * stripped bare and gets an offset past the raw text, by which it is found again.
 */
function setAside(tree: Root, firstOffset: number): Map<number, Element> {
  const originals = new Map<number, Element>();
  eachElement(tree, (node) => {
    const offset = firstOffset + originals.size;
    originals.set(offset, { ...node });
    node.properties = {};
    node.position = positionOf([offset, offset]);
  });
  return originals;
}

/** Between `<a>` or `<code>` and its end, an address or a bracketed name is only text. */
function unlinkWithinTags(parent: Parents): void {
  let open: string | undefined;
  parent.children = parent.children.flatMap((child): RootContent[] => {
    if (child.type === 'raw') {
      const [, slash, name] = /^<(\/?)(a|code)\b[^>]*(?<!\/)>$/i.exec(child.value) ?? [];
      if (name) open = slash ? undefined : name.toLowerCase();
    }
    if (child.type !== 'element') return [child];
    unlinkWithinTags(child);
    const { delimiters, span } = child.data?.reference ?? {};
    const isBare = child.tagName === 'a' && (delimiters || span?.file.text[span.start - 1] === '>');
    if (!open || !isBare) return [child];
    return [text(delimiters?.[0] ?? ''), ...child.children, text(delimiters?.[1] ?? '')];
  });
}
