import type { Finding } from '../model/finding.ts';
import type { PublishedRefs } from '../model/readers.ts';
import type { Settings } from '../options/settings.ts';
import { disk } from '../sources/disk.ts';
import { askGit } from '../sources/git.ts';
import { inReleaseOrder, type Release, refsLike, withoutRepeats } from '../sources/git-releases.ts';

/** The releases that a manual's own config names, without the branch that is checked out. */
export function configuredReleases(
  named: PublishedRefs[],
  { root }: Settings,
): { releases: Release[]; findings: Finding[] } {
  const repository = disk.repositoryRootOf(root);
  if (!repository) return { releases: [], findings: [] };
  const head = askGit(repository, 'rev-parse', 'HEAD');
  const checkedOut = askGit(repository, 'branch', '--show-current');
  const findings: Finding[] = [];
  const releases = named.flatMap(({ kind, patterns, config }) => {
    let chosen: Release[] = [];
    for (const pattern of patterns) {
      const found = refsLike(repository, pattern.replace(/^!/, ''), kind);
      if (pattern.startsWith('!'))
        chosen = chosen.filter(({ name }) => found.every((ref) => ref.name !== name));
      else if (found.length > 0) chosen.push(...found);
      else findings.push(missing(pattern, { kind, config }));
    }
    return chosen;
  });
  // CI checks out a commit, not a branch.
  const isPresent = ({ name, commit }: Release): boolean =>
    checkedOut ? name === checkedOut : commit === head;
  return {
    releases: inReleaseOrder(withoutRepeats(releases).filter((release) => !isPresent(release))),
    findings,
  };
}

function missing(pattern: string, { kind, config }: Omit<PublishedRefs, 'patterns'>): Finding {
  const at = config.text.indexOf(pattern);
  return {
    code: 'unpublished-version',
    message: `The clone has no ${kind} like "${pattern}", so that version is not published.`,
    hint: 'Fetch it. In GitHub Actions, give actions/checkout `fetch-depth: 0`.',
    span: at < 0 ? config.span(0) : config.span(at, at + pattern.length),
  };
}
