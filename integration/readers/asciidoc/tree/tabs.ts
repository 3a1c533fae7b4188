import { type AbstractBlock, Section } from '@asciidoctor/core';
import type { Element } from 'hast';
import { anchored } from '../../../model/tree.ts';
import { type Tab, tabs } from '../../../model/widgets.ts';
import { lineOf } from '../parse/transcript.ts';
import type { Builder } from './builder.ts';
import { contentOf, pairsOf } from './lists.ts';
import { writtenStyleOf } from './styles.ts';

/** The description list of a `[tabs]` block. The style may also be on the list itself. */
export function tabListOf(block: AbstractBlock): AbstractBlock | undefined {
  if (writtenStyleOf(block) !== 'tabs') return undefined;
  const [list, ...others] = block.context === 'dlist' ? [block] : block.blocks;
  return list?.context === 'dlist' && others.length === 0 ? list : undefined;
}

/** Tabs as Asciidoctor's extension has them, with its ids: `_tabs_1`, and `_tabs_1_java` for a tab. */
export async function tabbed(block: AbstractBlock, builder: Builder): Promise<Element[]> {
  const span = builder.parsed.transcript.startOf(lineOf(block));
  const number = block.document.counter('tabs-number');
  const id = block.id || idOf(`tabs ${number}`, block);
  const alternatives: (Tab & { title: string })[] = [];
  for (const [terms, description] of pairsOf(tabListOf(block) ?? block)) {
    const children = description ? await contentOf(description, builder) : [];
    // Several terms share one description. Each gets a copy, without what would be anchored twice.
    for (const [index, term] of terms.entries()) {
      const label = await contentOf(term, builder);
      alternatives.push({ title: term.text ?? '', label, children: index > 0 ? copyOf(children) : children });
    }
  }
  const node = tabs(alternatives, { span, group: groupOf(block, alternatives) });
  for (const [index, { title }] of alternatives.entries())
    anchored(node.children[index] as Element, idOf(title, block, id), { span, text: title });
  return [block.id ? node : anchored(node, id, { span })];
}

function idOf(title: string, { document: { attributes } }: AbstractBlock, within?: string): string {
  const idprefix = within ? within + (attributes.idseparator ?? '_') : attributes.idprefix;
  return Section.generateId(title, { attributes: { idprefix, idseparator: attributes.idseparator } });
}

/** Without a name for their group, tabs follow those that have the same labels. */
export function groupOf(block: AbstractBlock, alternatives: { title: string }[]): string | undefined {
  const isSynced = block.hasOption('sync') || 'tabs-sync-option' in block.document.attributes;
  if (!isSynced || block.hasOption('nosync')) return undefined;
  const titles = alternatives.map(({ title }) => title);
  return block.attributes['sync-group-id'] ?? titles.sort().join('|');
}

function copyOf(children: Tab['children']): Tab['children'] {
  return children.map((child) => {
    if (typeof child === 'string' || child.type !== 'element') return child;
    const { id: _, ...properties } = child.properties;
    return { ...child, properties, children: copyOf(child.children) as Element['children'] };
  });
}
