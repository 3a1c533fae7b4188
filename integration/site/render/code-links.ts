import type { ElementContent } from 'hast';
import type { CodeLink } from '../../links/code-links.ts';
import { element, text } from '../../model/tree.ts';
import { hasPreview } from './elements.ts';

/** Copies the highlighted lines of a block with its names made links. The text stays the same. */
export function withCodeLinks(lines: ElementContent[][], links: readonly CodeLink[]): ElementContent[][] {
  if (links.length === 0) return lines;
  const linker = new Linker(links);
  return lines.map((tokens) => linker.line(tokens));
}

class Linker {
  readonly #links: readonly CodeLink[];
  readonly #linked = new Set<string>();
  #next = 0;
  #offset = 0;

  constructor(links: readonly CodeLink[]) {
    this.#links = links;
  }

  line(tokens: ElementContent[]): ElementContent[] {
    const nodes = this.#nodes(tokens);
    this.#offset += '\n'.length;
    return nodes;
  }

  #nodes(nodes: ElementContent[]): ElementContent[] {
    return nodes.flatMap((node) => {
      if (node.type === 'element') return { ...node, children: this.#nodes(node.children) };
      return node.type === 'text' ? this.#text(node.value) : node;
    });
  }

  #text(value: string): ElementContent[] {
    const offset = this.#offset;
    this.#offset += value.length;
    const nodes: ElementContent[] = [];
    let done = 0;
    for (
      let link = this.#links[this.#next];
      link && link.end <= this.#offset;
      link = this.#links[++this.#next]
    ) {
      const [start, end] = [link.start - offset, link.end - offset];
      // A name that the grammar has cut in two stays plain.
      if (start < done) continue;
      nodes.push(text(value.slice(done, start)), this.#anchor(link, value.slice(start, end)));
      done = end;
    }
    return [...nodes, text(value.slice(done))];
  }

  /** The Tab key stops at a name once in a block, however often it is used there. */
  #anchor({ link }: CodeLink, name: string): ElementContent {
    const tabIndex = this.#linked.has(link.href) ? -1 : undefined;
    this.#linked.add(link.href);
    return element('a', { href: link.href, dataSymbol: hasPreview(link), tabIndex }, [name]);
  }
}
