/** All that the compiled layout depends on, besides docmoor's and Astro's own code. */
export interface Order {
  base: string | undefined;
  site: string | undefined;
  offline: boolean;
}

/** Astro's one answer. */
export interface Answer {
  failure?: { message: string; hint?: string; stack?: string };
}
