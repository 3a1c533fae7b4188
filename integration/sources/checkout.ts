import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { attempt } from '../base/errors.ts';
import { askGit, runGit } from './git.ts';

/** What git knows of the repository at a folder. */
export interface Checkout {
  /** The remote's address, as it is used and as it is written. `insteadOf` can make them differ. */
  remotes: string[];
  commit?: string;
  /** The branch that changes go to. */
  branch?: string;
  /** Why git could not tell, in its own words. */
  failure?: { reason: string; isRefusal: boolean };
}

/** Gives nothing for a folder that is not the top of a repository. */
export function checkoutAt(top: string): Checkout | undefined {
  if (!existsSync(join(top, '.git'))) return undefined;
  let names: string[];
  try {
    names = runGit(top, ['remote']).toString().split('\n').filter(Boolean);
  } catch (error) {
    const said = (error as { stderr?: Buffer }).stderr?.toString() ?? 'git is not installed';
    if (said.includes('not a git repository (or any')) return undefined;
    const reason = said.replace(/^fatal: |\n.*/gs, '');
    return { remotes: [], failure: { reason, isRefusal: said.includes('safe.directory') } };
  }
  const current = askGit(top, 'symbolic-ref', '--short', 'HEAD');
  const followed = names.length > 1 && current && askGit(top, 'config', `branch.${current}.remote`);
  const remote = [followed, 'origin', ...names].find((name) => name && names.includes(name));
  const commit = askGit(top, 'rev-parse', '--verify', 'HEAD');
  if (!remote) return { remotes: [], commit, branch: current };
  const remotes = [
    askGit(top, 'remote', 'get-url', '--', remote),
    askGit(top, 'config', `remote.${remote}.url`),
  ];
  const prefix = `refs/remotes/${remote}/`;
  const usual = askGit(top, 'symbolic-ref', `${prefix}HEAD`)?.slice(prefix.length);
  return {
    remotes: remotes.filter((url) => url !== undefined),
    commit,
    branch: usual ?? current ?? branchInCi(top) ?? onlyTrunk(top, prefix),
  };
}

/** For a tag or a pull request, CI fetches one commit and no branch. It names the default one, though. */
function branchInCi(top: string): string | undefined {
  const { CI_PROJECT_DIR, CI_DEFAULT_BRANCH, GITHUB_WORKSPACE, GITHUB_EVENT_PATH = '' } = process.env;
  if (CI_PROJECT_DIR && resolve(CI_PROJECT_DIR) === top) return CI_DEFAULT_BRANCH;
  if (!GITHUB_WORKSPACE || resolve(GITHUB_WORKSPACE) !== top) return undefined;
  return attempt(() => JSON.parse(readFileSync(GITHUB_EVENT_PATH, 'utf8')).repository.default_branch);
}

/** `main` or `master`, if the repository is known to have just one of them. */
function onlyTrunk(top: string, remotePrefix: string): string | undefined {
  const trunks = ['main', 'master'].filter((name) =>
    askGit(top, 'for-each-ref', remotePrefix + name, `refs/heads/${name}`),
  );
  return trunks.length === 1 ? trunks[0] : undefined;
}
