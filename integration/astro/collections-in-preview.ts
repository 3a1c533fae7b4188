import type { HookParameters } from 'astro';
import type { Snapshot } from '../snapshot.ts';
import { describeFailure } from '../terminal.ts';
import type { Session } from './session.ts';

type RefreshContent = HookParameters<'astro:server:setup'>['refreshContent'];

/** docmoor's own route serves the page being edited before the whole collection is rendered again. */
const refreshDelayMilliseconds = 750;

/** Keeps the collections in step with the sources, and the pages in step with the collections. */
export function followCollections(refreshContent: RefreshContent, session: Session): void {
  const report = (error: unknown): void => void process.stderr.write(describeFailure(error));
  let timer: NodeJS.Timeout | undefined;
  const refreshIfBehind = async (loaded: Snapshot): Promise<void> => {
    clearTimeout(timer);
    if (loaded === (await session.linked())) return;
    const delay = session.pipeline.settings.pages === false ? 0 : refreshDelayMilliseconds;
    // Astro runs the loaders, so that one which wraps docmoor's runs again too.
    timer = setTimeout(() => refreshContent?.({}).catch(report), delay);
  };
  session.collections.onLoad = (loaded) => {
    session.listeners.set('collections', () => refreshIfBehind(loaded));
    // A wrapping loader may still be at work. Astro's syncs take turns, so one that runs no loader waits for it.
    refreshContent?.({ loaders: ['docmoor:none'] })
      .then(() => session.showCollections())
      .catch(report);
  };
}
