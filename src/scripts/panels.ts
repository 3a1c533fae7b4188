import { delegate } from './dom.ts';

/** On a narrow screen a panel opens at its current link, and closes when a link is followed. */
export function enablePanels(): void {
  for (const panel of document.querySelectorAll<HTMLElement>('.dm-tree[popover]')) {
    panel.addEventListener('toggle', () => reveal(panel.querySelector('[aria-current]'), panel));
  }
  delegate('click', '.dm-tree:popover-open a:not(.dm-more)', (link) => {
    link.closest<HTMLElement>('[popover]')?.hidePopover();
  });
}

/** Notes how high a clicked link was, so that `sidebarScript` can put it there again on its own page. */
export function keepSidebarPlace(): void {
  delegate('click', '.dm-sidebar a:not(.dm-more)', (link) => {
    try {
      sessionStorage.setItem('docmoor:sidebar', `${link.getBoundingClientRect().top}`);
    } catch {
      // Storage is switched off, so the link will be in the middle.
    }
  });
}

/** Unlike `scrollIntoView`, it never moves the page. */
export function reveal(link: Element | null, panel: HTMLElement): void {
  if (!link?.getClientRects().length) return;
  const { top, height } = panel.getBoundingClientRect();
  const offset = link.getBoundingClientRect().top - top;
  if (offset < height * 0.2 || offset > height * 0.8) panel.scrollTop += offset - height * 0.4;
}
