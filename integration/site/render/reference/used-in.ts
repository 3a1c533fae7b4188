import { posix } from 'node:path';
import type { Element } from 'hast';
import { withFragment } from '../../../links/addresses.ts';
import type { CodeUse } from '../../../links/code-links.ts';
import type { LinkedPage } from '../../../links/linked.ts';
import { type Anchor, isPublic } from '../../../model/page.ts';
import { dottedName } from '../../../model/symbol.ts';
import { type Child, element } from '../../../model/tree.ts';
import type { Site } from '../../site.ts';
import { say } from '../../words.ts';
import { commaSeparated, hyperlink, part, symbolLink } from '../elements.ts';

/** A few examples teach as much as all, and `assert` is in nearly every one. So the rest are only counted. */
const mostShown = 5;

/** The row of a list of uses that names the guides and examples with a symbol, or a group of overloads, in their code. */
export function usedInRow(id: string, page: LinkedPage, { codeLinks, words }: Site): Element[] {
  const anchor = page.anchors.get(id);
  // An enum's values share lines, which a list under each would pull apart.
  if (!anchor || (anchor.parents?.length && !anchor.symbol?.shape?.parameters)) return [];
  const uses = codeLinks.usesOf(anchor).filter((use) => isElsewhere(use, anchor, page));
  if (uses.length === 0) return [];
  // Overloads have the same label, and one link to them is enough.
  const byLabel = new Map<string, CodeUse>();
  for (const use of uses.toSorted((a, b) => rankOf(a, page) - rankOf(b, page))) {
    const label = labelOf(use, page);
    if (!byLabel.has(label)) byLabel.set(label, use);
  }
  const shown = [...byLabel].slice(0, mostShown);
  const links: Child[] = commaSeparated(shown.map(([label, use]) => linkFor(use, label)));
  const rest = byLabel.size - mostShown;
  if (rest > 0) links.push(' ', part('span', 'rest', [say(words, 'andMore', { count: rest })]));
  return [element('dt', {}, [words.usedIn]), element('dd', {}, links)];
}

/** A symbol's own examples, and those of its overloads, are right beside it. */
function isElsewhere({ page, place }: CodeUse, { symbol }: Anchor, home: LinkedPage): boolean {
  if (page !== home) return !page.unlisted;
  return !!place?.symbol && place.symbol.name !== symbol?.name;
}

/** Guides explain most. Then come the symbol's own module, the public ones, and the rest. */
function rankOf({ page }: CodeUse, home: LinkedPage): number {
  return [page.kind === 'guide', page === home, isPublic(page), true].indexOf(true);
}

function labelOf({ page, place }: CodeUse, home: LinkedPage): string {
  if (!place?.symbol) return page.title;
  const module = page === home ? '' : `${posix.basename(page.title)}.`;
  return module + dottedName([...(place.parents ?? []), place.symbol]);
}

function linkFor({ page, place }: CodeUse, label: string): Element {
  return (place?.symbol ? symbolLink : hyperlink)(withFragment(page.href, place?.id), label);
}
