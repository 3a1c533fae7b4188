import { basename } from 'node:path';
import { writeContentConfig } from '../scratch-project.ts';
import type { Session } from '../session.ts';
import { entryPathsOf, siteModule } from '../site-module.ts';
import { dataExpression } from '../virtual-modules.ts';

/**
 * Declares the site's pages as the collection of a scratch project, and returns a site module that takes
 * them from there. An entry only names its page's file, so that Astro can bundle before that is written.
 */
export async function declarePages(session: Session, root: string): Promise<string> {
  const entries = (await entryPathsOf(session)).map(([route, path]) => ({ id: basename(path), route, path }));
  const config = [
    "import { defineCollection } from 'astro/content/config';",
    `export const collections = { pages: defineCollection({ loader: () => ${dataExpression(entries)} }) };`,
  ];
  writeContentConfig(root, config.join('\n'));
  const taken = "(await getCollection('pages')).map(({ data }) => [data.route, data.path])";
  return `import { getCollection } from 'astro:content';\n${await siteModule(session, taken)}`;
}
