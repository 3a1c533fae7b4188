import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lazily } from '../../base/collections.ts';
import type { Session } from '../session.ts';
import type { VitePlugin } from '../vite.ts';
import * as files from './files.ts';
import { serveFiles } from './server.ts';

/** `virtualModules` resolves every `virtual:docmoor/*` to such an id. */
const moduleId = '\0virtual:docmoor/exchange';
const filesPath = fileURLToPath(new URL(`files${extname(import.meta.url)}`, import.meta.url));

/** An adapter may prerender outside Node, as Cloudflare's does. With no disk there, routes ask this process. */
export function exchange(session: Session): VitePlugin {
  const address = lazily(() => serveFiles(session.sharedFolder()));
  return {
    name: 'docmoor:exchange',
    async load(id) {
      if (id !== moduleId) return undefined;
      return this.environment.config.resolve.conditions.includes('node')
        ? `export * from ${JSON.stringify(filesPath.replaceAll('\\', '/'))};`
        : clientOf(await address());
    },
  };
}

function clientOf(address: string): string {
  const call = `const call = async (...all) => (await fetch('${address}', { method: 'POST', body: JSON.stringify(all) })).json();`;
  const functions = Object.keys(files).map((name) => `export const ${name} = call.bind(null, '${name}');`);
  return [call, ...functions].join('\n');
}
