import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { IntegrationResolvedRoute } from 'astro';
import { isWithin, posixRelative } from '../base/paths.ts';
import type { HostRoute } from '../options/settings.ts';
import { statOf } from '../sources/disk.ts';
import { shipped } from './package-files.ts';

/** The parts of an Astro config that add routes, before or after Astro has filled in its defaults. */
interface RouteConfig {
  redirects?: object;
  adapter?: object;
  integrations?: unknown[];
}

/** Of Astro's own integrations, only Starlight adds pages, and only the sitemap and Partytown add files. */
const addsNoPages = /^(docmoor(:|$)|@astrojs\/(?!starlight))/;
const addsNoFiles = /^(docmoor(:|$)|@astrojs\/(?!starlight|sitemap|partytown))/;

const anyPage: HostRoute = { pattern: '[...any]', type: 'page', name: 'another integration' };
const anyPageButHome: HostRoute = { ...anyPage, pattern: '[any]/[...rest]' };
/** Such as `robots.txt`. An integration writes it after the build, and tells Astro of no route. */
const anyTopFile: HostRoute = {
  pattern: '[name].[extension]',
  type: 'endpoint',
  name: 'another integration',
};

/** The project's routes as Astro has resolved them, without docmoor's own. */
export function resolvedRoutes(
  routes: IntegrationResolvedRoute[],
  root: string,
  config: RouteConfig,
): HostRoute[] {
  const isHosts = ({ entrypoint, origin, pattern }: IntegrationResolvedRoute): boolean =>
    !isWithin(resolve(shipped('routes')), resolve(root, entrypoint)) &&
    // The preview has a stand-in for a missing 404 page.
    !(origin === 'internal' && pattern === '/404');
  const resolved = routes
    .filter(isHosts)
    .flatMap((route) => [route, ...(route.fallbackRoutes ?? [])])
    .map(({ pattern, type, entrypoint, isPrerendered }): HostRoute => {
      if (type === 'redirect') return redirectFrom(pattern, config);
      const kind = type === 'endpoint' ? type : 'page';
      return { ...fileRoute(trimSlashes(pattern), kind, entrypoint), isOnDemand: !isPrerendered };
    });
  return [...resolved, ...(hasIntegrationBut(addsNoFiles, config) ? [anyTopFile] : [])];
}

/**
 * The project's routes as far as its folder of pages and its config tell, for when Astro has not run.
 * An integration that may add pages is taken to add any, so that no link to one is called dead.
 */
export function guessedRoutes(pagesDir: string, root: string, config: RouteConfig): HostRoute[] {
  const names = statOf(pagesDir) ? readdirSync(pagesDir, { recursive: true, encoding: 'utf8' }) : [];
  const inFolder = names
    .map((name) => name.split(sep).join('/'))
    .filter((name) => /\.(astro|mdx?|markdown|html|[jt]s)$/.test(name) && !/(^|\/)_/.test(name))
    .map((name) => {
      const pattern = name.replace(/\.\w+$/, '').replace(/(^|\/)index$/, '');
      const type = /\.[jt]s$/.test(name) ? 'endpoint' : 'page';
      return fileRoute(pattern, type, posixRelative(root, join(pagesDir, name)));
    });
  return [
    ...inFolder,
    ...Object.keys(config.redirects ?? {}).map((path) => redirectFrom(path, config)),
    ...(hasIntegrationBut(addsNoFiles, config) ? [anyTopFile] : []),
    ...(mayGainPages(config) ? [anyPageButHome] : []),
    ...(namesIn(config).includes('@astrojs/starlight') ? [anyPage] : []),
  ];
}

/** Whether another integration may add pages, which Astro only tells once all of them are set up. */
export function mayGainPages(config: RouteConfig): boolean {
  return hasIntegrationBut(addsNoPages, config);
}

function hasIntegrationBut(known: RegExp, config: RouteConfig): boolean {
  return namesIn(config).some((name) => !known.test(name));
}

function namesIn({ integrations = [] }: RouteConfig): string[] {
  return integrations.flat().flatMap((other) => (other ? (other as { name: string }).name : []));
}

function fileRoute(pattern: string, type: HostRoute['type'], file: string): HostRoute {
  // Astro does not count a route that an integration adds as an index.
  return { pattern, type, name: file, isIndex: /(^|\/)pages\/(.*\/)?index\.\w+$/.test(file) };
}

/** With an adapter, a redirect is the server's job and has no file. */
function redirectFrom(path: string, { adapter }: RouteConfig): HostRoute {
  const pattern = trimSlashes(path);
  return { pattern, type: 'redirect', name: 'a redirect in the Astro config', isOnDemand: Boolean(adapter) };
}

function trimSlashes(path: string): string {
  return path.replace(/^\/|\/$/g, '');
}
