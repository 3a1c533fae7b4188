import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import iconv from 'iconv-lite';
import { bareProjectAt, configuredProjectAt, type Project } from '../astro/project.ts';
import { tagOf } from '../base/languages.ts';
import { isWithin, posixRelative } from '../base/paths.ts';
import type { Doctype } from '../model/readers.ts';
import type { InventoryOptions, Options, SourceOptions } from '../options/options.ts';
import { doctypes } from '../options/validate.ts';

export interface SharedFlags {
  title?: string;
  base?: string;
  site?: string;
  doctype?: Doctype;
  routes?: Options['routes'];
  project?: boolean;
  internal?: boolean;
  useCompiler?: boolean;
  symbolOrder?: Options['symbolOrder'];
  rawHtml?: Options['rawHtml'];
  baseline?: string | false;
  encoding?: string;
  markup?: string;
  flavour?: string;
  jsondoc?: string;
  exclude?: string[];
  path?: string[];
  attribute?: string[];
  allow?: string[];
  inventory?: string[];
  cache?: boolean;
  workers?: number;
  history?: string[];
  versions?: string[];
  locale?: string[] | false;
  'git.url'?: string;
  'git.commit'?: string;
  'git.devel'?: string;
}

/** A command that reads sources, with the arguments and flags that all such commands share. */
export function sourceCommand(command: Command): Command {
  return command
    .argument('[paths...]', 'files and folders to document (default: the current folder)')
    .optionsGroup('Site:')
    .option('--title <text>', "the site's name")
    .option('--base <path>', 'the path that the site is served under, such as /docs/')
    .option('--site <url>', 'where the site is published, for canonical links and the sitemap', parseSite)
    .addOption(new Option('--routes <style>', "flat gives nim doc's addresses").choices(['tree', 'flat']))
    .addOption(
      new Option('--symbol-order <order>', 'how a module lists its symbols').choices(['grouped', 'source']),
    )
    .option('--git.url <url>', 'the repository, for source links (default: the git remote)')
    .option('--git.commit <ref>', 'the commit or tag that source links show')
    .option('--git.devel <branch>', 'the branch that edit links open')
    .option(
      '--history <ref>',
      'read these git tags or branches, such as "v*", for API changes and old addresses (repeatable)',
      collect,
    )
    .option(
      '--versions <ref>',
      'also publish these tags or branches, each under /NAME/ (repeatable)',
      collect,
    )
    .option(
      '--locale <tag>',
      'a language to publish: the first is the default, the others are folders of that name (repeatable)',
      collectTag,
    )
    .option('--no-locale', 'publish translations as ordinary pages of one site')
    .optionsGroup('Reading:')
    .addOption(new Option('--doctype <dialect>', 'the dialect of Nim comments and manuals').choices(doctypes))
    .option('--project', 'also document what the paths import from their own package')
    .option('--internal', 'list private symbols too')
    .option('--use-compiler', "merge in what the installed Nim compiler knows (runs the project's macros)")
    .option('--exclude <pattern>', 'leave out what matches, as in .gitignore (repeatable)', collect)
    .option(
      '--encoding <name>',
      'the encoding of files that are not Unicode (default: detected)',
      parseEncoding,
    )
    .option('--markup <name>', 'read .md files as markdown or as nim')
    .option('--flavour <name>', 'read Markdown as this generator does, such as mkdocs, or as github')
    .option('--path <folder>', 'also seek Nim imports and includes here (repeatable)', collect)
    .option('--jsondoc <path>', 'merge in this output of nim jsondoc')
    .option('--attribute <name=value>', 'set an AsciiDoc attribute (repeatable)', collect)
    .option(
      '--inventory <from[=url]>',
      'link into another site: its address, folder or inventory (repeatable)',
      collect,
    )
    .option('--baseline <file>', 'the file of known findings (default: docmoor-baseline.json)')
    .option('--no-baseline', 'report the findings in the baseline too')
    .option('--allow <folder>', 'let includes and images read this folder too (repeatable)', collect)
    .addOption(
      new Option('--raw-html <policy>', 'trust keeps scripts in raw HTML').choices(['sanitize', 'trust']),
    )
    .option('--no-cache', 'neither use nor keep work from one run to the next')
    .option('--workers <count>', 'how many threads share the work (default: by cores and size)', parseCount)
    .optionsGroup('Options:');
}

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

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectTag(name: string, earlier: string[] | false | undefined): string[] {
  if (tagOf(name)) return collect(name, earlier || []);
  throw new InvalidArgumentError('Give one language tag, such as ja or pt-BR.');
}

function parseCount(value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Give a whole number, or 0 for none.');
}

function parseEncoding(name: string): string {
  if (iconv.encodingExists(name)) return name;
  throw new InvalidArgumentError('Name an encoding such as windows-1251 or shift_jis.');
}

/** `FROM=URL`. The query of FROM may have a `=` of its own, as in `objects.inv?token=abc`. */
function parseInventory(value: string): InventoryOptions {
  const [from, url] = value.includes('?') ? value.split(/=(?=https?:\/\/)(.*)/i) : splitPair(value);
  return { from: from ?? value, url: url || undefined };
}

function parseSite(value: string): string {
  if (/^https?:/.test(value) && URL.canParse(value)) return value;
  throw new InvalidArgumentError('Give a full address, such as https://example.org.');
}
