import type { Element, ElementContent } from 'hast';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { element } from '../../../model/tree.ts';
import type { Words } from '../../words.ts';
import { landings, permalink } from '../elements.ts';
import { written } from '../html.ts';
import { renderProse } from '../prose.ts';
import { renderRun, type SymbolContext } from '../symbols.ts';
import type { Section } from './outline.ts';

export function renderSections(sections: readonly Section[], context: SymbolContext): ElementContent[] {
  const headed = new Set(sections.map(({ id }) => id));
  const unplaced = new Set(
    [...context.page.anchors.values()]
      .filter(({ kind, id }) => kind === 'section' && !headed.has(id))
      .map(({ id }) => id),
  );
  // A section id that no heading carries lands at the section's first symbol. In source order, none is carried.
  const landingsFor = (symbols: ApiSymbol[]): Element[] => {
    const ids = symbols.flatMap(({ section }) =>
      section ? [section.anchor, ...(section.aliases ?? [])] : [],
    );
    return landings(ids.filter((id) => unplaced.delete(id)));
  };
  return sections.flatMap(({ title, id, text, runs }) => [
    ...landingsFor(runs[0]?.symbols ?? []),
    ...(text ? renderProse(text, context) : [sectionHeading(title, id, context.words)]),
    ...runs.flatMap((run) => [...landingsFor(run.symbols), written(renderRun(run, context))]),
  ]);
}

export function sectionHeading(title: string, id: string, words: Words): Element {
  return element('h2', { id }, [title, permalink(id, words.permalink)]);
}
