import type { Site } from './site.ts';

/** Contents by path in the built site. */
export type SiteFiles = Map<string, string | Uint8Array>;

/** Makes files that go beside the pages. A build writes them all, and the preview makes them on request. */
export interface Publisher {
  /** Whether a path may be one of its files. It must be quick, as the preview asks on each request. */
  serves(path: string, site: Site): boolean;
  /** Another thread or process does most of its work, so a build starts it before it renders the pages. */
  worksElsewhere?: boolean;
  publish(site: Site): SiteFiles | Promise<SiteFiles>;
}
