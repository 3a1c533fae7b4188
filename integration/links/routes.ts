import { posix } from 'node:path';
import { storable } from '../base/file-names.ts';
import { commonFolder, extensionOf, posixRelative, stemOf, withoutExtension } from '../base/paths.ts';
import type { Finding } from '../model/finding.ts';
import { knownOrigin } from '../model/origin.ts';
import type { Page } from '../model/page.ts';
import type { SourceSettings } from '../model/readers.ts';
import { startOf } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import { HostSite } from '../sources/host-site.ts';
import type { ProjectFiles } from '../sources/project-files.ts';
import { type Addresses, dataFolder } from './addresses.ts';
import type { Assignment } from './locales/assign.ts';
import { Outputs } from './outputs.ts';

export interface SourcedPage {
  page: Page;
  source: SourceSettings;
}

export interface Placement extends SourcedPage {
  route: string;
  treePath: string;
}

export const indexRoute = 'theindex';
/** Stands for the parent folder in a flat address. */
const above = '_._';
/** The page of API changes, which a site has if it has a history. */
export const changesRoute = 'api-changes';

/** The general index makes way if the Astro project has something at its usual address. */
export function indexRouteBeside(host: HostSite): string {
  return host.holderOf(indexRoute) ? `${dataFolder}/${indexRoute}` : indexRoute;
}

/** Gives each page an address of its own. */
export function placePages(
  pages: readonly SourcedPage[],
  settings: Settings,
  addresses: Addresses,
  files: ProjectFiles,
  locales: Assignment,
): { placements: Placement[]; findings: Finding[] } {
  const folders = new Map(settings.sources.map((source) => [source, files.folderOf(source.path)]));
  const unprefixed = [...folders].filter(([{ prefix }]) => prefix === undefined).map(([, folder]) => folder);
  const top = unprefixed.length > 0 ? commonFolder(unprefixed) : settings.root;
  const outputs = new Outputs(settings, addresses, [indexRoute, '404', '500']);
  const host = new HostSite(settings, files);
  const holderOf = (route: string): string | undefined => host.holderOf(route) ?? outputs.holderOf(route);

  const findings: Finding[] = [];
  const placements = pages.map(({ page, source }): Placement => {
    const folder = source.prefix === undefined ? top : (folders.get(source) ?? top);
    const treePath = cleanRoute(
      `${source.prefix ?? ''}/${withoutExtension(posixRelative(folder, page.file.path))}`,
    );
    return { page, source, treePath, route: '' };
  });
  // A README gives way to any other page that wants its folder's address, and a translation to its original.
  const isTranslation = ({ file }: Page): boolean => !!locales.byFile.get(file.path)?.locale.folder;
  const turnOf = ({ page }: Placement): number => Number(isReadme(page)) + 2 * Number(isTranslation(page));
  for (const placement of placements.toSorted((a, b) => turnOf(a) - turnOf(b))) {
    const { page, source, treePath } = placement;
    if (page.kind === 'navigation') continue;
    const natural = wantedRoute(placement, folders.get(source) ?? top, settings, addresses);
    const wanted = storable(natural);
    const withExtension = `${treePath}-${extensionOf(page.file.path).slice(1)}`;
    placement.route = firstFree([natural, treePath, withExtension].map(storable), holderOf);
    // In a flat site a translation has its original's name, until it moves to its language's folder.
    const isExpected = isReadme(page) || (settings.routes === 'flat' && isTranslation(page));
    if (placement.route !== wanted && !isExpected && !isErrorPageOfManual(page)) {
      findings.push({
        code: 'duplicate-address',
        message: `${addresses.page(wanted)} is taken by ${holderOf(wanted)}, so this page is at ${addresses.page(placement.route)}.`,
        hint: 'Rename one of them, or give its source a `prefix`.',
        span: startOf(page.file),
      });
    }
    placement.page = withBareName(page, placement.route);
    if (wanted !== natural) placement.page = withFormerRoute(placement, natural);
    outputs.claim(placement.route, page.file.name);
  }
  return { placements, findings };
}

function wantedRoute(
  { page, source, treePath }: Placement,
  folder: string,
  settings: Settings,
  addresses: Addresses,
): string {
  let route = treePath;
  if (page.route !== undefined) route = `${source.prefix ?? ''}/${page.route}`;
  else if (standsForFolder(page)) route = `${posix.dirname(treePath)}/index`;
  else if (settings.routes === 'flat') route = `${source.prefix ?? ''}/${flatName(page, source, folder)}`;
  route = cleanRoute(route);
  if (addresses.namesFiles) return route === 'index' ? '' : route;
  return page.kind === 'guide' ? route.replace(/(^|\/)index$/, '') : route;
}

/** A flat address is the file's name. Under `project` it is the way from the main module, with `_._` for `..`. */
function flatName({ file }: Page, source: SourceSettings, folder: string): string {
  if (!source.project) return stemOf(file.path);
  return withoutExtension(posixRelative(folder, file.path)).replace(/(?<=^|\/)\.\.(?=\/)/g, above);
}

/** A module above the main one can also be reached by its bare name, where no other page has that. */
function withBareName(page: Page, route: string): Page {
  if (!route.split('/').includes(above)) return page;
  return { ...page, redirects: [...(page.redirects ?? []), stemOf(page.file.path)] };
}

/** An address that Windows cannot store still leads to the page wherever a system can store it. */
function withFormerRoute({ page, source }: Placement, route: string): Page {
  const former = posix.relative(`/${clean(source.prefix ?? '')}`, `/${route}`);
  return { ...page, redirects: [...(page.redirects ?? []), former] };
}

function isReadme(page: Page): boolean {
  return stemOf(page.file.path).toLowerCase() === 'readme';
}

/** Another generator's `404.md` is never linked to, so it may be anywhere. */
function isErrorPageOfManual(page: Page): boolean {
  return knownOrigin(page) !== undefined && stemOf(page.file.path) === '404';
}

function standsForFolder(page: Page): boolean {
  return page.kind === 'guide' && (isReadme(page) || stemOf(page.file.path) === 'index');
}

function firstFree(candidates: string[], holderOf: (route: string) => string | undefined): string {
  let route = candidates.find((candidate) => !holderOf(candidate));
  let last = candidates.at(-1) ?? '';
  // If one of its folders is what is in the way, no number would help, so the page leaves them.
  if (holderOf(`${posix.dirname(last)}/-`)) last = last.replaceAll('/', '-').replace(/^\./, '');
  for (let count = 1; route === undefined; count++) {
    const numbered = count > 1 ? `${last}-${count}` : last;
    if (!holderOf(numbered)) route = numbered;
  }
  return route;
}

/** Astro takes a route's `.html` for the extension that it adds itself, and then finds no page. */
function cleanRoute(path: string): string {
  return clean(path).replace(/\.html$/, '-html');
}

/** Makes a path safe as a URL and as a file name, and keeps it inside the site. */
export function clean(path: string): string {
  return path
    .normalize()
    .replace(/[#?%\\<>:"|*\p{Cc}]/gu, '-')
    .split('/')
    .filter((segment) => !/^\.*$/.test(segment))
    .join('/');
}
