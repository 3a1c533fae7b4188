import type { Element, ElementContent, Root, RootContent } from 'hast';
import { element, root, text } from '../../model/tree.ts';
import { positionOf, rangeOf } from './positions.ts';

/**
 * A copy of a tree for the HTML parser and the sanitiser, which keep no annotations. Each element
 * is stripped bare and gets an offset past the raw text, by which it is found again afterwards.
 */
export class BareTree {
  readonly root: Root;
  readonly #originals: Element[] = [];
  readonly #firstOffset: number;

  constructor(tree: Root, firstOffset: number) {
    this.#firstOffset = firstOffset;
    this.root = root(this.#copy(tree.children));
  }

  /** Gives an element back what it had, unless it came from raw HTML. Tells which it was. */
  restore(node: Element): boolean {
    const original = this.#originals[rangeOf(node)[0] - this.#firstOffset];
    if (original?.tagName !== node.tagName) return false;
    const { properties, data, position } = original;
    Object.assign(node, { properties: { ...properties }, data, position });
    return true;
  }

  #copy(nodes: RootContent[]): ElementContent[] {
    let isLiteral = false;
    return nodes.flatMap((node): ElementContent[] => {
      if (node.type === 'raw' && /^<\/?(?:a|code)\b[^>]*(?<!\/)>$/i.test(node.value)) {
        isLiteral = !node.value.startsWith('</');
      }
      if (node.type !== 'element') return node.type === 'raw' || node.type === 'text' ? [node] : [];
      const children = this.#copy(node.children);
      // Between `<a>` or `<code>` and its end, an address or a bracketed name is only text.
      if (isLiteral && isImpliedLink(node)) {
        const [before, after] = node.data?.reference?.delimiters ?? ['', ''];
        return [text(before), ...children, text(after)];
      }
      const offset = this.#firstOffset + this.#originals.push(node) - 1;
      return [{ ...element(node.tagName, {}, children), position: positionOf([offset, offset]) }];
    });
  }
}

function isImpliedLink({ data, children: [first] }: Element): boolean {
  const { optional, target } = data?.reference ?? {};
  return !!optional || (target?.kind === 'url' && first?.type === 'text' && target.url.endsWith(first.value));
}
