/** How a site that hosts repositories forms the addresses of their files. Paths are already encoded. */
export interface Forge {
  host: RegExp;
  view(revision: string, path: string): string;
  edit?(branch: string, path: string): string;
  /** Its own form of a fragment that marks lines on GitHub, such as `L3` or `L3-L5`. */
  lines(fragment: string): string;
  /** The query that shows a file such as a README as text. Rendered, it has no lines to mark. */
  unrendered: string;
}

function range(start: string, between: string): Forge['lines'] {
  return (fragment) => start + (fragment.match(/(?<=[L-])\d+/g) ?? []).join(between);
}

export const github: Forge = {
  host: /github/,
  view: (revision, path) => `blob/${revision}/${path}`,
  edit: (branch, path) => `edit/${branch}/${path}`,
  lines: (fragment) => fragment,
  unrendered: '?plain=1',
};

export const forges: Forge[] = [
  github,
  {
    host: /gitlab/,
    view: (revision, path) => `-/blob/${revision}/${path}`,
    edit: (branch, path) => `-/edit/${branch}/${path}`,
    lines: range('L', '-'),
    unrendered: '?plain=1',
  },
  {
    host: /codeberg|gitea|forgejo/,
    view: (revision, path) => `src/${/^[\da-f]{7,}$/.test(revision) ? 'commit/' : ''}${revision}/${path}`,
    edit: (branch, path) => `_edit/${branch}/${path}`,
    lines: range('L', '-L'),
    unrendered: '?display=source',
  },
  {
    host: /^bitbucket\.org$/,
    view: (revision, path) => `src/${revision}/${path}`,
    edit: (branch, path) => `src/${branch}/${path}?mode=edit`,
    lines: range('lines-', ':'),
    unrendered: '',
  },
  {
    host: /^git\.sr\.ht$/,
    view: (revision, path) => `tree/${revision}/item/${path}`,
    lines: range('L', '-'),
    unrendered: '?view-source',
  },
];

/** A name that reaches a public forge by SSH: `ssh.github.com`, or an alias such as `github.com-work`. */
const sshName = /^(?:[\w-]+\.)?(github\.com|gitlab\.com|bitbucket\.org|codeberg\.org)(?:[-_][\w-]*)?$/;

/**
 * The web address of a remote in any form that git-clone(1) lists, unless it is a folder. Only the host
 * and the path are kept, so that no credential reaches a page.
 */
export function webAddressOf(remote: string): URL | undefined {
  const address = remote.replace(/^[\w+.-]+::/, '');
  // Like scp, git reads `host:path` as SSH if no slash comes before the colon. `C:` is a drive.
  const spelt = address.includes('://')
    ? address
    : address.replace(/^(?:\[([^\]/]+@[^\]/]+)\]|((?:[^/]*@)?[\w.-]{2,})):\/?/, 'ssh://$1$2/');
  if (!spelt.includes('://') || !URL.canParse(spelt)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(spelt);
  if (!hostname || protocol === 'file:' || pathname.includes('@')) return undefined;
  const origin = /^https?:$/.test(protocol)
    ? `${protocol}//${host}`
    : `https://${hostname.toLowerCase().replace(sshName, '$1')}`;
  const web = origin + pathname.replace(/\/*(\.git)?\/*$/, '');
  return URL.canParse(web) ? new URL(web) : undefined;
}
