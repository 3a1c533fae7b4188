import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { ancestorsOf, isWithin, posixRelative, repositoryRootOf } from '../base/paths.ts';
import { askGit } from './git.ts';
import { statOf } from './project-files.ts';

/** Patterns in `.gitignore` form, with the folder that they are relative to. */
export interface IgnoreRules {
  folder: string;
  patterns: Ignore;
}

export function rulesFrom(folder: string, patterns: string | string[]): IgnoreRules {
  return { folder, patterns: ignore({ ignorecase: false }).add(patterns) };
}

export function gitignoreIn(folder: string): IgnoreRules[] {
  const path = join(folder, '.gitignore');
  return statOf(path)?.isFile() ? [rulesFrom(folder, readFileSync(path, 'utf8'))] : [];
}

/** The rules that a folder inherits. None apply to a folder that is named although it is ignored. */
export function gitignoresAbove(folder: string): IgnoreRules[] {
  const repository = repositoryRootOf(folder);
  const rules = ancestorsOf(folder)
    .slice(1)
    .filter((ancestor) => repository && isWithin(repository, ancestor))
    .reverse()
    .flatMap(gitignoreIn);
  return isIgnored(rules, folder, true) ? [] : rules;
}

/** As in git, a deeper file's verdict overrides a shallower one's. */
export function isIgnored(rules: readonly IgnoreRules[], path: string, isFolder: boolean): boolean {
  return rules.reduce((verdict, { folder, patterns }) => {
    const { ignored, unignored } = patterns.test(posixRelative(folder, path) + (isFolder ? '/' : ''));
    return ignored || (verdict && !unignored);
  }, false);
}

/** The files below a folder that git tracks although a pattern matches them, and the folders that hold them. */
export function trackedDespiteRules(folder: string): Set<string> {
  const listing = askGit(folder, 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard') ?? '';
  const names = listing.split('\0').filter(Boolean);
  return new Set(names.flatMap((name) => ancestorsOf(join(folder, name))));
}
