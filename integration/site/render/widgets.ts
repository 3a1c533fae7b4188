import type { Element, ElementContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { element, type TabsInfo } from '../../model/tree.ts';
import type { Words } from '../words.ts';
import { part } from './elements.ts';

/** The element's script adds the buttons. Until then, the panels follow each other under their labels. */
export function renderTabs(node: Element, { group, selected }: TabsInfo, panels: ElementContent[]): Element {
  return element(
    'dm-tabs',
    { id: node.properties.id, dataGroup: group, dataSelected: selected || undefined },
    panels,
  );
}

/** A formula on its own lines may scroll sideways, so the keyboard must be able to reach it. */
export function renderFormula({ tagName, properties: { id } }: Element, math: Element): Element {
  if (tagName !== 'pre') return part('span', 'formula', [math], id?.toString());
  return element('div', { id, className: ['dm-formula'], tabIndex: 0 }, [math]);
}

/** The source is folded below the picture, for those who cannot see it. */
export function renderDiagram(node: Element, svg: Element, source: Element, words: Words): Element {
  const ownTitle = svg.children.find((child) => child.type === 'element' && child.tagName === 'title');
  const title = node.data?.code?.title ?? (ownTitle && plainText(ownTitle));
  const picture = {
    ...svg,
    properties: { ...svg.properties, role: 'img', ariaLabel: title ?? words.diagram },
  };
  return part(
    'figure',
    'diagram',
    [
      ...(title ? [element('figcaption', {}, [title])] : []),
      element('div', { tabIndex: 0 }, [picture]),
      element('details', {}, [element('summary', {}, [words.diagramSource]), source]),
    ],
    node.properties.id?.toString(),
  );
}
