import type { LinkedSite } from '../links/link-site.ts';
import type { Settings } from '../options/settings.ts';
import type { Release } from '../sources/git-releases.ts';
import { type Bookmarks, bookmarksOf } from './bookmarks.ts';
import { type Marks, marksOf } from './marks.ts';
import { summarise } from './summarise.ts';
import type { Address } from './summary.ts';
import { advance, type Step, type Timeline } from './timeline.ts';

/** What a site shows of its past. Without the `history` option, it holds only redirects. */
export interface History extends Bookmarks {
  /** Oldest first. */
  steps: Step[];
  /** By symbol. */
  marks: ReadonlyMap<object, Marks>;
  /** Where an address of a release is served, if that release is published too. A notice links there. */
  publishedAt?(release: string, address: Address): string | undefined;
}

/** Reads the releases that the `history` option names, one at a time. It gives nothing if none has a page. */
export async function readPast(
  settings: Settings,
  read: (release: Release) => Promise<LinkedSite>,
): Promise<Timeline | undefined> {
  let timeline: Timeline | undefined;
  for (const release of await pastReleases(settings)) {
    const summary = summarise(await read(release));
    // Its sources were elsewhere, so it would only make everything seem new in the next.
    if (summary.pages.length > 0) timeline = advance(timeline, release.name, summary, settings.languages);
  }
  return timeline;
}

/** `comparable` is the same site, read as the releases were. */
export function historyOf(site: LinkedSite, comparable: LinkedSite, past: Timeline | undefined): History {
  const timeline = past && advance(past, undefined, summarise(comparable), site.settings.languages);
  const steps = timeline?.steps ?? [];
  return { ...bookmarksOf(site, timeline), steps, marks: marksOf(site, steps) };
}

async function pastReleases(settings: Settings): Promise<Release[]> {
  const patterns = [settings.history ?? []].flat();
  if (patterns.length === 0 || settings.presentOnly) return [];
  const { findReleases, repositoryOf, upToHead } = await import('../sources/git-releases.ts');
  const repository = repositoryOf(settings);
  return upToHead(repository, findReleases(repository, patterns));
}
