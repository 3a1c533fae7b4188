import type { PageWords } from '../words.ts';
import { create } from './dom.ts';

/** A table with no more entries than this needs no filter. */
const fewestEntries = 30;

/** Gives a long table of contents a box that narrows it to the entries with some text. */
export function addContentsFilter(contents: HTMLElement, words: PageWords): void {
  const items = [...contents.querySelectorAll('li')];
  if (items.length <= fewestEntries) return;
  const groups = [...contents.querySelectorAll('details')];
  let openBefore = new Set<HTMLDetailsElement>();

  const box = create('input', 'dm-filter');
  box.type = 'search';
  box.placeholder = words.filter;
  box.setAttribute('aria-label', words.filterContents);
  box.addEventListener('input', () => {
    const wanted = box.value.trim().toLowerCase();
    if (!contents.matches('.dm-filtered')) openBefore = new Set(groups.filter(({ open }) => open));
    contents.classList.toggle('dm-filtered', !!wanted);
    // The items that hold a match stay too.
    for (const item of items) item.hidden = !matches(item, wanted);
    for (const group of groups) group.open = !!wanted || openBefore.has(group);
  });
  box.addEventListener('keydown', ({ key }) => {
    const wanted = box.value.trim().toLowerCase();
    if (key === 'Enter')
      linksIn(contents)
        .find((link) => labelOf(link).includes(wanted))
        ?.click();
  });
  contents.querySelector('.dm-toc-head')?.append(box);
}

function matches(item: Element, wanted: string): boolean {
  return linksIn(item).some((link) => labelOf(link).includes(wanted));
}

function linksIn(parent: Element): HTMLAnchorElement[] {
  return [...parent.querySelectorAll('a')];
}

function labelOf(link: HTMLAnchorElement): string {
  return link.text.toLowerCase();
}
