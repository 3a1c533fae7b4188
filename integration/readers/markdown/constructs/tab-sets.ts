import type { Element, ElementContent, Parents, Root } from 'hast';
import { eachElement } from '../../../base/hast.ts';
import { element, type TabsInfo } from '../../../model/tree.ts';
import { type Tab, tabs } from '../../../model/widgets.ts';

/** For syntax that marks only single tabs: those that follow each other make a set. */
export class TabSets {
  readonly #joining = new Set<TabsInfo | undefined>();

  /** A set of one tab, until `join` is called. Its `selected` is 0 if it asks to be open at first. */
  tab(tab: Tab, info: TabsInfo, { startsSet = false } = {}): Element {
    if (!startsSet) this.#joining.add(info);
    return tabs([tab], info);
  }

  join(body: Root): void {
    if (this.#joining.size === 0) return;
    this.#joinChildren(body);
    eachElement(body, (node) => this.#joinChildren(node));
  }

  #joinChildren(parent: Parents): void {
    let set: { node: Element; info: TabsInfo } | undefined;
    parent.children = parent.children.filter((child) => {
      if (child.type === 'text' && !child.value.trim()) return true;
      const info = child.type === 'element' ? child.data?.tabs : undefined;
      if (child.type !== 'element' || !info) set = undefined;
      else if (!set || !this.#joining.has(info)) set = { node: child, info };
      else {
        if (info.selected === 0) set.info.selected = set.node.children.length;
        set.node.children.push(...child.children);
        return false;
      }
      return true;
    });
  }
}

/** For syntax that marks where each tab starts. A child that starts none belongs to the tab before it. */
export function splitIntoTabs(
  children: ElementContent[],
  tabAt: (child: ElementContent) => Tab | undefined,
  info: TabsInfo,
): Element {
  const before: ElementContent[] = [];
  const alternatives: Tab[] = [];
  for (const child of children) {
    const started = tabAt(child);
    if (started) alternatives.push(started);
    else (alternatives.at(-1)?.children ?? before).push(child);
  }
  if (alternatives.length === 0) return element('div', {}, before);
  const set = tabs(alternatives, info);
  return before.length > 0 ? element('div', {}, [...before, set]) : set;
}
