import type { Host } from '../options/settings.ts';

/** The folder of the site that holds docmoor's own files. */
export const dataFolder = '_docmoor';

/** Forms every address of the site, from Astro's `base`, `trailingSlash` and `build.format`. */
export class Addresses {
  /** With a slash at each end. */
  readonly base: string;
  /** Whether pages are written as `name.html`, not `name/index.html`. */
  readonly namesFiles: boolean;
  /** The folder of the portal that this edition is in. It is part of the base. */
  readonly edition: string | undefined;
  /** The addresses of the whole portal, which the Astro project's own pages have. Itself, unless it is an edition. */
  readonly portal: Addresses;
  readonly #site: string | undefined;
  readonly #slash: string;

  constructor({ base = '/', site, trailingSlash, format = 'directory', edition }: Omit<Host, 'root'>) {
    this.base = `/${encodePath(`${tryDecode(base)}/${edition ?? ''}`)}/`.replace(/\/+/g, '/');
    this.edition = edition;
    this.portal = edition ? new Addresses({ base, site, trailingSlash, format }) : this;
    this.namesFiles = format !== 'directory';
    this.#site = site;
    this.#slash = trailingSlash === 'never' ? '' : '/';
  }

  page(route: string): string {
    return route && this.namesFiles ? this.file(`${route}.html`) : this.folder(route);
  }

  /** The address of a route without `.html`, whatever the format. */
  folder(route: string): string {
    return this.file(route).replace(/\/$/, '') + this.#slash || '/';
  }

  /** The address of any other file, given its path in the built site. */
  file(path: string): string {
    return this.base + encodePath(path);
  }

  /** The path in the built site that a page is written to. */
  outputPath(route: string): string {
    if (route === '') return 'index.html';
    return this.namesFiles ? `${route}.html` : `${route}/index.html`;
  }

  /** The route that a page of the edition in a folder has in the portal. */
  routeIn(edition: string, route: string): string {
    if (route) return `${edition}/${route}`;
    return this.namesFiles ? `${edition}/index` : edition;
  }

  /** The path in the built site that an address names, unless it lies outside the base. */
  pathOf(pathname: string): string | undefined {
    const [path, base] = [tryDecode(pathname), tryDecode(this.base)];
    return `${path}/`.startsWith(base) ? path.slice(base.length) : undefined;
  }

  /** Where the relative links of a built page start. With no slash at the end, `/a/b` starts from `/a/`. */
  startOfLinksIn(path: string): string {
    const route = this.namesFiles ? undefined : /^(.+)\/index\.html$/.exec(path)?.[1];
    return (route ? this.folder(route) : this.file(path)).replace(/[^/]*$/, '');
  }

  /** With the scheme and host, if `site` is set. */
  absolute(href: string): string | undefined {
    return this.#site ? new URL(href, this.#site).href : undefined;
  }
}

/** The routes that a path in the built site may stand for, likeliest first. */
export function routesFor(path: string): string[] {
  const route = path.normalize().replace(/\.html?$|\/$/, '');
  return [route, route.replace(/(^|\/)index$/, ''), `${route}/index`];
}

export function withFragment(href: string, id: string | undefined): string {
  // Commas and brackets stay readable: `#split,string,set[char]`.
  return id ? `${href}#${id.replace(/[%#"<>`\s]/g, encodeURIComponent)}` : href;
}

/** Marks such as `+` and `&` stay, since Astro's servers would not decode them. */
export function encodePath(path: string): string {
  return encodeURI(path).replace(/[#?]/g, encodeURIComponent);
}

/** Text with a stray `%` is taken as it stands. */
export function tryDecode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
