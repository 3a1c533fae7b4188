import type { SSRManifest } from 'astro';
import { App } from 'astro/app';
import type { LayoutServer } from '#integration/astro/aside/page-task';
import { setFrames } from './site.ts';

/** What Astro's adapter API asks of a server. This form of it is the one that Astro 5, 6 and 7 all have. */
export function createExports(manifest: SSRManifest): LayoutServer {
  const app = new App(manifest, false);
  const request = new Request(new URL(manifest.base, 'http://localhost'));
  // Named outright, as Astro matches no route under a base that has an escape in it.
  const routeData = manifest.routes.find((one) => one.routeData.route === '/')?.routeData;
  return { setFrames, render: (entry) => app.render(request, { routeData, locals: { entry } }) };
}
