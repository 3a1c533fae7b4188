import type { AstroIntegration } from 'astro';
import { routesFor, tryDecode } from '../../links/addresses.ts';
import { handleOf } from '../handle.ts';
import { shipped } from '../package-files.ts';
import type { Session } from '../session.ts';
import { dataExpression } from '../virtual-modules.ts';
import type { VitePlugin } from '../vite.ts';
import { invalidate } from '../watch.ts';
import { copiesOf, type Setup, starlightData } from './site-data.ts';

/** The integration's own plugin resolves every `virtual:docmoor/*` to such an id. */
const dataModuleId = '\0virtual:docmoor/starlight';

/** What the plugin adds to the integration: the data for Starlight's sidebar and pages, and the other languages. */
export function starlightHooks(integration: AstroIntegration, setup: Setup): AstroIntegration {
  // The session starts only when all integrations are set up.
  const sessionOf = (): Session => handleOf(integration)?.session as Session;
  return {
    name: 'docmoor:starlight',
    hooks: {
      'astro:config:setup': ({ addMiddleware, injectRoute, updateConfig }) => {
        updateConfig({ vite: { plugins: [dataModule(sessionOf, setup)] } });
        addMiddleware({ entrypoint: shipped('starlight/link-references.ts'), order: 'post' });
        if (setup.locales.all.some(Boolean))
          injectRoute({
            pattern: '/[...zzzz]',
            entrypoint: shipped('routes/starlight-copy.astro'),
            prerender: true,
          });
      },
    },
  };
}

function dataModule(sessionOf: () => Session, setup: Setup): VitePlugin {
  const source = async (): Promise<string> =>
    `export default ${dataExpression(starlightData(await sessionOf().current(), setup))};`;
  let served: string | undefined;
  return {
    name: 'docmoor:starlight',
    async load(id) {
      if (id !== dataModuleId) return undefined;
      served = await source();
      return served;
    },
    configureServer(server) {
      const session = sessionOf();
      session.listeners.set('starlight', async () => {
        if (served && served !== (await source())) invalidate(server, dataModuleId);
      });
      server.middlewares.use(({ originalUrl = '/' }, _response, next) => {
        storeCopied(originalUrl, session, setup).then(() => next(), next);
      });
    },
  };
}

/** The preview renders a page when it is asked for, and a copy asks for the page that it shows. */
async function storeCopied(url: string, session: Session, { locales }: Setup): Promise<void> {
  const [pathname = '/'] = url.split('?');
  const snapshot = await session.current();
  const path = snapshot.site.addresses.pathOf(pathname) ?? tryDecode(pathname).slice(1);
  if (!locales.all.includes(path.replace(/\/.*/, ''))) return;
  const copies = copiesOf(snapshot, locales);
  for (const route of routesFor(path).flatMap((copy) => copies.get(copy) ?? [])) await session.store(route);
}
