import { editionFrames, frame } from 'virtual:docmoor/site';
import type { SiteFrame } from '#integration/site/site-frame';

/** The frame of the edition that an address is in. An old version or a language has its own home, sidebar and search. */
export function frameAt({ pathname }: URL): SiteFrame {
  const folder = pathname.replace(/\/?$/, '/');
  // An old version's folder comes before those of its languages.
  return (
    editionFrames.findLast(({ dataHref }) => folder.startsWith(dataHref.replace(/[^/]+\/$/, ''))) ?? frame
  );
}
