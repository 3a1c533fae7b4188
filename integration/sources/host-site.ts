import { dirname, join } from 'node:path';
import type { HostRoute, Settings } from '../options/settings.ts';
import type { ProjectFiles } from './project-files.ts';

/** What Astro's conventions put beside `src/pages`. */
const siteParts = ['content', 'components', 'layouts', 'actions', 'middleware', 'middleware.ts', 'env.d.ts'];

/** What the surrounding Astro project publishes by itself. It has the first claim to every address. */
export class HostSite {
  /** The routes with no parameter, by pattern. */
  readonly fixed = new Map<string, HostRoute>();
  readonly #settings: Settings;
  readonly #files: ProjectFiles;

  constructor(settings: Settings, files: ProjectFiles) {
    this.#settings = settings;
    this.#files = files;
    for (const route of this.#routes) {
      if (!route.pattern.includes('[')) this.fixed.set(route.pattern, route);
    }
  }

  /** Whether the home page is the project's. Beside a catch-all route it is, unless a source may bring one. */
  get hasHome(): boolean {
    return this.holderOf('') !== undefined || (keepsToPrefixes(this.#settings) && this.mayServe(''));
  }

  /** Whether docmoor is only a part of the project's site. */
  get isGuest(): boolean {
    return keepsToPrefixes(this.#settings) && this.hasHome;
  }

  /** Whether the page for addresses that lead nowhere is the project's business. */
  get hasNotFound(): boolean {
    return this.isGuest || this.fixed.has('404') || this.publicFile('404.html') !== undefined;
  }

  /** What the project makes its own site from. It is only documented if a source names it. */
  ownPaths(): string[] {
    const { astro } = this.#settings;
    if (!astro) return [];
    const parts = isWholeProject(this.#settings) && this.hasHome ? siteParts : [];
    return [astro.pagesDir, astro.publicDir, ...parts.map((name) => join(dirname(astro.pagesDir), name))];
  }

  /** Names what has the address of a page with this route. */
  holderOf(route: string): string | undefined {
    const { format = 'directory' } = this.#settings;
    const folder = this.fixed.get(route.replace(/\/index$/, ''));
    const held = this.fixed.get(route) ?? (format === 'preserve' && folder?.isIndex ? folder : undefined);
    if (held) return held.name;
    // The project's README is about its code, and is no rival to a home page that a catch-all route makes.
    if (route === '' && isWholeProject(this.#settings) && this.mayServe('')) return 'the Astro project';
    const file = this.publicFile(
      route && format !== 'directory' ? `${route}.html` : join(route, 'index.html'),
    );
    return file && this.#files.nameOf(file);
  }

  /** The file of the public folder that is copied to a path of the built site. */
  publicFile(path: string): string | undefined {
    const file = this.#settings.astro && join(this.#settings.astro.publicDir, path);
    return file && this.#files.kindOf(file) === 'file' ? file : undefined;
  }

  /** Whether a path fits a route. What a route with parameters really makes is only known after the build. */
  mayServe(path: string): boolean {
    return this.#routes.some((route) => fits(path, route));
  }

  /** Whether a server answers for a path, so that the built site has no file for it. */
  servesOnDemand(path: string): boolean {
    return this.#routes.some((route) => route.isOnDemand && fits(path, route));
  }

  get #routes(): HostRoute[] {
    return this.#settings.astro?.routes ?? [];
  }
}

function keepsToPrefixes({ sources }: Settings): boolean {
  return sources.every(({ prefix }) => /[^/.]/.test(prefix ?? ''));
}

/** As with `docmoor()` and no options, which is what `astro add` writes. */
function isWholeProject({ sources, root }: Settings): boolean {
  return sources.some(({ path, prefix }) => path === root && prefix === undefined);
}

const patterns = new WeakMap<HostRoute, RegExp>();

function fits(path: string, route: HostRoute): boolean {
  const pattern = patterns.get(route) ?? regExpOf(route.pattern);
  patterns.set(route, pattern);
  return pattern.test(`/${path}`);
}

/** `[name]` stands for a part of one segment, and `[...name]` for any number of segments. */
function regExpOf(pattern: string): RegExp {
  const source = `/${pattern}`.replace(/\/?\[\.\.\.[^\]]*\]|\[[^\]]*\]|\W/g, (part) => {
    if (part.length === 1) return `\\${part}`;
    if (part.startsWith('/')) return '(?:/.*)?';
    return part.startsWith('[...') ? '.*' : '[^/]+';
  });
  return new RegExp(`^${source}/?$`);
}
