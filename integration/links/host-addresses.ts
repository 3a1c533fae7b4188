import type { HostRoute } from '../options/settings.ts';
import { routesFor } from './addresses.ts';
import type { LinkContext } from './context.ts';

type Context = Pick<LinkContext, 'host' | 'addresses' | 'settings'>;

/** The address of what the Astro project is sure to have at a path of the built site. */
export function hostAddressAt(path: string, context: Context): string | undefined {
  const { host, addresses } = context;
  const isPublic = [path, `${path}/index.html`].some((name) => host.publicFile(name));
  if (isPublic) return addresses.portal.file(path);
  const [route] = [path, ...routesFor(path)].flatMap((pattern) => host.fixed.get(pattern) ?? []);
  return route && addressOfRoute(route, context);
}

export function addressOfRoute(route: HostRoute, { addresses, settings }: Context): string {
  const { portal } = addresses;
  const { pattern, type, isIndex, isOnDemand } = route;
  if (type === 'endpoint') return portal.file(pattern);
  const hasNoFileOfItsName = isOnDemand || (isIndex && settings.format === 'preserve');
  return hasNoFileOfItsName ? portal.folder(pattern) : portal.page(pattern);
}
