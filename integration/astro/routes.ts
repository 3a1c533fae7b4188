import type { AstroConfig, HookParameters, InjectedRoute } from 'astro';
import type { Settings } from '../options/settings.ts';
import { HostSite } from '../sources/host-site.ts';
import { ProjectFiles } from '../sources/project-files.ts';
import { mayGainPages } from './host-routes.ts';
import { shipped } from './package-files.ts';

/** Of two catch-all routes Astro prefers the first by the alphabet, and that must be the project's. */
export const pagePattern = '/[...zzz]';

/** The routes that docmoor adds to the project. */
export function ownRoutes(config: AstroConfig, settings: Settings): InjectedRoute[] {
  if (settings.pages === false) return [];
  const route = (pattern: string, file: string): InjectedRoute => ({
    pattern,
    entrypoint: shipped(`routes/${file}`),
    prerender: true,
  });
  const pages = route(pagePattern, 'page.astro');
  // A route cannot be withdrawn once Astro has told of the others. One with a parameter can make no page.
  if (mayGainPages(config)) return [pages, route('/404/[...none]', 'spare-404.astro')];
  const host = new HostSite(settings, new ProjectFiles(settings));
  return host.hasNotFound ? [pages] : [pages, route('/404', '404.astro')];
}

/** Under `i18n.fallback`, Astro would copy each page into languages that have it already, and `/fr/a` to `/fr/fr/a`. */
export function dropFallbacks(
  pages: HookParameters<'astro:build:setup'>['pages'],
  { wantedLocales = [] }: Settings,
): void {
  if (wantedLocales.length < 2) return;
  for (const { route } of pages.values()) if (route.route === pagePattern) route.fallbackRoutes = [];
}
