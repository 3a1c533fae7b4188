import { delegate, targetIdOf } from './dom.ts';
import { downloader } from './download.ts';

/**
 * Replaces a list that was cut short with the whole of it, from the page that its "more" link leads to.
 * The sidebar's lists are completed as they come into view, and others on a click.
 */
export function loadMoreOnDemand(): void {
  const pageAt = downloader((html) => new DOMParser().parseFromString(html, 'text/html'));
  const complete = async (link: HTMLAnchorElement): Promise<boolean> => {
    const whole = (await pageAt(link.href.replace(/[?#].*/, '')))?.getElementById(targetIdOf(link));
    // An offline site's links are relative to the page that they were on.
    for (const each of whole?.querySelectorAll('a[href]:not([href^="/"])') ?? [])
      each.setAttribute('href', new URL(each.getAttribute('href') ?? '', link.href).href);
    const list = link.closest('ul, dd');
    if (whole && list) fill(list, document.importNode(whole, true), link);
    return !!whole;
  };

  delegate('click', 'a.dm-more', async (link, event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (!(await complete(link))) location.assign(link.href);
  });
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      if (isIntersecting) complete(target as HTMLAnchorElement);
  });
  for (const link of document.querySelectorAll('.dm-sidebar .dm-more')) observer.observe(link);
}

/** Adds the items before or after those that the list has, and leaves these as the reader has them. */
function fill(list: Element, whole: Element, link: HTMLAnchorElement): void {
  const hadFocus = document.activeElement === link;
  const placeholder = link.closest('.dm-sidebar li') ?? link;
  const shown = [...list.children].filter((item) => !item.matches('.dm-more, :has(> .dm-more)'));
  for (const group of whole.querySelectorAll('details')) group.open = false;
  for (const named of whole.querySelectorAll('[id]')) named.removeAttribute('id');

  const start = Number(list.getAttribute('data-start'));
  const nodes = [...whole.childNodes];
  const last = whole.children[start + shown.length - 1];
  const isBefore = shown.length > 0 && placeholder === list.firstChild;
  const added = isBefore ? nodes.slice(0, start) : nodes.slice(last ? nodes.indexOf(last) + 1 : 0);
  if (isBefore) list.removeAttribute('data-start');
  if (placeholder === link) link.previousSibling?.remove();
  keepingInPlace(isBefore ? shown[0] : undefined, () => placeholder.replaceWith(...added));

  const items = added.filter((node) => node instanceof HTMLElement);
  const nearest = items.at(isBefore ? -1 : 0);
  if (hadFocus) (nearest?.querySelector<HTMLElement>('a, summary') ?? nearest)?.focus();
}

function keepingInPlace(item: Element | undefined, change: () => void): void {
  const top = item?.getBoundingClientRect().top ?? 0;
  change();
  item?.closest('.dm-sidebar')?.scrollBy(0, item.getBoundingClientRect().top - top);
}
