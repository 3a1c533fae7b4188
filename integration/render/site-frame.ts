import { dataFolder } from '../links/addresses.ts';
import type { LinkedSite } from '../links/link-site.ts';
import { indexRoute } from '../links/routes.ts';

/** What the layout needs to know of the whole site, as plain data. */
export interface SiteFrame {
  title: string;
  description?: string;
  lang: string;
  accent?: string;
  homeHref: string;
  indexHref: string;
  /** The address of docmoor's own folder in the site, with a slash at its end. */
  dataHref: string;
  repositoryUrl?: string;
}

export function siteFrame({ settings, addresses, repositories }: LinkedSite): SiteFrame {
  const { title, description, lang, accent } = settings;
  return {
    title,
    description,
    lang,
    accent,
    homeHref: addresses.page(''),
    indexHref: addresses.page(indexRoute),
    dataHref: addresses.file(`${dataFolder}/`),
    repositoryUrl: repositories.home(),
  };
}
