import type { Element, Parents } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { append, remember } from '../../base/collections.ts';
import { headingDepth } from '../../base/hast.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { Reference } from '../../model/reference.ts';
import type { Span } from '../../model/source-file.ts';
import { type ApiSymbol, withMembers } from '../../model/symbol.ts';

/** A reference on one of the pages that show it. */
export interface Use {
  page: LinkedPage;
  reference: Reference;
}

/** What stands around a reference. */
export interface Surroundings {
  /** The link's own text, if it has any. */
  label: string;
  /** The symbol whose comment it is in. */
  symbol?: ApiSymbol;
  block?: 'heading' | 'cell' | 'last cell';
}

export function keyOfSpan({ file, start, end }: Span): string {
  return `${file.path}\0${start}\0${end}`;
}

/** Tells where and how a reference is used. */
export class Usage {
  readonly #site: LinkedSite;
  readonly #surroundings = new Map<LinkedPage, Map<Reference, Surroundings>>();
  #byFile: Map<string, Use[]> | undefined;
  readonly #bySpan = new Map<string, Map<string, Use[]>>();

  constructor(site: LinkedSite) {
    this.#site = site;
  }

  /** Every use of the text at a span. An included file has one on each page that includes it. */
  at(span: Span): Use[] {
    const inFile = remember(this.#bySpan, span.file.path, () => {
      const table = new Map<string, Use[]>();
      for (const use of this.#inFile(span.file.path)) append(table, keyOfSpan(use.reference.span), use);
      return table;
    });
    return inFile.get(keyOfSpan(span)) ?? [];
  }

  around({ page, reference }: Use): Surroundings {
    return remember(this.#surroundings, page, () => survey(page)).get(reference) ?? { label: '' };
  }

  #inFile(path: string): Use[] {
    if (!this.#byFile) {
      this.#byFile = new Map();
      for (const page of [...this.#site.pages, ...this.#site.navigation]) {
        for (const reference of page.references) {
          if (reference.target.kind !== 'type')
            append(this.#byFile, reference.span.file.path, { page, reference });
        }
      }
    }
    return this.#byFile.get(path) ?? [];
  }
}

function survey(page: LinkedPage): Map<Reference, Surroundings> {
  const found = new Map<Reference, Surroundings>();
  const walk = (parent: Parents, symbol?: ApiSymbol, block?: Surroundings['block']): void => {
    for (const node of parent.children) {
      if (node.type !== 'element') continue;
      const reference = node.data?.reference;
      if (reference) found.set(reference, { label: plainText(node).trim(), symbol, block });
      walk(node, symbol, block === 'cell' ? block : (blockOf(node, parent) ?? block));
    }
  };
  walk(page.body);
  for (const symbol of withMembers(page.symbols)) walk(symbol.docs, symbol);
  return found;
}

function blockOf(node: Element, parent: Parents): Surroundings['block'] {
  if (headingDepth(node)) return 'heading';
  if (node.tagName !== 'td' && node.tagName !== 'th') return undefined;
  return parent.children.findLast(({ type }) => type === 'element') === node ? 'last cell' : 'cell';
}
