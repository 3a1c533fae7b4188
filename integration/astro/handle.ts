import type { AstroIntegration } from 'astro';
import type { Options } from '../options/options.ts';
import type { Session } from './session.ts';

/** The integration, with what the content loader and the command line reach through the Astro config. */
export interface DocmoorIntegration extends AstroIntegration {
  docmoor: { options: Options; session?: Session };
}

export function isDocmoor(integration: unknown): integration is DocmoorIntegration {
  return typeof integration === 'object' && integration !== null && 'docmoor' in integration;
}
