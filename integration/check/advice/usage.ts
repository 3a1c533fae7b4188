import type { Element, Parents } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { groupBy, remember } from '../../base/collections.ts';
import { headingDepth } from '../../base/hast.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { EditedBlock } from '../../model/advice.ts';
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
  block?: EditedBlock;
}

export function keyOfSpan({ file, start, end }: Span): string {
  return `${file.path}\0${start}\0${end}`;
}

/** Tells where and how a reference is used. */
export class Usage {
  readonly #site: LinkedSite;
  readonly #surroundings = new Map<LinkedPage, Map<Reference, Surroundings>>();
  #bySpan: Map<string, Use[]> | undefined;

  constructor(site: LinkedSite) {
    this.#site = site;
  }

  /** Every use of the same text. In an included file, there is one for each page that includes it. */
  at(use: Use): Use[] {
    this.#bySpan ??= groupBy(
      [...this.#site.pages, ...this.#site.navigation].flatMap(usesOn),
      ({ reference }) => keyOfSpan(reference.span),
    );
    return this.#bySpan.get(keyOfSpan(use.reference.span)) ?? [use];
  }

  around({ page, reference }: Use): Surroundings {
    return remember(this.#surroundings, page, () => survey(page)).get(reference) ?? { label: '' };
  }
}

function usesOn(page: LinkedPage): Use[] {
  return page.references.flatMap((reference) =>
    reference.target.kind === 'type' ? [] : { page, reference },
  );
}

function survey(page: LinkedPage): Map<Reference, Surroundings> {
  const found = new Map<Reference, Surroundings>();
  const walk = (parent: Parents, symbol?: ApiSymbol, block?: EditedBlock): void => {
    for (const node of parent.children) {
      if (node.type !== 'element') continue;
      const reference = node.data?.reference;
      if (reference) found.set(reference, { label: plainText(node).trim(), symbol, block });
      walk(node, symbol, block === 'cell' ? block : (blockOf(node) ?? block));
    }
  };
  walk(page.body);
  for (const symbol of withMembers(page.symbols)) walk(symbol.docs, symbol);
  return found;
}

function blockOf(node: Element): EditedBlock | undefined {
  if (headingDepth(node)) return 'heading';
  return node.tagName === 'td' || node.tagName === 'th' ? 'cell' : undefined;
}
