import type { Element } from 'hast';
import { element } from '../../model/tree.ts';

export interface TreeLabel {
  label: string;
  href?: string;
  isCurrent?: boolean;
}

/** An item of the sidebar or the table of contents. Its list folds without a script. */
export function treeItem({ label, href, isCurrent }: TreeLabel, list?: Element, open = true): Element {
  const link =
    href === undefined
      ? undefined
      : element('a', { href, ariaCurrent: isCurrent ? 'page' : undefined }, [label]);
  if (!list) return element('li', {}, [link ?? element('span', {}, [label])]);
  // A link cannot be inside the control that folds, so the two stand side by side.
  const summary = link ? element('summary', { ariaLabel: label }) : element('summary', {}, [label]);
  return element('li', {}, [...(link ? [link] : []), element('details', { open }, [summary, list])]);
}
