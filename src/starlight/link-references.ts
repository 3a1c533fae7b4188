// Turns the concise references on Starlight's own pages into links. It works on the finished page, because
// Astro keeps rendered Markdown between builds, and a link in it would go stale when its symbol moves.

import data from 'virtual:docmoor/starlight';
import type { MiddlewareHandler } from 'astro';
import { withLinks } from './bracketed-names.ts';
import { addressKey, localeAt, translatedHref } from './locale.ts';

const namesByPage = new Map(data.references.map(([page, names]) => [addressKey(page), new Map(names)]));

export const onRequest: MiddlewareHandler = async ({ url }, next) => {
  const response = await next();
  const names = namesByPage.get(addressKey(url.pathname));
  if (!names || !response.headers.get('content-type')?.includes('text/html')) return response;
  const hrefOf = (name: string): string | undefined => {
    const href = names.get(name);
    return href && translatedHref(href, localeAt(url));
  };
  const page = await response.text();
  response.headers.delete('content-length');
  return new Response(
    page.replace(/<main\b.*<\/main>/s, (main) => withLinks(main, hrefOf)),
    response,
  );
};
