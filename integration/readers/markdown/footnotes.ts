import type { Element, ElementData } from 'hast';
import type { FootnoteDefinition, FootnoteReference, Root } from 'mdast';
import type { Handlers, State } from 'mdast-util-to-hast';
import { remember } from '../../base/collections.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import type { Span } from '../../model/source-file.ts';
import { anchored, element, link, root } from '../../model/tree.ts';
import { rangeOf } from './positions.ts';

declare module 'hast' {
  interface ElementData {
    /** On a note or its first mark, from which a generator makes its own id. The label is as typed. */
    footnote?: { kind: 'fn' | 'fnref'; label: string };
  }
}

/** Numbers footnotes in the order of their first use, and lists them at the end, as GitHub does. */
export class Footnotes {
  /** By label, in upper case. */
  readonly #numbers = new Map<string, number>();
  readonly #used = new Set<string>();
  readonly #source: Excerpt;
  readonly #scope: string;

  constructor(source: Excerpt, scope: string) {
    this.#source = source;
    this.#scope = scope;
  }

  handlers(): Handlers {
    return {
      footnoteReference: (_state, node: FootnoteReference) => this.#mark(node),
      // The library's types leave out that the root's handler returns a root.
      root: (state, node: Root) => root(state.wrap(state.all(node).concat(this.#notes(state)))) as never,
    };
  }

  #mark(node: FootnoteReference): Element {
    const label = node.identifier.toUpperCase();
    const span = this.#source.spanOf(...rangeOf(node));
    const mark = element('sup', { className: ['footnote-ref'] }, [this.#linkTo('fn', label, span)]);
    if (this.#used.has(label)) return mark;
    this.#used.add(label);
    return this.#anchored(mark, 'fnref', node, span);
  }

  #notes(state: State): Element[] {
    const notes = new Map<string, Element>();
    const add = (label: string): void => {
      const definition = state.footnoteById.get(label);
      if (definition) remember(notes, label, () => this.#note(state, definition, label));
    };
    // The set grows while it is walked, if notes have notes. Unused notes follow, so that no text is lost.
    for (const label of this.#used) add(label);
    for (const label of state.footnoteById.keys()) add(label);
    return [...notes.values()];
  }

  #note(state: State, definition: FootnoteDefinition, label: string): Element {
    const span = this.#source.spanOf(rangeOf(definition)[0]);
    const number = this.#used.has(label) ? this.#linkTo('fnref', label, span) : this.#number(label);
    const note = element('div', { className: ['footnote'] }, [
      element('span', { className: ['footnote-label'] }, [number]),
      ...state.all(definition),
    ]);
    return this.#anchored(note, 'fn', definition, span);
  }

  #anchored(
    node: Element,
    kind: 'fn' | 'fnref',
    { identifier, label }: FootnoteReference | FootnoteDefinition,
    span: Span,
  ): Element {
    node.data = { footnote: { kind, label: label ?? identifier } } as ElementData;
    return anchored(node, this.#id(kind, identifier.toUpperCase()), { span });
  }

  #linkTo(kind: 'fn' | 'fnref', label: string, span: Span): Element {
    return link({ target: { kind: 'url', url: `#${this.#id(kind, label)}` }, span }, [this.#number(label)]);
  }

  #number(label: string): string {
    return String(remember(this.#numbers, label, () => this.#numbers.size + 1));
  }

  #id(kind: 'fn' | 'fnref', label: string): string {
    return `${kind}-${this.#scope}${/^[\w-]+$/.test(label) ? label.toLowerCase() : `.${this.#number(label)}`}`;
  }
}
