import type { Outcome } from '../../integration/pipeline.ts';
import { Highlighter } from '../../integration/site/render/highlight.ts';
import { sitePages } from '../../integration/site/site-pages.ts';

/** All that a run of the pipeline shows its users: every rendered page, and every finding. */
export async function published({ site, findings }: Outcome, highlighter = new Highlighter(site.settings)) {
  const pages = {};
  for (const [route, render] of sitePages(site, highlighter)) pages[route] = await render();
  return { pages, findings: findings.map(({ span, ...finding }) => finding) };
}
