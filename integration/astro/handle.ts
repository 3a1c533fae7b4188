import { UserError } from '../base/errors.ts';
import type { Options } from '../options/options.ts';
import type { Session } from './session.ts';

/** What the content loader and the command line reach through the Astro config. */
export interface Handle {
  options: Options;
  /** Present once Astro has set all integrations up. */
  session?: Session;
}

/** Astro drops an integration's own properties but keeps its hooks, so the handle is offered by one. */
export const handleHook = 'docmoor:handle';

export function handleOf(integration: unknown): Handle | undefined {
  return (integration as { hooks?: { [handleHook]?: () => Handle } } | null | undefined)?.hooks?.[
    handleHook
  ]?.();
}

/** The handle of the one docmoor among a config's integrations. Two would each miss the other's pages. */
export function soleHandleIn(integrations: readonly unknown[]): Handle | undefined {
  const [handle, second] = integrations.flatMap((integration) => handleOf(integration) ?? []);
  if (!second) return handle;
  throw new UserError(
    'The Astro config adds docmoor more than once.',
    "Add it once, and give each part of the site a prefix: `sources: [{ path: 'doc', prefix: 'a' }, { path: 'lib', prefix: 'b' }]`.",
  );
}
