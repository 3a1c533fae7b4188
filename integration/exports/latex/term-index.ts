import { compareText, groupBy } from '../../base/collections.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { Anchor } from '../../model/page.ts';
import { dottedName } from '../../model/symbol.ts';
import type { Words } from '../../site/words.ts';
import { environment } from './context.ts';
import { escapeText, labelFor, wrapped } from './escape.ts';

/** Symbols, marked terms and a guide's headings. It is sorted here, so that `makeindex` need not run. */
export function termIndex(page: LinkedPage, words: Words): string {
  const anchors = [...page.anchors.values()]
    .filter((anchor) => anchor.text && isListed(anchor, page))
    .sort((a, b) => compareText(initialOf(a), initialOf(b)) || compareText(a.text, b.text));
  if (anchors.length === 0) return '';
  const lines = [...groupBy(anchors, initialOf)].flatMap(([initial, sharing]) => [
    `\\dmindexletter{${escapeText(initial || words.signs)}}`,
    ...[...groupBy(sharing, termOf)].map(([term, places]) => {
      const pages = places.map(({ id }) => `\\dmpage{${labelFor(id)}}`);
      return wrapped(`\\dmindexentry{${term}}${pages.join('')}`);
    }),
  ]);
  return environment('dmindex', [], lines.join('\n'));
}

function isListed({ kind, depth }: Anchor, page: LinkedPage): boolean {
  return kind === 'symbol' || kind === 'term' || (kind === 'heading' && depth !== 1 && page.kind === 'guide');
}

function initialOf({ text }: Anchor): string {
  return /^\p{L}/u.exec(text)?.[0].toUpperCase() ?? '';
}

function termOf({ kind, text, parents = [] }: Anchor): string {
  if (kind !== 'symbol') return escapeText(text);
  const holder = dottedName(parents);
  return `\\texttt{${escapeText(text)}}${holder && ` (${escapeText(holder)})`}`;
}
