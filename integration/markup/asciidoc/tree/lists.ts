import type { AbstractBlock, ListItem } from '@asciidoctor/core';
import type { Element, Properties } from 'hast';
import { type Child, element } from '../../../model/tree.ts';
import type { Builder } from './builder.ts';

type Entry = [terms: ListItem[], description: ListItem | null];

export async function list(block: AbstractBlock, builder: Builder): Promise<Element[]> {
  const items: Element[] = [];
  for (const item of block.blocks) items.push(await listItem('li', item as ListItem, builder));
  return [element(block.context === 'ulist' ? 'ul' : 'ol', propertiesOf(block), items)];
}

export async function descriptionList(block: AbstractBlock, builder: Builder): Promise<Element[]> {
  const items: Element[] = [];
  for (const [terms, description] of block.blocks as unknown as Entry[]) {
    for (const term of terms) items.push(await listItem('dt', term, builder));
    items.push(description ? await listItem('dd', description, builder) : element('dd'));
  }
  return [element('dl', {}, items)];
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

async function listItem(tagName: string, item: ListItem, builder: Builder): Promise<Element> {
  const text: Child[] = await builder.inlines.of(item, item.text ?? '');
  const isTask = item.hasAttribute('checkbox');
  if (isTask) {
    const checked = item.hasAttribute('checked');
    text.unshift(
      element('input', { type: 'checkbox', checked, disabled: true, ariaLabel: checked ? 'Done' : 'To do' }),
      ' ',
    );
  }
  const lead = item.simple() || text.length === 0 ? text : [element('p', {}, text)];
  const properties = isTask ? { className: ['task-list-item'] } : {};
  return element(tagName, properties, [...lead, ...(await builder.children(item))]);
}
