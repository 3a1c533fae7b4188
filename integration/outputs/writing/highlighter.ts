import type { LinkedSite } from '../../links/link-site.ts';
import { withMembers } from '../../model/symbol.ts';
import { eachElement } from '../../model/tree.ts';
import { Highlighter } from '../../render/highlight.ts';

/** One that is ready for all code on the site. */
export async function highlighterFor({ pages, settings }: LinkedSite): Promise<Highlighter> {
  const highlighter = new Highlighter(settings.languages);
  const languages = new Set<string>();
  for (const tree of pages.flatMap((page) => [
    page.body,
    ...withMembers(page.symbols).map(({ docs }) => docs),
  ])) {
    eachElement(tree, ({ data }) => data?.code?.language && languages.add(data.code.language));
  }
  await highlighter.load(languages);
  return highlighter;
}
