import type { HookParameters } from 'astro';
import type { Snapshot } from '../snapshot.ts';
import { describeFailure } from '../terminal.ts';
import type { Session } from './session.ts';

type RefreshContent = NonNullable<HookParameters<'astro:server:setup'>['refreshContent']>;

/** The page being edited is served before the whole collection is rendered again. */
const refreshDelayMilliseconds = 500;
/** Astro ignores a request to refresh while it loads the content config, which it may do after any save. */
const mostAttempts = 20;

/** Keeps the collections in step with the sources, and the pages in step with the collections. */
export function followCollections(refreshContent: RefreshContent | undefined, session: Session): void {
  if (!refreshContent) return;
  const report = (error: unknown): void => void process.stderr.write(describeFailure(error));
  let loaded: Snapshot | undefined;
  let timer: NodeJS.Timeout | undefined;

  const refreshSoon = (attempt = 1): void => {
    clearTimeout(timer);
    timer = setTimeout(() => refreshIfBehind(attempt).catch(report), refreshDelayMilliseconds).unref();
  };
  const refreshIfBehind = async (attempt: number): Promise<void> => {
    if (loaded === (await session.linked())) return;
    // Astro runs the loaders, so that one which wraps docmoor's runs again too.
    await refreshContent({});
    if (attempt < mostAttempts) refreshSoon(attempt + 1);
  };

  session.collections.onLoad = (snapshot) => {
    loaded = snapshot;
    session.listeners.set('collections', refreshSoon);
    // A wrapping loader may still be at work. Astro's syncs take turns, so one that runs no loader waits for it.
    refreshContent({ loaders: ['docmoor:none'] })
      .then(() => session.showCollections())
      .catch(report);
  };
}
