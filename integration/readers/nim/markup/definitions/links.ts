import type { Element } from 'hast';
import type { Reference } from '../../../../model/reference.ts';
import { annotated, type Child, link } from '../../../../model/tree.ts';
import { anchorId, nameKey } from '../anchor-id.ts';
import { addressWithoutEscapes } from '../inline/escapes.ts';
import { type Phrase, spanOfPhrase } from '../passage.ts';

/** Line breaks are removed, because a long address may be wrapped anywhere. */
export function urlReference(address: Phrase): Reference {
  const url = addressWithoutEscapes(address.text.replaceAll('\n', ''));
  return { target: { kind: 'url', url }, span: spanOfPhrase(address) };
}

export function nameReference(
  written: Phrase,
  manner: Pick<Reference, 'delimiters' | 'optional' | 'mayBeProse'> = {},
  name: string = written.text.replaceAll('\\`', '`'),
): Reference {
  const target = { kind: 'name', name: name.replace(/\s+/g, ' ') } as const;
  return { target, span: spanOfPhrase(written), ...manner };
}

/** The names that a document gives to addresses. Any other name is left to the resolver. */
export class Links {
  readonly #defined = new Map<string, Reference>();
  readonly #implied = new Map<string, Reference>();
  readonly #anonymous: Reference[] = [];
  readonly #nodes: Element[] = [];
  #anonymousUsed = 0;

  /** Returns the name's previous definition, if it had one. */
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

  /** The first anonymous target left unused. They pair up in order, so some link may have the wrong one. */
  spareAnonymous(): Reference | undefined {
    return this.#anonymous[this.#anonymousUsed];
  }

  addAnonymous(reference: Reference): void {
    this.#anonymous.push(reference);
  }

  takeAnonymous(): Reference | undefined {
    return this.#anonymous[this.#anonymousUsed++];
  }

  /** Makes a link. If the document defines its name, `finish` replaces the name with that address. */
  link(reference: Reference, children: Child[]): Element {
    const node = link(reference, children);
    if (reference.target.kind === 'name') this.#nodes.push(node);
    return node;
  }

  /** Resolves names: a definition wins, then a heading or label (`anchorNames`), then an implied name. */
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

/** A name may be defined as another name. A cycle stops here, and the resolver reports the name. */
const longestChain = 16;

function keyOf(name: string): string {
  return anchorId(name.toLowerCase()) || name;
}
