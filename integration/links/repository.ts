import { dirname } from 'node:path';
import { remember } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import { isWithin, posixRelative } from '../base/paths.ts';
import type { Settings } from '../options/settings.ts';
import { disk } from '../sources/disk.ts';
import { askGit } from '../sources/git.ts';
import { encodePath } from './addresses.ts';

interface Forge {
  host: RegExp;
  view(revision: string): string;
  edit: string;
}

const github: Forge = { host: /github/, view: () => 'blob', edit: 'edit' };
const forges: Forge[] = [
  github,
  { host: /gitlab/, view: () => '-/blob', edit: '-/edit' },
  {
    host: /codeberg|gitea|forgejo/,
    view: (revision) => (/^[\da-f]{7,}$/.test(revision) ? 'src/commit' : 'src'),
    edit: '_edit',
  },
];

interface Repository {
  url: string;
  forge: Forge;
  commit: string;
  branch: string;
}

/** Forms links to files on the forge that hosts them. */
export class Repositories {
  readonly #settings: Settings;
  readonly #tops = new Map<string, string>();
  readonly #byTop = new Map<string, Repository | undefined>();

  constructor(settings: Settings) {
    this.#settings = settings;
    const url = settings.git ? settings.git.url : undefined;
    if (url && !webAddressOf(url)) {
      throw new UserError(
        '`git.url` is not a repository address.',
        'Write it as https://github.com/owner/name.',
      );
    }
  }

  /** The web address of the repository that holds the first source. */
  home(): string | undefined {
    const [source] = this.#settings.sources;
    return source && this.#at(this.#topOf(source.path))?.url;
  }

  view(path: string, line?: number): string | undefined {
    const url = this.#link(path, ({ forge, commit }) => `${forge.view(commit)}/${encodePath(commit)}`);
    return url && line ? `${url}#L${line}` : url;
  }

  edit(path: string, line?: number): string | undefined {
    const url = this.#link(path, ({ forge, branch }) => `${forge.edit}/${encodePath(branch)}`);
    return url && line ? `${url}#L${line}` : url;
  }

  #link(path: string, action: (repository: Repository) => string): string | undefined {
    const top = this.#topOf(dirname(path));
    const repository = this.#at(top);
    if (!repository || !isWithin(top, path)) return undefined;
    return `${repository.url}/${action(repository)}/${encodePath(posixRelative(top, path))}`;
  }

  #topOf(folder: string): string {
    return remember(this.#tops, folder, () => disk.repositoryRootOf(folder) ?? this.#settings.root);
  }

  #at(top: string): Repository | undefined {
    const { git = {} } = this.#settings;
    if (git === false) return undefined;
    return remember(this.#byTop, top, () => {
      const address = webAddressOf(git.url ?? askGit(top, 'ls-remote', '--get-url') ?? '');
      const forge =
        forges.find(({ host }) => address && host.test(address.host)) ?? (git.url ? github : undefined);
      if (!address || !forge) return undefined;
      const branch = git.devel ?? defaultBranch(top);
      const commit = git.commit ?? askGit(top, 'rev-parse', '--verify', 'HEAD') ?? branch;
      return { url: address.href.replace(/(\.git)?\/*$/, ''), forge, commit, branch };
    });
  }
}

function defaultBranch(top: string): string {
  const remote = askGit(top, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace('origin/', '');
  return remote ?? askGit(top, 'symbolic-ref', '--short', 'HEAD') ?? 'main';
}

/** Keeps only a remote's host and path, so that no credential reaches a page. */
function webAddressOf(remote: string): URL | undefined {
  const spelt = remote.includes('://') ? remote : remote.replace(/^((?:[^/]*@)?[\w.-]+\.\w+):/, 'ssh://$1/');
  if (!URL.canParse(spelt)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(spelt);
  if (!hostname || pathname.includes('@')) return undefined;
  return new URL(
    /^https?:$/.test(protocol) ? `${protocol}//${host}${pathname}` : `https://${hostname}${pathname}`,
  );
}
