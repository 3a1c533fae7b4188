import type { Settings } from '../../options/settings.ts';

/** All that Astro needs in order to bundle the site. */
export interface Order {
  settings: Settings;
  outDir: string;
  /** The code of `virtual:docmoor/site`. */
  siteModule: string;
}

/** Astro's one answer. */
export interface Answer {
  failure?: { message: string; hint?: string; stack?: string };
}
