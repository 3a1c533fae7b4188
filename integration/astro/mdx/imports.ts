import { join } from 'node:path';
import { statOf } from '../../sources/disk.ts';
import type { Session } from '../session.ts';
import type { VitePlugin } from '../vite.ts';
import { unaliased } from './aliases.ts';
import { bundleAgain } from './bundle-again.ts';
import { pageAt } from './modules.ts';
import { PageImports } from './page-imports.ts';

const emptyPrefix = '\0docmoor:empty-';

/** Keeps what pages import, directly or not, from stopping the whole build. */
export function guardImports(session: Session): VitePlugin[] {
  const imports = new PageImports(session);
  return [followImports(imports, session), bundleAgain(imports)];
}

function followImports(imports: PageImports, session: Session): VitePlugin {
  const { graph } = imports;
  let emptied = 0;
  return {
    name: 'docmoor:mdx-imports',
    enforce: 'pre',
    async resolveId(id, importer, options) {
      if (imports.isLeftOut(id, Boolean(options.ssr))) return `${emptyPrefix}${emptied++}`;
      if (!importer || !graph.has(importer)) return undefined;
      const { config, mode } = this.environment;
      const isAstros = /^astro($|[/:])/.test(id);
      let resolved = await this.resolve(id, importer, options);
      // Compiled files import Astro's runtime, and their folder may have no packages.
      if (isAstros) resolved ??= await this.resolve(id, join(config.root, 'index.js'), options);
      if (!resolved) {
        const file = unaliased(id, importer, (await session.current()).site.pages).find(statOf);
        if (file) resolved = await this.resolve(file, importer, options);
      }
      // Astro's runtime is every page's, so no page is to blame for it.
      if (resolved && !isAstros) graph.add(importer, id, resolved.id);
      const isPackage = !/^[./]/.test(id) && !id.includes(':');
      // Left for Node to miss, a package fails only the pages that need it, and costs no second bundle.
      return resolved ?? (mode === 'build' && options.ssr && isPackage ? { id, external: true } : undefined);
    },
    async load(id) {
      if (await pageAt(id, session)) graph.addPage(id);
      return id.startsWith(emptyPrefix) ? 'export default () => {};' : undefined;
    },
  };
}
