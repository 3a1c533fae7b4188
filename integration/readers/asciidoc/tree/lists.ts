import type { AbstractBlock, ListItem } from '@asciidoctor/core';
import type { Element, Properties } from 'hast';
import { type Child, element } from '../../../model/tree.ts';
import type { Builder } from './builder.ts';

/** What Asciidoctor puts in a description list's `blocks`. */
type Pair = [terms: ListItem[], description: ListItem | null];

interface Definition {
  terms: Child[][];
  description: Child[];
}

export async function list(block: AbstractBlock, builder: Builder): Promise<Element[]> {
  const items: Element[] = [];
  for (const item of block.blocks) items.push(await listItem(item as ListItem, builder));
  return [element(block.context === 'ulist' ? 'ul' : 'ol', propertiesOf(block), items)];
}

export async function descriptionList(block: AbstractBlock, builder: Builder): Promise<Element[]> {
  const definitions: Definition[] = [];
  for (const [terms, description] of pairsOf(block)) {
    const definition: Definition = { terms: [], description: [] };
    for (const term of terms) definition.terms.push(await contentOf(term, builder));
    if (description) definition.description = await contentOf(description, builder);
    definitions.push(definition);
  }
  if (block.style === 'horizontal')
    return [element('table', {}, [element('tbody', {}, definitions.map(asRow))])];
  if (block.style === 'qanda') return [element('ol', {}, definitions.map(asQuestion))];
  return [element('dl', {}, definitions.flatMap(asDefinition))];
}

export function pairsOf(list: AbstractBlock): Pair[] {
  return list.blocks as unknown as Pair[];
}

function asDefinition({ terms, description }: Definition): Element[] {
  return [...terms.map((term) => element('dt', {}, term)), element('dd', {}, description)];
}

function asRow({ terms, description }: Definition): Element {
  const heading = terms.flatMap((term, index) => (index > 0 ? [element('br'), ...term] : term));
  return element('tr', {}, [element('th', { scope: 'row' }, heading), element('td', {}, description)]);
}

function asQuestion({ terms, description }: Definition): Element {
  const questions = terms.map((term) => element('p', {}, [element('em', {}, term)]));
  return element('li', {}, [...questions, ...description]);
}

function propertiesOf(block: AbstractBlock): Properties {
  if (block.context === 'colist') return { className: ['callout-list'] };
  if (block.context === 'ulist')
    return block.hasOption('checklist') ? { className: ['contains-task-list'] } : {};
  const start = Number.parseInt(block.attributes.start, 10);
  return {
    type: block.listMarkerKeyword(),
    start: Number.isNaN(start) ? undefined : start,
    reversed: block.hasOption('reversed'),
  };
}

async function listItem(item: ListItem, builder: Builder): Promise<Element> {
  if (!item.hasAttribute('checkbox')) return element('li', {}, await contentOf(item, builder));
  const checked = item.hasAttribute('checked');
  const box = element('input', {
    type: 'checkbox',
    checked,
    disabled: true,
    ariaLabel: checked ? 'Done' : 'To do',
  });
  return element('li', { className: ['task-list-item'] }, await contentOf(item, builder, [box, ' ']));
}

export async function contentOf(item: ListItem, builder: Builder, before: Child[] = []): Promise<Child[]> {
  const text = [...before, ...(await builder.inlines.of(item, item.text ?? ''))];
  const lead = item.simple() || text.length === 0 ? text : [element('p', {}, text)];
  return [...lead, ...(await builder.children(item))];
}
