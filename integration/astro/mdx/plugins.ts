import { writeFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { LinkedPage } from '../../links/linked.ts';
import { componentsModule } from '../../model/mdx.ts';
import { speakingAs } from '../../site/words/choose.ts';
import { shipped } from '../package-files.ts';
import type { Session } from '../session.ts';
import type { VitePlugin } from '../vite.ts';
import { invalidate } from '../watch.ts';
import { hasFailed } from './failures.ts';
import { guardImports } from './imports.ts';
import { moduleIdOf, pageAt } from './modules.ts';
import { mdxSource, plainHtml } from './source.ts';
import { pagesShownOn } from './symbols.ts';

/** Hands `@astrojs/mdx` each MDX page of the site in its linked form. Other MDX files are left alone. */
export function mdxPlugins(session: Session): VitePlugin[] {
  return [...guardImports(session), linkedPages(session)];
}

function linkedPages(session: Session): VitePlugin {
  /** What Vite was last given, by module id. */
  const served = new Map<string, string>();
  return {
    name: 'docmoor:mdx',
    enforce: 'pre',
    configureServer(server) {
      session.listeners.set('\0mdx', async () => {
        for (const [id, source] of served) {
          const page = await pageAt(id, session);
          if (source !== (page && (await sourceOf(page, session)))) invalidate(server, id);
        }
      });
    },
    async resolveId(id) {
      if (id === componentsModule) return shipped('components/content/index.ts');
      const page = isAbsolute(id) ? await pageAt(id, session) : undefined;
      return page && moduleIdOf(page);
    },
    async load(id) {
      const page = await pageAt(id, session);
      if (!page) return undefined;
      const source = await sourceOf(page, session);
      served.set(id, source);
      // What `CompiledPage.astro` shows if the page's code throws.
      const { highlighter, site } = await session.current();
      writeFileSync(
        `${session.entryPath(page.route)}.plain`,
        plainHtml(page, highlighter, speakingAs(page, site).words),
      );
      return source;
    },
  };
}

async function sourceOf(page: LinkedPage, session: Session): Promise<string> {
  const { highlighter, site } = await session.current();
  await highlighter.load(pagesShownOn(page));
  return mdxSource(
    hasFailed(page, session) ? { ...page, compiled: false } : page,
    highlighter,
    speakingAs(page, site),
  );
}
