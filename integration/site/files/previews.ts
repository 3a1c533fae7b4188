import { append } from '../../base/collections.ts';
import { dataFolder } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { ApiSymbol, SignaturePart } from '../../model/symbol.ts';
import type { Publisher } from '../publisher.ts';
import { summaryOf } from '../render/summary.ts';

/** What a link to a symbol shows when the reader rests on it. */
export interface Preview {
  /** All that lead to the symbol. Overloads share one. */
  ids: string[];
  /** Stretches of text, each with its style if it has one. */
  signature: [text: string, style?: string][];
  summary: string;
  deprecated?: true;
}

const folder = `${dataFolder}/previews/`;

/** One file for each page that has symbols, so that a preview costs a small download. */
export const previews: Publisher = {
  serves: (path) => path.startsWith(folder),
  publish({ pages }) {
    const modules = pages.filter(({ symbols }) => symbols.length > 0);
    return new Map(
      modules.map((page) => [`${folder}${page.route || 'index'}.json`, JSON.stringify(previewsOf(page))]),
    );
  },
};

function previewsOf(page: LinkedPage): Preview[] {
  const idsBySymbol = new Map<ApiSymbol, string[]>();
  for (const { id, kind, symbol } of page.anchors.values()) {
    if (!symbol || (kind !== 'symbol' && kind !== 'alias')) continue;
    append(idsBySymbol, symbol, id);
    if (kind === 'symbol' && symbol.groupAnchor) append(idsBySymbol, symbol, symbol.groupAnchor);
  }
  return [...idsBySymbol].map(([{ signature, docs, deprecated }, ids]) => ({
    ids,
    signature: shortened(signature),
    summary: summaryOf(docs, page),
    deprecated: deprecated === undefined ? undefined : true,
  }));
}

/** Each run of folded parts becomes one ellipsis. */
function shortened(signature: SignaturePart[]): Preview['signature'] {
  return signature
    .filter(({ folded }, index) => !(folded && signature[index - 1]?.folded))
    .map(({ text, style, folded }) => (folded ? ['…'] : style ? [text, style] : [text]));
}
