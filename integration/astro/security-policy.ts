import type { AstroConfig } from 'astro';
import type { VitePlugin } from './vite.ts';

/** What a page must know of the project's content security policy to add to it. */
export interface Policy {
  algorithm: string;
  namesStyleSources: boolean;
}

const id = 'virtual:docmoor/policy';

/** Tells the layout of the project's `security.csp`, which Astro 5 has under `experimental`. */
export function securityPolicy({ security, experimental }: AstroConfig): VitePlugin {
  const csp = security.csp ?? (experimental as Partial<typeof security>).csp;
  const { algorithm = 'SHA-256', styleDirective } = typeof csp === 'object' ? csp : {};
  const policy: Policy = { algorithm, namesStyleSources: Boolean(styleDirective?.resources?.length) };
  return {
    name: 'docmoor:security-policy',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    load: (source) =>
      source === `\0${id}` ? `export const policy = ${csp ? JSON.stringify(policy) : undefined};` : undefined,
  };
}
