import { remember } from '../base/collections.ts';
import type { LinkedSite } from '../links/link-site.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { Step } from './timeline.ts';

/** The releases in which a symbol came and changed. Each is absent for the working tree. */
export interface Marks {
  added?: Pick<Step, 'to'>;
  changed: Pick<Step, 'to'>[];
}

/** A version may stand two words on, as in "**Since:** Kiln version 1.2". */
const version = String.raw`\W*(?:\p{L}+\W+){0,2}v?\d+\.\d`;
const saysAdded = new RegExp(
  String.raw`(?<!deprecated\W+)\b(?:since|(?:added|new|introduced|available) in)${version}`,
  'iu',
);
const saysChanged = new RegExp(String.raw`\bchanged in${version}`, 'iu');

/** What history knows of each symbol, and its author has not said already. */
export function marksOf(site: LinkedSite, steps: readonly Step[]): Map<ApiSymbol, Marks> {
  const pages = new Map(site.pages.map((page) => [page.route, page]));
  const marks = new Map<ApiSymbol, Marks>();
  for (const { to, changes } of steps) {
    for (const { change, subject } of changes) {
      if (subject?.is !== 'symbol') continue;
      const symbol = pages.get(subject.address.route)?.anchors.get(subject.address.id)?.symbol;
      if (!symbol) continue;
      const own = (): Marks => remember(marks, symbol, () => ({ changed: [] }));
      if (change === 'added' && !symbol.since && !saysAdded.test(subject.text)) own().added ??= { to };
      if (
        change === 'changed' &&
        !saysChanged.test(subject.text) &&
        own().changed.every((step) => step.to !== to)
      )
        own().changed.push({ to });
    }
  }
  return marks;
}
