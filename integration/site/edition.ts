import type { Entry } from './entry.ts';
import type { Publisher, SiteFiles } from './publisher.ts';
import type { SiteFrame } from './site-frame.ts';

/**
 * A site that is published in a folder of another, such as an old version. It was linked by itself, and has
 * its own search and other files. Its routes and paths start at its folder.
 */
export interface Edition {
  folder: string;
  /** One for each of its languages. */
  frames: SiteFrame[];
  /** What renders each route. */
  pages: Map<string, () => Promise<Entry>>;
  /** The publishers whose files may include a path. */
  publishersOf(path: string): Publisher[];
  filesOf(publisher: Publisher): Promise<SiteFiles>;
}
