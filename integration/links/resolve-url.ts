import { dirname, posix, resolve } from 'node:path';
import { extensionOf, isWithin, withoutExtension } from '../base/paths.ts';
import { knownOrigin } from '../model/origin.ts';
import type { Reference } from '../model/reference.ts';
import { routesFor, tryDecode, withFragment } from './addresses.ts';
import type { LinkContext } from './context.ts';
import { generatedTarget } from './generated-target.ts';
import { hostAddressAt } from './host-addresses.ts';
import type { LinkedPage, Resolution } from './linked.ts';
import { placesInOrigin, sourceOfPage } from './origins.ts';
import { findFragment, resolveFile, resolveFragment } from './resolve-file.ts';
import { changesRoute, indexRoute, indexRouteBeside } from './routes.ts';
import { isExternal, isScriptUrl, splitUrl } from './urls.ts';

/**
 * Follows a hand-written link. It may have been written for the repository (`../setup.md`), for another
 * generator's site (`/docs/setup`), for this site (`../setup/`) or for a flat one (`setup.html`), and is
 * tried in that order.
 */
export function resolveUrl(
  written: string,
  reference: Reference,
  page: LinkedPage,
  context: LinkContext,
): Resolution {
  const url = written.trim();
  if (isScriptUrl(url, reference.usage)) {
    const message = 'This link could run script, so it is shown as text.';
    return { finding: { code: 'unsafe-content', message, hint: 'Link to a page or a file instead.' } };
  }
  if (isExternal(url)) return { link: { href: url, label: url } };

  const parts = splitUrl(url);
  const [path, fragment] = [tryDecode(parts.path), parts.fragment];
  if (!path && !reference.usage) return resolveFragment(page, fragment);

  const places = placesOnDisk(path, reference, page, context);
  // What a translation lacks, it shares with the original.
  const onDisk = [
    ...places,
    ...places.flatMap((place) => context.translations.originalPlacesOf(place, page)),
  ];
  const file = onDisk.find((place) => ['file', 'outside'].includes(context.files.kindOf(place) ?? ''));
  const candidates = reference.usage ? [] : pagesFor(path, onDisk, page, context);
  // An old `os.html` that is still lying about must not hide the page that replaces it.
  if (file && (candidates.length === 0 || context.pageIndex.atPath(file)))
    return resolveFile(file, fragment, reference, context);
  const target = candidates.find((candidate) => findFragment(candidate, fragment)) ?? candidates[0];
  if (target) return resolveFragment(target, fragment);

  const href = addressBeyondPages(path, page, context);
  if (href) return { link: { href: withFragment(href + parts.query, tryDecode(fragment)), label: path } };
  const place =
    onDisk.find((candidate) => context.files.kindOf(candidate)) ??
    (knownOrigin(page) && namesPage(path) ? sourceOfPage(onDisk, context.files) : undefined);
  const isAddress = !reference.usage && namesPage(path);
  const generated = place ? undefined : generatedTarget({ path, places: onDisk, isAddress }, page, context);
  if (generated) return { finding: generated };
  if (place || !isAddress) return resolveFile(place ?? onDisk[0] ?? path, fragment, reference, context);
  return {
    finding: { code: 'missing-page', message: `There is no page ${path}.`, hint: 'Correct the link.' },
  };
}

/** A link in an included file is tried from that file, then from the page, then where its generator looks. */
export function placesOnDisk(
  path: string,
  reference: Reference,
  page: LinkedPage,
  { files, settings }: LinkContext,
): string[] {
  const folder = dirname(page.file.path);
  const inOrigin = page.origin ? placesInOrigin(path, page.origin) : [];
  if (!path.startsWith('/')) {
    const beside = [dirname(reference.span.file.path), folder].map((from) => resolve(from, path));
    return [...new Set([...beside, ...inOrigin])];
  }
  const inRepository = resolve(files.topOf(folder), `.${path}`);
  if (!page.origin?.isPresumed) return [...inOrigin, inRepository];
  // The Astro project serves its own static files.
  const isHosted = (place: string): boolean => !!settings.astro && isWithin(settings.astro.publicDir, place);
  return [inRepository, ...inOrigin.filter((place) => !isHosted(place))];
}

export function namesPage(path: string): boolean {
  return ['', '.html', '.htm'].includes(extensionOf(path)) || path.endsWith('/');
}

function pagesFor(path: string, onDisk: string[], page: LinkedPage, context: LinkContext): LinkedPage[] {
  const { pageIndex } = context;
  const isHtml = /\.html?$/i.test(path);
  const { origin } = page;
  const native = origin && pageIndex.origins.follow(path, origin);
  if (native && !origin.isPresumed) return [native];
  const exact =
    onDisk.flatMap((place) => pageIndex.atStem(isHtml ? withoutExtension(place) : place) ?? [])[0] ??
    pageAtAddress(path, page, context);
  if (exact) return [exact];
  const name = withoutExtension(path);
  const named = isHtml && posix.basename(name) !== 'index' ? pageIndex.namedAnywhere(name, page) : [];
  return named.length === 0 && native ? [native] : named;
}

/** A page that has moved to its language's folder may have been written for either address. */
function pageAtAddress(path: string, page: LinkedPage, context: LinkContext): LinkedPage | undefined {
  const { pageIndex, addresses, translations } = context;
  const former = page.localised?.formerRoute;
  const hrefs = former === undefined ? [page.href] : [addresses.page(former), page.href];
  return hrefs
    .flatMap((href) => addressOf(path, href, addresses) ?? [])
    .flatMap((address) => pageIndex.atAddress(address) ?? translations.fallbackAt(address) ?? [])[0];
}

/** The path in the built site that a link names. A leading slash may or may not include the base. */
function addressOf(path: string, href: string, addresses: LinkContext['addresses']): string | undefined {
  if (path.startsWith('/')) return addresses.portal.pathOf(path) ?? path.slice(1);
  const from = href.endsWith('/') ? href : posix.dirname(href);
  return addresses.pathOf(posix.join(from, path));
}

/** The address of a generated page, or of something that the Astro project provides. */
function addressBeyondPages(path: string, page: LinkedPage, context: LinkContext): string | undefined {
  const { addresses, host, settings } = context;
  if (posix.basename(path) === `${indexRoute}.html`) return addresses.page(indexRouteBeside(host));
  const address = path === 'index.html' ? '' : addressOf(path, page.href, addresses);
  if (address === undefined) return undefined;
  const hasHistory = settings.history?.length || settings.versions?.length;
  const routes = ['', indexRoute, ...(hasHistory ? [changesRoute] : [])];
  const inLocales = context.translations.locales.flatMap(({ folder }) =>
    folder ? routes.map((route) => addresses.routeIn(folder, route)) : [],
  );
  const generated = routesFor(address).find((route) => [...routes, ...inLocales].includes(route));
  const certain =
    hostAddressAt(address, context) ?? (generated === undefined ? undefined : addresses.page(generated));
  // What a dynamic route makes is only known after the build, and is checked then.
  const mayBeHosted = path.startsWith('/') && host.mayServe(address);
  return certain ?? (mayBeHosted ? addresses.portal.file(address) : undefined);
}

/** Finds a document that a page imports: by its path, or else by its name alone. */
export function resolveImportedDoc(
  reference: Reference,
  page: LinkedPage,
  context: LinkContext,
): LinkedPage | undefined {
  const { target } = reference;
  const { pageIndex } = context;
  if (target.kind === 'file') return pageIndex.atPath(target.path);
  const path = target.kind === 'url' ? target.url : target.name;
  const name = withoutExtension(path);
  const named = pageIndex.namedAnywhere(name, page);
  return (
    placesOnDisk(path, reference, page, context).flatMap((place) => pageIndex.atPath(place) ?? [])[0] ??
    named.find(({ file }) => extensionOf(file.path) === extensionOf(path)) ??
    named[0]
  );
}
