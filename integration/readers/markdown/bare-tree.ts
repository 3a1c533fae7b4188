import type { Element, ElementContent, Root, RootContent } from 'hast';
import { element, root, text } from '../../model/tree.ts';
import { positionOf, rangeOf } from './positions.ts';

/**
 * The HTML parser and the sanitiser drop docmoor's annotations, so they get a copy of the tree whose
 * elements have none. Positions do survive. Each copy's offset is therefore its number, counted from
 * `firstOffset` so as not to clash with offsets into the raw HTML, and leads back to its original.
 */
export class BareTree {
  readonly root: Root;
  readonly #originals: Element[] = [];
  readonly #firstOffset: number;

  constructor(tree: Root, firstOffset: number) {
    this.#firstOffset = firstOffset;
    this.root = root(this.#copy(tree.children));
  }

  /** Gives an element its original's properties and annotations, and its label's. Returns false for raw HTML. */
  restore(node: Element): boolean {
    const original = this.#originals[rangeOf(node)[0] - this.#firstOffset];
    if (original?.tagName !== node.tagName) return false;
    const { properties, data, position } = original;
    Object.assign(node, { properties: { ...properties }, data, position });
    const [[own], [parsed]] = [original.children, node.children];
    if (own?.type === 'text' && own.data && parsed?.type === 'text' && parsed.value === own.value)
      parsed.data = own.data;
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
