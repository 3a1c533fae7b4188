import { resolve } from 'node:path';
import { bareProjectAt, configuredProjectAt, type Project } from '../astro/project.ts';
import { isWithin, posixRelative } from '../base/paths.ts';
import type { InventoryOptions, Options, SourceOptions } from '../options/options.ts';
import type { SharedFlags } from './shared-flags.ts';

/** The project in the current folder: its Astro config if that uses docmoor, with the command line laid over it. */
export async function projectFor(paths: string[], flags: SharedFlags): Promise<Project> {
  const root = process.cwd();
  // A config is about its own project, not about files elsewhere that a command happens to name.
  const isElsewhere = paths.length > 0 && !paths.some((path) => isWithin(root, resolve(path)));
  const project = (isElsewhere ? undefined : await configuredProjectAt(root)) ?? bareProjectAt(root);
  const { options, host } = project;
  const { title, doctype, routes, symbolOrder, rawHtml, baseline, base, site, internal, useCompiler } = flags;
  const git = given({ url: flags['git.url'], commit: flags['git.commit'], devel: flags['git.devel'] });
  return {
    ...project,
    host: { ...host, ...given({ base, site }) },
    options: {
      ...options,
      ...given({
        title,
        doctype,
        routes,
        symbolOrder,
        rawHtml,
        baseline,
        encoding: flags.encoding,
        project: flags.project,
        internal,
        useCompiler,
        // Commander says `true` when the flag is absent.
        cache: flags.cache === false ? false : undefined,
        workers: flags.workers,
      }),
      sources: sourcesFor(paths, options, root).map((source) => withFlags(source, flags, root)),
      history: flags.history ?? options.history,
      versions: flags.versions ?? options.versions,
      locale: flags.locale ?? options.locale,
      sidebar: paths.length > 0 ? undefined : options.sidebar,
      redirects: paths.length > 0 ? undefined : options.redirects,
      git: Object.keys(git).length > 0 ? { ...options.git, ...git } : options.git,
      allow: [...(options.allow ?? []), ...(flags.allow ?? [])],
      attributes: { ...options.attributes, ...Object.fromEntries((flags.attribute ?? []).map(splitPair)) },
      inventories: [...(options.inventories ?? []), ...(flags.inventory ?? []).map(parseInventory)],
    },
  };
}

/** A path keeps the options of the configured source that it is, or is in. */
function sourcesFor(paths: string[], options: Options, root: string): SourceOptions[] {
  const configured = (options.sources ?? ['.']).map((source) =>
    typeof source === 'string' ? { path: source } : source,
  );
  if (paths.length === 0) return configured;
  return paths.map((path) => {
    const holders = configured.filter((source) => isWithin(resolve(root, source.path), resolve(path)));
    const [holder] = holders.sort((a, b) => b.path.length - a.path.length);
    if (holder && resolve(root, holder.path) === resolve(path)) return holder;
    return { ...holder, prefix: undefined, label: undefined, path };
  });
}

function withFlags(
  source: SourceOptions,
  { markup, flavour, jsondoc, exclude = [], path = [] }: SharedFlags,
  root: string,
): SourceOptions {
  // A pattern may be typed from the current folder, as a shell completes it, or from the source's.
  const lead = `${posixRelative(root, resolve(root, source.path))}/`;
  const patterns = exclude
    .map((pattern) => pattern.replace(/^\.\//, ''))
    .map((pattern) => {
      return pattern.startsWith(lead) ? pattern.slice(lead.length - 1) : pattern;
    });
  return {
    ...source,
    ...given({ markup, flavour, jsondoc }),
    exclude: [...(source.exclude ?? []), ...patterns],
    importPaths: [...(source.importPaths ?? []), ...path],
  };
}

function given<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}

function splitPair(pair: string): [string, string] {
  const [name = '', ...value] = pair.split('=');
  return [name, value.join('=')];
}

/** `FROM=URL`. The query of FROM may have a `=` of its own, as in `objects.inv?token=abc`. */
function parseInventory(value: string): InventoryOptions {
  const [from, url] = value.includes('?') ? value.split(/=(?=https?:\/\/)(.*)/i) : splitPair(value);
  return { from: from ?? value, url: url || undefined };
}
