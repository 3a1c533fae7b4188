import type { History } from '../history/history.ts';
import type { LinkedSite } from '../links/link-site.ts';
import type { Locale } from '../model/locale.ts';
import type { Edition } from './edition.ts';
import type { Words } from './words.ts';

/** What pages and exports are made from: a linked site, its past, and the words that docmoor adds to it. */
export interface Site extends LinkedSite {
  /** Those of the default language. */
  words: Words;
  wordsByLocale: ReadonlyMap<Locale, Words>;
  /** Set if it is one of a site's other languages, whose sidebar may have labels in the default one. */
  isInOtherLanguage?: boolean;
  history: History;
  /** The sites that are published in folders of this one. */
  editions: Edition[];
}
