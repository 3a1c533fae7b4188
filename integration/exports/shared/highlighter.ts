import type { LinkedSite } from '../../links/link-site.ts';
import { Highlighter } from '../../site/render/highlight.ts';

/** One that is ready for all code on the site. */
export async function highlighterFor({ pages, settings }: LinkedSite): Promise<Highlighter> {
  const highlighter = new Highlighter(settings);
  await highlighter.load(pages);
  return highlighter;
}
