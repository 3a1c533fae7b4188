import { append, groupBy, remember } from '../base/collections.ts';
import type { Anchor } from '../model/page.ts';
import type { LinkedPage } from './linked.ts';
import { textKey } from './naming.ts';

/** Finds headings, labels, index terms and titles by what they say. */
export class TextIndex {
  readonly #anchors = new Map<LinkedPage, Map<string, Anchor[]>>();
  readonly #byTitle: Map<string, LinkedPage[]>;

  constructor(pages: readonly LinkedPage[]) {
    this.#byTitle = groupBy(pages, ({ title }) => textKey(title));
  }

  titled(text: string): LinkedPage[] {
    return this.#byTitle.get(textKey(text)) ?? [];
  }

  anchorsIn(page: LinkedPage, text: string): Anchor[] {
    const byName = remember(this.#anchors, page, () => {
      const table = new Map<string, Anchor[]>();
      for (const anchor of page.anchors.values()) {
        if (anchor.names.length === 0) continue;
        for (const key of new Set(anchor.names.map(textKey))) append(table, key, anchor);
      }
      return table;
    });
    return byName.get(textKey(text)) ?? [];
  }
}
