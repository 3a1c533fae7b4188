import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { serialize } from 'node:v8';
import { digest } from '../base/digest.ts';
import { Repositories } from '../links/repository.ts';
import type { Page } from '../model/page.ts';
import { type Settings, withoutReaders } from '../options/settings.ts';
import { meansOfReading } from '../read/start-reading.ts';
import type { FileTree } from '../sources/file-tree.ts';
import { answersAsRecorded, type Recording } from '../sources/recording-tree.ts';
import type { Cache, Key } from '../work/cache.ts';
import { settingsOf } from './read-release.ts';
import type { WantedRelease } from './releases.ts';
import type { Trace } from './trace.ts';

/** All that is made of a release. */
export interface ReleaseResult<Made> {
  trace: Trace;
  /** Its edition, if it is published. */
  made?: Made;
}

/** What that depends on, besides its commit and the options. */
export interface Surroundings {
  /** What was read of the disk: installed libraries, and the files of the Astro project. */
  disk: Recording;
  /** Where source links lead, by the top of the repository. */
  forges: Map<string, string | undefined>;
}

interface Kept<Made> extends ReleaseResult<Made>, Surroundings {
  id: string;
}

/** Keeps what is made of releases between runs, as a commit never changes. Each is taken or put in turn, oldest first. */
export class KeptReleases<Made> {
  readonly #settings: Settings;
  readonly #disk: FileTree;
  readonly #cache: Cache;
  readonly #foreign: string;
  /** An edition shows what changed since the releases before it. Each gets a new id whenever it is read. */
  readonly #earlierIds: string[] = [];

  /** `foreign` are the pages of other sites, which a release may link to. */
  constructor(settings: Settings, disk: FileTree, foreign: Page[]) {
    this.#settings = settings;
    this.#disk = disk;
    this.#cache = meansOfReading(settings).cache;
    this.#foreign = digest([serialize(foreign).toString('latin1')]);
  }

  take(release: WantedRelease): ReleaseResult<Made> | undefined {
    const kept = this.#cache.get<Kept<Made>>(this.#keyOf(release));
    if (!kept || !answersAsRecorded(this.#disk, kept.disk)) return undefined;
    const forges = new Repositories(settingsOf(release, this.#settings)).forges([...kept.forges.keys()]);
    if (!isDeepStrictEqual(forges, kept.forges)) return undefined;
    this.#earlierIds.push(kept.id);
    return kept;
  }

  /** Without its `surroundings` it is not kept, and the later editions will be made again too. */
  put(release: WantedRelease, result: ReleaseResult<Made>, surroundings: Surroundings | undefined): void {
    const id = randomUUID();
    if (surroundings)
      this.#cache.set(this.#keyOf(release), { ...result, ...surroundings, id } satisfies Kept<Made>);
    this.#earlierIds.push(id);
  }

  #keyOf(release: WantedRelease): Key {
    const settings = withoutReaders(settingsOf(release, this.#settings));
    const earlier = release.edition === undefined ? [] : this.#earlierIds;
    return ['release', JSON.stringify([release, settings]), this.#foreign, ...earlier];
  }
}
