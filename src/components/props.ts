import type { Entry } from '../../integration/site/entry.ts';
import type { SiteFrame } from '../../integration/site/site-frame.ts';

/** What the layout, the header and the footer are given. A page of the user's own needs only a title. */
export interface PageProps {
  entry: Pick<Entry, 'title'> & Partial<Entry>;
  frame: SiteFrame;
}
