import type { Element } from 'hast';
import type { Span } from '../../../../model/source-file.ts';
import { anchored, element, text } from '../../../../model/tree.ts';
import { anchorId } from '../anchor-id.ts';

export interface Footnote {
  id: string;
  /** The number, symbol or name that is shown in brackets. */
  mark: string;
}

/** RST's labels: `1`, `#`, `#name`, `*`, or a citation's name. */
export const footnoteLabel = String.raw`\*|#|#?[\w\u0080-\uffff][\w\u0080-\uffff.:+-]*`;

/** Markdown's `[^name]`, with the name as its group. */
export const markdownNote = String.raw`\[\^([\w\u0080-\uffff][\w\u0080-\uffff.:+-]*)\]`;

export function labelOfMarkdownNote(name: string): string {
  return /^\d+$/.test(name) ? name : `#${name}`;
}

const symbols = '*^+=~$@%&';

/** Footnotes and citations, under RST's labels. */
export class Footnotes {
  readonly #all: { footnote: Footnote; label: string; markNode: Element }[] = [];
  readonly #byId = new Map<string, Footnote>();
  readonly #defined = new Ids();
  readonly #cited = new Ids();

  /** Returns the footnote's element, which holds its mark and awaits its text. */
  define(label: string, span: Span): Element {
    const footnote = { id: this.#defined.next(label), mark: label };
    const markNode = element('span', { className: ['footnote-label'] });
    this.#all.push({ footnote, label, markNode });
    if (!this.#byId.has(footnote.id)) this.#byId.set(footnote.id, footnote);
    const names = /^(?:[#*]|\d+)$/.test(label) ? [] : [label.replace(/^#/, '')];
    const node = element('div', { className: ['footnote'] }, [markNode]);
    return anchored(node, footnote.id, { span, names, explicit: true });
  }

  /** Automatic numbers fill the gaps that the author's own numbers leave. */
  number(): void {
    const taken = new Set(this.#all.map(({ label }) => Number(label)));
    let number = 1;
    let symbolCount = 0;
    for (const { footnote, label, markNode } of this.#all) {
      while (taken.has(number)) number++;
      if (label.startsWith('#')) footnote.mark = String(number++);
      if (label === '*') footnote.mark = symbolAt(symbolCount++);
      markNode.children.push(text(`[${footnote.mark}]`));
    }
  }

  /** `#` and `*` pair up with their footnotes in order, so each call moves on to the next. */
  cite(label: string): Footnote | undefined {
    return this.#byId.get(this.#cited.next(label));
  }
}

class Ids {
  #numbers = 0;
  #symbols = 0;

  next(label: string): string {
    if (label === '#') return `footnoteauto-${++this.#numbers}`;
    if (label === '*') return `footnotesym-${++this.#symbols}`;
    if (/^\d+$/.test(label)) return `footnote-${Number(label)}`;
    return `${label.startsWith('#') ? 'footnote' : 'citation'}-${anchorId(label)}`;
  }
}

/** `*`, `**`, `***`, `^` and so on, as `nim doc` has them. A number follows when they run out. */
function symbolAt(index: number): string {
  return symbols[Math.floor(index / 3)]?.repeat((index % 3) + 1) ?? `*${index + 1}`;
}
