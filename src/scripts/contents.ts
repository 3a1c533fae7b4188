import { targetIdOf } from './dom.ts';
import { reveal } from './panels.ts';
import { forThisPage } from './visit.ts';

interface Stop {
  link: HTMLAnchorElement;
  target: HTMLElement;
}

/** A heading this many pixels below the top counts as reached. Two headings are never so close. */
const slack = 40;

/** Marks the entry of the table of contents that the reader is in, and unfolds the way to it. */
export function followScroll(contents: HTMLElement): void {
  const stops = [...contents.querySelectorAll('a')].flatMap((link) => {
    const target = document.getElementById(targetIdOf(link));
    return target ? [{ link, target }] : [];
  });
  let current: HTMLAnchorElement | undefined;
  let unfolded: HTMLDetailsElement[] = [];
  const update = (): void => {
    const link = stopInView(stops)?.link;
    if (link === current) return;
    current?.removeAttribute('aria-current');
    current = link;
    link?.setAttribute('aria-current', 'location');
    // What the reader has unfolded, or is about to click, stays as it is.
    if (!contents.matches(':hover, .dm-filtered')) for (const group of unfolded.splice(0)) group.open = false;
    const folded = groupsAround(link).filter(({ open }) => !open);
    for (const group of folded) group.open = true;
    unfolded = [...unfolded, ...folded];
    if (!contents.matches(':hover')) reveal(link ?? null, contents);
  };
  addEventListener('scroll', update, { ...forThisPage(), passive: true });
  addEventListener('hashchange', update, forThisPage());
  update();
}

/** The groups that hold a link, and the one that it heads. */
function groupsAround(link: Element | undefined): HTMLDetailsElement[] {
  const item = link?.closest('li');
  if (!item) return [];
  const own = item.querySelector<HTMLDetailsElement>(':scope > details');
  return [...(own ? [own] : []), ...groupsAround(item.parentElement ?? undefined)];
}

/** The last stop that has reached the top. A binary search avoids measuring every heading on each scroll. */
function stopInView(stops: Stop[]): Stop | undefined {
  const { scrollHeight, clientHeight } = document.documentElement;
  // The last sections of a page cannot reach the top.
  if (scrollY + clientHeight >= scrollHeight - 1) {
    const aimedAt = stops.find(({ target }) => target.matches(':target'));
    if (aimedAt && aimedAt.target.getBoundingClientRect().top >= 0) return aimedAt;
    if (scrollY > 0) return stops.at(-1);
  }
  let [low, high] = [-1, stops.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (hasReachedTop(stops[middle]?.target)) low = middle;
    else high = middle - 1;
  }
  return stops[low];
}

/** Whether it is where a link to it would put it, or above. */
function hasReachedTop(target: Element | undefined): boolean {
  if (!target) return false;
  return (
    target.getBoundingClientRect().top <= Number.parseFloat(getComputedStyle(target).scrollMarginTop) + slack
  );
}
