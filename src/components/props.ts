import type { Entry } from '#integration/site/entry';
import type { SiteFrame } from '#integration/site/site-frame';

/** What the layout, the header and the footer are given. A page of the user's own needs only a title. */
export interface PageProps {
  entry: Pick<Entry, 'title'> & Partial<Entry>;
  frame: SiteFrame;
}
