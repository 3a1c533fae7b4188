import type { VersionAnchors } from '#integration/site/versions/switcher';
import { delegate, targetIdOf } from './dom.ts';
import { downloader } from './download.ts';
import { locate } from './locate.ts';
import { forThisPage } from './visit.ts';

const anchorsAt = downloader((json) => {
  const anchors: VersionAnchors = JSON.parse(json);
  return new Map(anchors.map(([label, hrefs]) => [label, new Map(hrefs)]));
});

/** Makes the links to other versions lead to the symbol or heading that the reader is at. */
export function enableVersionLinks(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('[data-versions] a[data-version]')];
  if (links.length === 0) return;
  const pages = new Map(links.map((link) => [link, link.href]));
  let isAimed = false;
  const aim = async (): Promise<void> => {
    isAimed = false;
    for (const [link, page] of pages) link.href = locate(await placeOn(page, link));
    isAimed = true;
  };

  aim();
  addEventListener('hashchange', aim, forThisPage());
  // The router changes the fragment without that event.
  for (const type of ['pointerover', 'focusin'] as const) delegate(type, '[data-versions]', aim);
  delegate('click', 'a[data-version]', async (link, event) => {
    if (isAimed || event.ctrlKey || event.metaKey || event.shiftKey) return;
    // The table is still on its way.
    event.preventDefault();
    await aim();
    location.assign(link.href);
  });
  closeLikeMenus();
}

async function placeOn(page: string, link: HTMLAnchorElement): Promise<string> {
  if (!location.hash) return page;
  const url = link.closest<HTMLElement>('[data-versions]')?.dataset.versions;
  const anchors = url ? await anchorsAt(url) : undefined;
  return (
    anchors?.get(link.dataset.version ?? '')?.get(targetIdOf(location)) ?? new URL(location.hash, page).href
  );
}

function closeLikeMenus(): void {
  for (const menu of document.querySelectorAll<HTMLDetailsElement>('.dm-versions')) {
    menu.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      menu.open = false;
      menu.querySelector('summary')?.focus();
    });
    const closeIfOutside = ({ target }: Event): void => {
      if (!menu.contains(target as Node)) menu.open = false;
    };
    for (const type of ['click', 'focusin']) document.addEventListener(type, closeIfOutside, forThisPage());
  }
}
