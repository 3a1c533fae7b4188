import type { Element } from 'hast';
import type { Reference } from '../../../../model/reference.ts';
import { annotated, type Child, link } from '../../../../model/tree.ts';
import { anchorId, nameKey } from '../anchor-id.ts';
import { type Phrase, spanOfPhrase } from '../passage.ts';

/** An address may be wrapped anywhere, so its line breaks count for nothing. */
export function urlReference(address: Phrase): Reference {
  return { target: { kind: 'url', url: address.text.replaceAll('\n', '') }, span: spanOfPhrase(address) };
}

export function nameReference(
  name: Phrase,
  manner: Pick<Reference, 'delimiters' | 'optional'> = {},
): Reference {
  const target = { kind: 'name', name: name.text.replaceAll('\\`', '`').replace(/\s+/g, ' ') } as const;
  return { target, span: spanOfPhrase(name), ...manner };
}

/** The names that a document gives to addresses. Any other name is left to the resolver. */
export class Links {
  readonly #defined = new Map<string, Reference>();
  readonly #implied = new Map<string, Reference>();
  readonly #anonymous: Reference[] = [];
  readonly #nodes: Element[] = [];
  #anonymousUsed = 0;

  /** Returns what the name stood for until now. */
  define(name: string, reference: Reference): Reference | undefined {
    const former = this.#defined.get(keyOf(name));
    this.#defined.set(keyOf(name), reference);
    return former;
  }

  definitionOf(name: string): Reference | undefined {
    return this.#defined.size > 0 ? this.#defined.get(keyOf(name)) : undefined;
  }

  /** `` `text <address>`_ `` also lets `` `text`_ `` lead there. */
  imply(name: string, reference: Reference): void {
    this.#implied.set(nameKey(name), reference);
  }

  get anonymousCount(): number {
    return this.#anonymous.length;
  }

  /** An anonymous target that no link took, which means that some link has the wrong one. */
  spareAnonymous(): Reference | undefined {
    return this.#anonymous[this.#anonymousUsed];
  }

  addAnonymous(reference: Reference): void {
    this.#anonymous.push(reference);
  }

  takeAnonymous(): Reference | undefined {
    return this.#anonymous[this.#anonymousUsed++];
  }

  /** A link whose reference is swapped for the address, if its name turns out to have one. */
  link(reference: Reference, children: Child[]): Element {
    const node = link(reference, children);
    if (reference.target.kind === 'name') this.#nodes.push(node);
    return node;
  }

  /** Headings and labels, given by their name keys, outrank implied names but not defined ones. */
  finish(anchorNames: ReadonlySet<string>): void {
    for (const node of this.#nodes) {
      const written = node.data?.reference;
      if (written) annotated(node, { reference: this.#follow(written, anchorNames) });
    }
  }

  #follow(written: Reference, anchorNames: ReadonlySet<string>): Reference {
    let reference = written;
    for (let hops = 0; hops < longestChain && reference.target.kind === 'name'; hops++) {
      const { name } = reference.target;
      const key = nameKey(name);
      const next = this.definitionOf(name) ?? (anchorNames.has(key) ? undefined : this.#implied.get(key));
      if (!next) break;
      reference = next;
    }
    return reference;
  }
}

/** Names may stand for other names. A circle of them ends as a name that the resolver reports. */
const longestChain = 16;

function keyOf(name: string): string {
  return anchorId(name.toLowerCase()) || name;
}
