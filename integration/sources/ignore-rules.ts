import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { ancestorsOf, isWithin, posixRelative } from '../base/paths.ts';
import type { FileTree } from './file-tree.ts';

/** Patterns in `.gitignore` form, with the folder that they are relative to. */
export interface IgnoreRules {
  folder: string;
  patterns: Ignore;
}

export function rulesFrom(folder: string, patterns: string | string[]): IgnoreRules {
  const lines = [patterns].flat().flatMap((text) => text.normalize().split(/\r?\n/));
  return { folder, patterns: ignore({ ignorecase: false }).add(lines) };
}

export function gitignoreIn(folder: string, tree: FileTree): IgnoreRules[] {
  const path = join(folder, '.gitignore');
  return tree.stat(path)?.kind === 'file' ? [rulesFrom(folder, tree.bytes(path).toString())] : [];
}

/** The rules that a folder inherits. None apply to a folder that is named although it is ignored. */
export function gitignoresAbove(folder: string, tree: FileTree): IgnoreRules[] {
  const repository = tree.repositoryRootOf(folder);
  const rules = ancestorsOf(folder)
    .slice(1)
    .filter((ancestor) => repository && isWithin(repository, ancestor))
    .reverse()
    .flatMap((ancestor) => gitignoreIn(ancestor, tree));
  return isIgnored(rules, folder, true) ? [] : rules;
}

/** As in git, a deeper file's verdict overrides a shallower one's. */
export function isIgnored(rules: readonly IgnoreRules[], path: string, isFolder: boolean): boolean {
  return rules.reduce((verdict, { folder, patterns }) => {
    const { ignored, unignored } = patterns.test(
      posixRelative(folder, path).normalize() + (isFolder ? '/' : ''),
    );
    return ignored || (verdict && !unignored);
  }, false);
}
