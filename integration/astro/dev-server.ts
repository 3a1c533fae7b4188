import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, extname, posix } from 'node:path';
import { lookup } from 'mrmime';
import { routesFor, tryDecode } from '../links/addresses.ts';
import { hostAddressAt } from '../links/host-addresses.ts';
import { astroRouteOf } from './folder-pages.ts';
import { reportPreviewFailure } from './mdx/preview-failures.ts';
import type { Session } from './session.ts';
import type { DevServer } from './vite.ts';

/** Makes what each request needs just before it is answered, so that an edit costs one page, not the site. */
export function serveOnRequest(server: DevServer, session: Session, hasLocales: boolean): void {
  server.middlewares.use((request, response, next) => {
    prepare(request, response, session, hasLocales).then((isAnswered) => isAnswered || next(), next);
  });
}

async function prepare(
  request: IncomingMessage,
  response: ServerResponse,
  session: Session,
  hasLocales: boolean,
): Promise<boolean> {
  const snapshot = await session.current();
  const [pathname = '/'] = (
    'originalUrl' in request ? String(request.originalUrl) : (request.url ?? '/')
  ).split('?');
  const path = snapshot.site.addresses.pathOf(pathname) ?? tryDecode(pathname).slice(1);
  const route = routesFor(path).find((candidate) => snapshot.pages.has(candidate));
  if (route !== undefined) {
    await session.store(route);
    response.once('close', () => reportPreviewFailure(route, snapshot.site, session));
    if (hasLocales) answerAsFound(response);
    const standIn = astroRouteOf(route, snapshot.site.addresses);
    if (standIn !== route)
      request.url = request.url?.replace(/\/?(index(\.html)?)?(?=\?|$)/, `/${basename(standIn)}.html`);
  }

  if (hostAddressAt(path, snapshot.site)) return false;
  const edition = snapshot.site.editions.find(({ folder }) => path.startsWith(`${folder}/`));
  const [owner, file] = edition ? [edition, path.slice(edition.folder.length + 1)] : [snapshot, path];
  for (const publisher of owner.publishersOf(file)) {
    const files = await owner.filesOf(publisher);
    const name = [file, posix.join(file, 'index.html')].find((candidate) => files.has(candidate));
    if (!name) continue;
    const type = lookup(extname(name)) ?? 'application/octet-stream';
    response.setHeader('Content-Type', type.startsWith('text/') ? `${type}; charset=utf-8` : type);
    response.setHeader('Cache-Control', 'no-store');
    response.end(files.get(name));
    return true;
  }
  return false;
}

/** Under `i18n`, Astro's preview may give a page with no locale in its path the status 404. A static host will not. */
function answerAsFound(response: ServerResponse): void {
  response.writeHead = new Proxy(response.writeHead, {
    apply: (writeHead, self, [status, ...rest]) =>
      Reflect.apply(writeHead, self, [status === 404 ? 200 : status, ...rest]),
  });
}
