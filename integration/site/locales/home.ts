import type { LocaleEdition } from './edition.ts';

export interface Home {
  /** Where the header's title leads. */
  href: string;
  /** Nothing has the top of the language's folder, so docmoor makes a page for it. */
  isGenerated: boolean;
}

/** Where a language starts. If the Astro project has the site's home page, it sees to the other languages' too. */
export function homeOf({ locale, site, whole }: LocaleEdition): Home {
  const { addresses, pages, pageIndex, host } = site;
  const hasTop = pages.some(({ route }) => route === '') || pageIndex.redirects.has('');
  const isHosts = host.hasHome && !whole.addresses.edition;
  const folder = locale?.folder;
  const isAbsent = folder && !hasTop && isHosts && !host.mayServe(folder) && !host.holderOf(folder);
  // The default language may have a folder too, as in `/en/`.
  const below = pages.find(({ route, localised }) => route !== '' && localised?.route === '');
  return {
    href: below?.href ?? (isAbsent ? whole.addresses : addresses).page(''),
    isGenerated: !hasTop && !isHosts,
  };
}
