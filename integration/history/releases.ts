import { join } from 'node:path';
import { UserError } from '../base/errors.ts';
import { storable } from '../base/file-names.ts';
import type { LinkedSite } from '../links/link-site.ts';
import { clean } from '../links/routes.ts';
import type { Finding } from '../model/finding.ts';
import { type SourceFile, startOf } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import type { Release } from '../sources/git-releases.ts';
import type { ProjectFiles } from '../sources/project-files.ts';

/** A release that the options name, and what it is read for. */
export interface WantedRelease extends Release {
  /** The folder of the site that it is published in, if it is published. */
  edition?: string;
  /** It is part of the history: an option names it, and it is not later than the checked-out commit. */
  isPast: boolean;
}

/** The releases of `history` and `versions`, oldest first. A manual's own config gives the default of `versions`. */
export async function wantedReleases(
  settings: Settings,
  files: ProjectFiles,
  canPublish: boolean,
): Promise<{ releases: WantedRelease[]; findings: Finding[] }> {
  if (settings.presentOnly) return { releases: [], findings: [] };
  const [history, versions] = [[settings.history ?? []].flat(), [settings.versions ?? []].flat()];
  const past = await find(settings, [...history, ...versions], true);
  const { releases: published, findings } =
    canPublish && settings.pages !== false
      ? await toPublish(settings, files)
      : { releases: [], findings: [] };
  const isIn = (list: Release[], { name }: Release): boolean => list.some((other) => other.name === name);
  const releases = [...past, ...published.filter((release) => !isIn(past, release))].map((release) => ({
    ...release,
    edition: isIn(published, release) ? storable(clean(release.name)) : undefined,
    isPast: isIn(past, release),
  }));
  return { releases, findings };
}

async function toPublish(
  settings: Settings,
  files: ProjectFiles,
): Promise<{ releases: Release[]; findings: Finding[] }> {
  if (settings.versions) return { releases: await find(settings, [settings.versions].flat()), findings: [] };
  const read = (name: string): SourceFile | undefined => files.load(join(settings.root, name)).file;
  const named = await Promise.all(settings.markups.map((markup) => markup.publishedRefs?.(read) ?? []));
  const refs = named.flat().filter(({ patterns }) => patterns.length > 0);
  if (refs.length === 0) return { releases: [], findings: [] };
  return (await import('./configured-releases.ts')).configuredReleases(refs, settings);
}

async function find(settings: Settings, patterns: string[], isPastOnly = false): Promise<Release[]> {
  if (patterns.length === 0) return [];
  const { findReleases, repositoryOf, upToHead } = await import('../sources/git-releases.ts');
  const repository = repositoryOf(settings);
  const found = findReleases(repository, patterns);
  return isPastOnly ? upToHead(repository, found) : found;
}

export function emptyVersion({ name }: Release, files: ProjectFiles, settings: Settings): Finding {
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
