import { editionFrames, frame } from 'virtual:docmoor/site';
import type { SiteFrame } from '#integration/site/site-frame';

/** The frame of the edition that an address is in. An old version has its own home, sidebar and search. */
export function frameAt({ pathname }: URL): SiteFrame {
  const folder = pathname.replace(/\/?$/, '/');
  return editionFrames.find(({ homeHref }) => folder.startsWith(homeHref.replace(/\/?$/, '/'))) ?? frame;
}
