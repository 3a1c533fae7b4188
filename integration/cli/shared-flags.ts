import { type Command, InvalidArgumentError, Option } from 'commander';
import iconv from 'iconv-lite';
import { tagOf } from '../base/languages.ts';
import { type Doctype, doctypes } from '../model/readers.ts';
import type { Options } from '../options/options.ts';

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
    .option('--workers <count>', 'how many threads share the work (default: by cores and size)', countFrom(0))
    .optionsGroup('Options:');
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectTag(name: string, earlier: string[] | false | undefined): string[] {
  if (tagOf(name)) return collect(name, earlier || []);
  throw new InvalidArgumentError('Give one language tag, such as ja or pt-BR.');
}

export function countFrom(least: number): (value: string) => number {
  return (value) => {
    if (/^\d{1,6}$/.test(value) && Number(value) >= least) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from ${least} to 999999.`);
  };
}

function parseEncoding(name: string): string {
  if (iconv.encodingExists(name)) return name;
  throw new InvalidArgumentError('Name an encoding such as windows-1251 or shift_jis.');
}

function parseSite(value: string): string {
  if (/^https?:/.test(value) && URL.canParse(value)) return value;
  throw new InvalidArgumentError('Give a full address, such as https://example.org.');
}
