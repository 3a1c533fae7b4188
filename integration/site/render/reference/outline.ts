import type { Root } from 'hast';
import { compareText, groupBy } from '../../../base/collections.ts';
import type { LinkedPage } from '../../../links/linked.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { root } from '../../../model/tree.ts';
import type { Site } from '../../site.ts';
import { translated } from '../../words/labels.ts';
import { ownId } from '../elements.ts';
import { stretchesOf } from './stretches.ts';

/** Symbols under one heading. The page and its table of contents are both made from these. */
export interface Section {
  title: string;
  id: string;
  /** The module's own text that leads up to the symbols. It is shown in place of the title. */
  text?: Root;
  runs: Run[];
}

/** Overloads that are shown together, or a single symbol. */
export interface Run {
  name: string;
  symbols: ApiSymbol[];
  /** The overloads' shared anchor. If the overloads are in several runs, only the first has it. */
  id?: string;
  /** Where a link to the whole run leads. */
  target: string;
}

/** The part of a page's body that stands above all sections. */
export function introductionOf(page: LinkedPage, { settings }: Site): Root {
  const [first] = settings.symbolOrder === 'source' ? stretchesOf(page) : [];
  return first ? root(first.nodes) : page.body;
}

export function arrangeSections(page: LinkedPage, site: Site): Section[] {
  if (page.symbols.length === 0) return [];
  return site.settings.symbolOrder === 'source' ? inSourceOrder(page, site) : byKind(page, site);
}

function inSourceOrder(page: LinkedPage, { words }: Site): Section[] {
  const plain = { title: words.symbols, id: ownId('symbols') };
  const stretches = stretchesOf(page);
  if (stretches.length === 0) return [{ ...plain, runs: arrangeRuns(page.symbols, page) }];
  return stretches.map(({ heading, nodes, symbols }, index) => {
    const runs = arrangeRuns(symbols, page);
    // The first stretch's text is the introduction.
    if (index === 0 && !heading) return { ...plain, runs };
    const named = heading ? { title: heading.text, id: heading.id } : plain;
    return { ...named, text: root(index === 0 ? [] : nodes), runs };
  });
}

function byKind(page: LinkedPage, { words }: Site): Section[] {
  const sorted = page.symbols.toSorted(
    (a, b) => (a.section?.rank ?? 0) - (b.section?.rank ?? 0) || compareText(a.name, b.name),
  );
  return [...groupBy(sorted, ({ section }) => section?.anchor)].map(([anchor, symbols]) => ({
    title: symbols[0]?.section ? translated(symbols[0].section.title, words) : words.symbols,
    // A symbol or a heading may have taken the section's anchor.
    id: anchor && page.anchors.get(anchor)?.kind === 'section' ? anchor : ownId(anchor ?? 'symbols'),
    runs: arrangeRuns([...groupBy(symbols, (symbol) => symbol.groupAnchor ?? symbol).values()].flat(), page),
  }));
}

/** Keeps the order, and joins neighbours that are overloads of each other. */
export function arrangeRuns(symbols: readonly ApiSymbol[], { anchors }: LinkedPage): Run[] {
  const runs: Run[] = [];
  for (const symbol of symbols) {
    const { name, anchor, groupAnchor } = symbol;
    let run = runs.at(-1);
    if (!run || !groupAnchor || run.symbols[0]?.groupAnchor !== groupAnchor) {
      run = { name, symbols: [], target: anchor };
      runs.push(run);
    }
    run.symbols.push(symbol);
    const group = groupAnchor ? anchors.get(groupAnchor) : undefined;
    if (group?.kind === 'group' && group.symbol === symbol) run.id = group.id;
    if (run.id && run.symbols.length > 1) run.target = run.id;
  }
  return runs;
}
