import type { AstroConfig } from 'astro';
import { plural } from '../base/text.ts';
import type { LinkedSite } from '../links/link-site.ts';

/** A note for a project whose Markdown plugins would be expected on docmoor's pages too. Empty if it has none. */
export function noteOnMarkdownPlugins({ markdown }: AstroConfig, { pages }: LinkedSite): string {
  // Astro 5 lists them in `markdown` itself, and Astro 7 in the options of its processor.
  const count = [markdown, markdown.processor?.options ?? {}]
    .flatMap((options) => Object.entries(options))
    .flatMap(([name, plugins]) => (/^(remark|rehype|mdast|hast)Plugins$/.test(name) ? plugins : [])).length;
  if (count === 0 || !pages.some(({ reader }) => reader === 'markdown' || reader === 'mdx')) return '';
  return `note: docmoor renders its own pages' Markdown, without the ${plural(count, 'Markdown plugin')} in the Astro config.\n`;
}
