import type { Element } from 'hast';
import { text } from '../../../../model/tree.ts';
import { tabPanel, tabs } from '../../../../model/widgets.ts';
import type { Tag } from './tag.ts';

/** What a `<TabItem>` tells the `<Tabs>` around it. */
const items = new WeakMap<object, { value?: string; isDefault: boolean }>();

export function tabItem(tag: Tag): Element {
  const value = tag.text('value');
  const panel = tabPanel({ label: [tag.text('label') ?? value ?? ''], children: tag.children });
  items.set(panel, { value, isDefault: !!tag.value('default') });
  return panel;
}

/** Docusaurus may list the labels here: `values={[{ value: 'mac', label: 'macOS' }]}`. */
export function tabSet(tag: Tag): Element {
  const listed = tag.value('values');
  const labels = new Map(Array.isArray(listed) ? listed.map((each) => [each?.value, each?.label]) : []);
  const panels = tag.children.filter((child): child is Element => items.has(child));
  for (const panel of panels) {
    const label = labels.get(items.get(panel)?.value);
    if (label) (panel.children[0] as Element).children = [text(String(label))];
  }
  const defaultValue = tag.text('defaultValue');
  const selected = panels.findIndex((panel) =>
    defaultValue ? items.get(panel)?.value === defaultValue : items.get(panel)?.isDefault,
  );
  const group = tag.text('syncKey') ?? tag.text('groupId');
  // The content is kept as it is, since code may make further tabs.
  return { ...tabs([], { span: tag.span, group, selected: Math.max(selected, 0) }), children: tag.children };
}
