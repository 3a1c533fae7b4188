import { App } from 'astro/app';
import { createApp } from 'astro/app/entrypoint';
import type { LayoutServer } from '#integration/astro/layout/page-task';
import { setFrames } from './site.ts';

export const layoutFor: LayoutServer['layoutFor'] = ({ base, site, frame, editionFrames }) => {
  setFrames(frame, editionFrames);
  const { manifest } = createApp();
  const app = new App({ ...manifest, base, site }, false);
  const request = new Request(new URL(base, 'http://localhost'));
  // Named outright, as Astro matches no route under a base that has an escape in it.
  const routeData = manifest.routes.find((one) => one.routeData.route === '/')?.routeData;
  return (entry) => app.render(request, { routeData, locals: { entry } });
};
