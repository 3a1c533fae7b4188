import type { Settings } from '../../options/settings.ts';

/** All that Astro needs in order to bundle the site. The pages themselves may be rendered later. */
export interface Order {
  settings: Settings;
  outDir: string;
  /** The code of `virtual:docmoor/site`. */
  siteModule: string;
}

/** First the order, and then word that every page's entry is in its file. */
export type ToAstro = Order | 'rendered';

/** Astro's one answer. */
export interface FromAstro {
  failure?: { message: string; hint?: string; stack?: string };
}
