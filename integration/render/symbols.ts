import type { Element, ElementContent } from 'hast';
import { compareText, groupBy } from '../model/collections.ts';
import type { ApiSymbol, SignaturePart } from '../model/symbol.ts';
import { element, text } from '../model/tree.ts';
import { type ProseContext, renderProse } from './prose.ts';

export function renderSymbols(context: ProseContext): ElementContent[] {
  const { symbols, reexported } = context.page;
  const sorted = symbols.toSorted(
    (a, b) => (a.section?.rank ?? 0) - (b.section?.rank ?? 0) || compareText(a.name, b.name),
  );
  const sections = [...groupBy(sorted, ({ section }) => section?.anchor).values()].map((members) => {
    const section = members[0]?.section;
    const groups = [...groupBy(members, (symbol) => symbol.groupAnchor ?? symbol).values()];
    return element('section', {}, [
      ...landings(section?.aliases),
      ...(section ? [element('h2', { id: section.anchor }, [section.title])] : []),
      ...groups.map((group) =>
        element(
          'div',
          { id: group[0]?.groupAnchor },
          group.map((symbol) => renderSymbol(symbol, context)),
        ),
      ),
    ]);
  });
  return [...sections, ...reexported.flatMap(({ ids }) => landings(ids))];
}

export function renderSymbol(symbol: ApiSymbol, context: ProseContext): Element {
  return element('div', { id: symbol.anchor, className: ['symbol'] }, [
    ...landings(symbol.aliases),
    element(
      'pre',
      { className: ['signature'] },
      symbol.signature.map((part) => renderPart(part, context)),
    ),
    ...renderProse(symbol.docs, { ...context, under: 3 }),
    ...(symbol.members ?? []).map((member) => renderSymbol(member, context)),
  ]);
}

function renderPart(part: SignaturePart, { page }: ProseContext): ElementContent {
  const href = part.reference && page.links.get(part.reference)?.href;
  if (href) return element('a', { href }, [part.text]);
  return part.style ? element('span', { className: [`tk-${part.style}`] }, [part.text]) : text(part.text);
}

function landings(ids: string[] = []): Element[] {
  return ids.map((id) => element('span', { id }));
}
