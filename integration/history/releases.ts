import { UserError } from '../base/errors.ts';
import { storable } from '../base/file-names.ts';
import type { LinkedSite } from '../links/link-site.ts';
import { clean } from '../links/routes.ts';
import type { Finding } from '../model/finding.ts';
import { startOf } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import type { Release } from '../sources/git-releases.ts';

/** A release that the options name, and what it is read for. */
export interface WantedRelease extends Release {
  /** The folder of the site that it is published in, if `versions` names it. */
  edition?: string;
  /** It is not later than the checked-out commit, so it is part of the history. */
  isPast: boolean;
}

/** The releases of `history` and `versions`, oldest first. */
export async function wantedReleases(settings: Settings, canPublish: boolean): Promise<WantedRelease[]> {
  const [history, versions] = [[settings.history ?? []].flat(), [settings.versions ?? []].flat()];
  if (history.length + versions.length === 0 || settings.presentOnly) return [];
  const { findReleases, repositoryOf, upToHead } = await import('../sources/git-releases.ts');
  const repository = repositoryOf(settings);
  const published = canPublish && settings.pages !== false ? findReleases(repository, versions) : [];
  const past = upToHead(repository, findReleases(repository, [...history, ...versions]));
  const isIn = (list: Release[], { name }: Release): boolean => list.some((other) => other.name === name);
  return [...past, ...published.filter((release) => !isIn(past, release))].map((release) => ({
    ...release,
    edition: isIn(published, release) ? storable(clean(release.name)) : undefined,
    isPast: isIn(past, release),
  }));
}

export function emptyVersion({ name }: Release, { settings, files }: LinkedSite): Finding {
  return {
    code: 'unpublished-version',
    message: `The version ${name} has none of the sources, so it is not published.`,
    hint: 'If their folder had another name then, add that to the sources.',
    span: startOf(files.placeholder(settings.root)),
  };
}

/** The working tree keeps its addresses, so a version cannot have a folder that it uses. */
export function refuseTakenFolder(
  name: string,
  folder: string,
  { pages, addresses, host }: LinkedSite,
): void {
  const isInside = (route: string): boolean =>
    addresses.outputPath(route).toLowerCase().startsWith(`${folder.toLowerCase()}/`);
  const holder = pages.find(({ route }) => isInside(route))?.file.name ?? host.holderOf(folder);
  if (!holder) return;
  throw new UserError(
    `The version ${name} would be published at ${addresses.file(`${folder}/`)}, which is taken by ${holder}.`,
    `Give the version another name (git tag NEW ${name}), or give the source a \`prefix\`.`,
  );
}
