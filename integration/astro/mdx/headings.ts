import { normalize } from 'node:path';
import type { Session } from '../session.ts';
import { dataExpression } from '../virtual-modules.ts';
import type { VitePlugin } from '../vite.ts';

/**
 * Gives `render(entry)` the headings of an MDX page. Astro finds none by itself, as it is handed the page's
 * text as finished HTML.
 */
export function mdxHeadings(session: Session): VitePlugin {
  return {
    name: 'docmoor:mdx-headings',
    enforce: 'post',
    async transform(code, id) {
      if (!/\.mdx$/i.test(id) || !code.includes('function getHeadings(')) return undefined;
      const snapshot = await session.current();
      const page = snapshot.site.pageIndex.atPath(normalize(id));
      if (!page?.compiled) return undefined;
      const { headings } = await snapshot.contentOf(page);
      return { code: `${code}\ngetHeadings = () => ${dataExpression(headings)};`, map: null };
    },
  };
}
