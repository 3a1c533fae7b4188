import type { Options } from '../options/options.ts';
import type { Session } from './session.ts';

/** What the content loader and the command line reach through the Astro config. */
export interface Handle {
  options: Options;
  /** Present once Astro has set the integration up. */
  session?: Session;
}

/** Astro drops an integration's own properties but keeps its hooks, so the handle is offered by one. */
export const handleHook = 'docmoor:handle';

export function handleOf(integration: unknown): Handle | undefined {
  return (integration as { hooks?: { [handleHook]?: () => Handle } } | null | undefined)?.hooks?.[
    handleHook
  ]?.();
}
