import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, normalize } from 'node:path';
import type { LinkedPage } from '../links/linked.ts';
import type { Finding } from '../model/finding.ts';
import { componentsModule } from '../model/mdx.ts';
import { startOf } from '../model/source-file.ts';
import { mdxSource, plainHtml } from './mdx-source.ts';
import { codeLanguagesAround } from './mdx-symbols.ts';
import { shipped } from './package-files.ts';
import type { Session } from './session.ts';
import type { VitePlugin } from './vite.ts';
import { invalidate } from './watch.ts';

/** Hands `@astrojs/mdx` each MDX page of the site in its linked form. Other MDX files are left alone. */
export function mdxPlugins(session: Session): VitePlugin[] {
  return [linkedPages(session), pageImports(session)];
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
      writeFileSync(`${session.entryPath(page.route)}.plain`, plainHtml(page, highlighter, site.words));
      return source;
    },
  };
}

/** Keeps what pages import, directly or not, from stopping the whole build. */
function pageImports(session: Session): VitePlugin {
  const reached = new Set<string>();
  return {
    name: 'docmoor:mdx-imports',
    enforce: 'pre',
    async resolveId(id, importer, options) {
      if (!importer || !(reached.has(importer) || (await pageAt(importer, session)))) return undefined;
      // `@astrojs/mdx` also tries each package's name as a relative path, which must be free to fail.
      const isProbe = id.startsWith('./') && importer.endsWith('.mdx');
      const { config, mode } = this.environment;
      const resolved =
        (await this.resolve(id, importer, options)) ??
        // Compiled files import Astro's runtime, and their folder may have no packages.
        (/^astro\b/.test(id) ? await this.resolve(id, join(config.root, 'index.js'), options) : null);
      if (resolved && !resolved.id.includes('/node_modules/')) reached.add(resolved.id);
      // Left for Node to miss, an import fails only the pages that need it.
      return resolved ?? (mode === 'build' && options.ssr && !isProbe ? { id, external: true } : undefined);
    },
  };
}

/** The pages whose code threw while Astro built the site. `CompiledPage.astro` leaves a note of each. */
export function mdxFindings(pages: readonly LinkedPage[], session: Session): Finding[] {
  return pages.flatMap((page) => {
    const note = page.compiled && `${session.entryPath(page.route)}.failure`;
    return note && existsSync(note) ? findingOf(page, readFileSync(note, 'utf8')) : [];
  });
}

function findingOf({ body, file }: LinkedPage, error: string): Finding {
  const missing = /^Cannot find (?:package|module) '([^']+)'/.exec(error)?.[1];
  const culprit = body.data?.mdx?.imports.find(({ specifier }) => `${specifier}/`.startsWith(`${missing}/`));
  const cause = missing
    ? `it needs "${culprit?.specifier ?? missing}", which is not installed`
    : error.split('\n')[0]?.replace(/\.$/, '');
  return {
    code: 'unreadable-file',
    message: `This page's code cannot run: ${cause}.`,
    hint: 'Until that is mended, the page is shown without its components.',
    span: culprit?.span ?? startOf(file),
  };
}

/** `@astrojs/mdx` goes by the extension, in lower case. */
function moduleIdOf({ file }: LinkedPage): string {
  return file.path.replaceAll('\\', '/').replace(/(?<!\.mdx)$/, '.mdx');
}

/** A broken page counts too, as another may import it. */
async function pageAt(id: string, session: Session): Promise<LinkedPage | undefined> {
  if (!/\.mdx$/i.test(id) || id.startsWith('\0')) return undefined;
  const { pageIndex } = (await session.current()).site;
  const page =
    pageIndex.atPath(normalize(id)) ?? pageIndex.atPath(normalize(id.replace(/(?<=\.mdx)\.mdx$/i, '')));
  return page?.reader === 'mdx' ? page : undefined;
}

async function sourceOf(page: LinkedPage, session: Session): Promise<string> {
  const { highlighter, site } = await session.current();
  await highlighter.load(codeLanguagesAround(page));
  return mdxSource(page, highlighter, site.words);
}
