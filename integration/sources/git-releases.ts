import type { SemVer } from 'semver';
import coerce from 'semver/functions/coerce.js';
import { compareText } from '../base/collections.ts';
import { messageOf, UserError } from '../base/errors.ts';
import { isWithin } from '../base/paths.ts';
import type { Settings } from '../options/settings.ts';
import { disk } from './disk.ts';
import { askGit, runGit } from './git.ts';

/** A state of the project that git keeps: a tag, a branch or a commit. */
export interface Release {
  /** As the user would say it: `v1.2.0`, or `stable` also for `origin/stable`. */
  name: string;
  commit: string;
  /** The top of the repository. */
  repository: string;
}

/** Where a name is sought, with how many parts of the full name are no part of the release's. */
const refFolders = [
  ['refs/tags/', 2, 'tag'],
  ['refs/heads/', 2, 'branch'],
  ['refs/remotes/*/', 3, 'branch'],
] as const;

/** The repository whose releases are meant: the project's, unless no source is in it. */
export function repositoryOf({ root, sources }: Settings): string {
  const own = disk.repositoryRootOf(root);
  const holdsSource = own && sources.some(({ path }) => isWithin(own, path));
  const repository = holdsSource ? own : disk.repositoryRootOf(sources[0]?.path ?? root);
  if (repository) return repository;
  throw new UserError(
    'The sources are in no git repository, so they have no releases to read.',
    'Run docmoor in a clone of the project.',
  );
}

/** The releases that names and patterns such as `v*` stand for, oldest first. Each must find one. */
export function findReleases(repository: string, patterns: readonly string[]): Release[] {
  const found = patterns.flatMap((pattern) =>
    /[*?[]/.test(pattern) ? releasesLike(repository, pattern) : findRelease(repository, pattern),
  );
  return inReleaseOrder(withoutRepeats(found));
}

/** A tag, a branch, or anything else that git takes for a commit, such as `HEAD~2`. */
export function findRelease(repository: string, name: string): Release {
  const commit = commitOf(repository, name);
  const release = commit
    ? { name, commit, repository }
    : refsLike(repository, name).find((ref) => ref.name === name);
  if (release) return release;
  throw notFound(repository, `The repository has no tag, branch or commit "${name}".`);
}

/**
 * The releases without those that are later than the checked-out commit. If that has a version tag,
 * they end with it, so that what it brought is not taken for unreleased.
 */
export function upToHead(repository: string, releases: readonly Release[]): Release[] {
  const head = commitOf(repository, 'HEAD');
  if (!head) return [...releases];
  const earlier = releases.filter(
    ({ commit }) => commit === head || askGit(repository, 'merge-base', head, commit) !== head,
  );
  const names = askGit(repository, 'tag', '--points-at', head)?.split('\n') ?? [];
  const tags = inReleaseOrder(names.map((name) => ({ name, commit: head, repository }))).filter(versionOf);
  const present =
    tags.findLast(({ name }) => earlier.some((release) => release.name === name)) ?? tags.at(-1);
  const version = present && versionOf(present);
  if (!present || !version) return earlier;
  // A later release may also stand on another branch, as 2.0 does when 1.5 is checked out.
  const isBefore = (release: Release): boolean =>
    release.commit !== head && versionOf(release)?.compare(version) !== 1;
  return [...earlier.filter(isBefore), present];
}

/** By the versions in their names. Those that have none, such as `main`, come last, by date. */
export function inReleaseOrder(releases: readonly Release[]): Release[] {
  const dateOf = ({ repository, commit }: Release): number =>
    Number(askGit(repository, 'log', '-1', '--no-show-signature', '--format=%ct', commit));
  return releases.toSorted((a, b) => {
    const [left, right] = [versionOf(a), versionOf(b)];
    const byVersion = left && right ? left.compare(right) : Number(!left) - Number(!right);
    return byVersion || dateOf(a) - dateOf(b) || compareText(a.name, b.name);
  });
}

/** Read loosely: `v1.2`, `pot2@1.2.0-rc.1` and `version-1-2` have one. `HEAD~2` and a commit's id do not. */
function versionOf({ name, commit }: Release): SemVer | null {
  if (commit.startsWith(name) || /[~^{]/.test(name)) return null;
  const dotted = /\d+\.\d.*/.exec(name)?.[0] ?? name.replace(/(?<=\d)[-_](?=\d)/g, '.');
  return coerce(dotted, { includePrerelease: true, loose: true });
}

function releasesLike(repository: string, pattern: string): Release[] {
  const releases = refsLike(repository, pattern);
  if (releases.length > 0) return releases;
  throw notFound(repository, `The repository has no tag or branch like "${pattern}".`);
}

/** A clone has most branches only as its remote's, so those count too. */
export function refsLike(repository: string, pattern: string, only?: 'tag' | 'branch'): Release[] {
  return refFolders.flatMap(([folder, depth, kind]) => {
    if (only && kind !== only) return [];
    // An annotated tag gives its commit in the starred field.
    const format = `%(refname:lstrip=${depth}) %(objecttype):%(objectname) %(*objecttype):%(*objectname)`;
    return listRefs(repository, `--format=${format}`, folder + pattern).flatMap((line) => {
      const [, name, commit] = /^(\S+) .*?commit:(\w+)/.exec(line) ?? [];
      return name && commit && name !== 'HEAD' ? { name, commit, repository } : [];
    });
  });
}

function listRefs(repository: string, ...args: string[]): string[] {
  try {
    return runGit(repository, ['for-each-ref', ...args])
      .toString()
      .split('\n');
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: Buffer };
    if (code === 'ENOENT')
      throw new UserError('Reading releases needs git, which was not found.', 'Install it.');
    throw new UserError(`Git cannot read ${repository}.`, stderr?.toString().trim() || messageOf(error));
  }
}

function commitOf(repository: string, name: string): string | undefined {
  return askGit(repository, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`);
}

export function withoutRepeats(releases: Release[]): Release[] {
  return releases.filter(({ name }, index) => releases.findIndex((other) => other.name === name) === index);
}

function notFound(repository: string, message: string): UserError {
  if (askGit(repository, 'rev-parse', '--is-shallow-repository') !== 'true') {
    return new UserError(message, 'Check the name against `git tag`, or fetch it: git fetch --tags');
  }
  return new UserError(
    `${message} It is a shallow clone.`,
    'Fetch the rest: git fetch --unshallow --tags. In GitHub Actions, give actions/checkout `fetch-depth: 0`.',
  );
}
