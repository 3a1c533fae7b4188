import { basename, parse, relative, resolve, sep } from 'node:path';
import type { LocaleHints } from '../model/locale.ts';
import type { Language, Markup, SourceSettings } from '../model/readers.ts';
import { wantedLocales } from './locales.ts';
import type { InventoryOptions, Options, SourceOptions } from './options.ts';

/** What the surrounding Astro project, or the command line in its place, decides. */
export interface Host {
  /** The project's folder. Options and messages are relative to it. */
  root: string;
  base?: string;
  site?: string;
  trailingSlash?: 'always' | 'never' | 'ignore';
  format?: 'directory' | 'file' | 'preserve';
  outDir?: string;
  /** The folder under `base` that the site is published in, if it is an edition such as an old version. */
  edition?: string;
  /** Read the sources and nothing more: no README is added as the home page. */
  sourcesOnly?: boolean;
  /** Leave the releases of `history` and `versions` unread, as no site is made. */
  presentOnly?: boolean;
  /** The project is read again after each edit. */
  isWatched?: boolean;
  /** Set in an Astro project, whose own pages and static files links may lead to. */
  astro?: { pagesDir: string; publicDir: string; routes: HostRoute[] };
  /** What Astro's `i18n` says. The default language is first. */
  i18n?: { locales: LocaleHints[]; prefixesDefault?: boolean };
  /** The folder of the pages that Starlight publishes. Links lead to and from them. */
  hostPagesDir?: string;
  /** The host's own search covers every page, so docmoor needs no index. */
  hostSearches?: boolean;
}

/** A route of the Astro project that is not docmoor's. */
export interface HostRoute {
  /** As Astro writes it, without slashes at the ends: `blog/[slug]`. */
  pattern: string;
  type: 'page' | 'endpoint' | 'redirect';
  /** What a finding calls it. Usually its file. */
  name: string;
  /** Whether its file is called `index`. */
  isIndex?: boolean;
  /** Whether a server may answer for it, in place of a built file. */
  isOnDemand?: boolean;
}

type Defaulted = 'title' | 'lang' | 'routes' | 'symbolOrder' | 'strict' | 'severity' | 'baseline' | 'allow';

/** The options with defaults filled in, and with absolute paths for `sources`, `allow` and `baseline`. */
export interface Settings
  extends Omit<Options, Defaulted | 'sources' | 'inventories'>,
    Required<Pick<Options, Defaulted>>,
    Host {
  sources: SourceSettings[];
  /** The user gave the title, so the project's own name does not replace it. */
  isTitleGiven: boolean;
  /** The same for `lang`, and what a manual says of its language. */
  isLangGiven: boolean;
  /** The languages that were asked for, the default first. If absent, the pages tell. */
  wantedLocales?: LocaleHints[];
  inventories: InventoryOptions[];
  languages: Language[];
  markups: Markup[];
  /** Both of these in the order that they are offered a file: the user's, then the built-in ones. */
  readers: (Language | Markup)[];
}

export interface Readers {
  languages: Language[];
  markups: Markup[];
}

export function settle(options: Options, host: Host, builtIn: Readers): Settings {
  const { root } = host;
  const { languages = [], markups = [] } = options;
  const sources = (options.sources ?? ['.']).map((source) =>
    settleSource(typeof source === 'string' ? { path: source } : source, options, root),
  );
  const locales = wantedLocales(options, host);
  const lang = options.lang ?? locales?.[0]?.lang;
  return {
    ...options,
    ...host,
    format: options.routes === 'flat' ? 'file' : host.format,
    // Relative links work only from an address that ends as the page's folder does.
    ...(options.offline && { trailingSlash: 'ignore' }),
    title: options.title ?? defaultTitle(root, sources),
    isTitleGiven: options.title !== undefined,
    lang: lang ?? 'en',
    isLangGiven: lang !== undefined,
    wantedLocales: locales,
    routes: options.routes ?? 'tree',
    symbolOrder: options.symbolOrder ?? 'grouped',
    strict: options.strict ?? false,
    severity: options.severity ?? {},
    baseline: options.baseline !== false && resolve(root, options.baseline ?? 'docmoor-baseline.json'),
    allow: (options.allow ?? []).map((folder) => resolve(root, folder)),
    sources,
    inventories: (options.inventories ?? []).map((from) => (typeof from === 'string' ? { from } : from)),
    languages: [...languages, ...builtIn.languages],
    markups: [...markups, ...builtIn.markups],
    readers: [...languages, ...markups, ...builtIn.languages, ...builtIn.markups],
  };
}

export type PlainSettings = Omit<Settings, keyof Readers | 'readers'>;

/** All but the readers is plain data. */
export function withoutReaders({ languages, markups, readers, ...plain }: Settings): PlainSettings {
  return plain;
}

/** The project's folder, unless what is documented lies elsewhere. */
function defaultTitle(root: string, [first]: SourceSettings[]): string {
  return first && relative(root, first.path).split(sep)[0] === '..' ? parse(first.path).name : basename(root);
}

function settleSource(source: SourceOptions, site: Options, root: string): SourceSettings {
  return {
    ...source,
    path: resolve(root, source.path),
    exclude: source.exclude ?? [],
    doctype: source.doctype ?? site.doctype,
    project: source.project ?? site.project ?? false,
    internal: source.internal ?? site.internal,
    useCompiler: source.useCompiler ?? site.useCompiler,
    encoding: source.encoding ?? site.encoding,
    importPaths: (source.importPaths ?? []).map((folder) => resolve(root, folder)),
    jsondoc: source.jsondoc && resolve(root, source.jsondoc),
    attributes: { ...site.attributes, ...source.attributes },
  };
}
