import { policy } from 'virtual:docmoor/policy';
import type { AstroGlobal } from 'astro';

interface InlineCode {
  scripts?: string[];
  styles?: string[];
  /** Rendered content. A numbered listing or a formula in it may have `style` attributes. */
  html: string;
}

/** Adds a page's inline code to the policy of `security.csp`, as Astro only hashes what it bundles. */
export async function allowInline(
  astro: AstroGlobal,
  { scripts = [], styles = [], html }: InlineCode,
): Promise<void> {
  // Astro warns of each use of `csp` in a project that has no policy.
  const csp = policy && astro.csp;
  if (!policy || !csp) return;
  const attributes = styleAttributesIn(html);
  for (const script of scripts) csp.insertScriptHash(await hashOf(script, policy.algorithm));
  for (const style of [...styles, ...attributes]) csp.insertStyleHash(await hashOf(style, policy.algorithm));
  if (attributes.size === 0) return;
  // Astro allows the site's own style sheets only until a source is named.
  if (!policy.namesStyleSources) csp.insertStyleResource("'self'");
  csp.insertStyleResource("'unsafe-hashes'");
}

function styleAttributesIn(html: string): Set<string> {
  const decode = (value: string): string =>
    value.replace(/&#x(\w+);/g, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)));
  return new Set([...html.matchAll(/<[a-z][^<>]* style="([^"]*)"/gi)].map(([, value = '']) => decode(value)));
}

async function hashOf(code: string, algorithm: string): Promise<`sha256-${string}`> {
  const digest = new Uint8Array(await crypto.subtle.digest(algorithm, new TextEncoder().encode(code)));
  const name = algorithm.replace('-', '').toLowerCase() as 'sha256';
  return `${name}-${btoa(String.fromCharCode(...digest))}`;
}
