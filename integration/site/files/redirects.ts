import { posix } from 'node:path';
import { toHtml } from 'hast-util-to-html';
import type { Destination } from '../../history/redirects.ts';
import { element, root } from '../../model/tree.ts';
import type { Publisher } from '../publisher.ts';
import type { Site } from '../site.ts';
import { speakingAs } from '../words/choose.ts';
import { phrase } from '../words.ts';

/** A page at each former address that sends the reader on, keeping the part after `#`. */
export const redirects: Publisher = {
  serves: (path, { history }) =>
    [path, posix.join(path, 'index.html')].some((name) => history.forwards.has(name)),
  publish: (site) =>
    new Map([...site.history.forwards].map(([path, to]) => [path, forwardingPage(to, site)])),
};

/** The visitor's own fragment replaces any that the destination has. */
const forward = "const to=document.links[0];location.replace(to.href.split('#')[0]+(location.hash||to.hash))";

export function forwardingPage({ href, title, route }: Destination, site: Site): string {
  const page = route === undefined ? undefined : site.pageIndex.atAddress(route);
  const { addresses, words } = page ? speakingAs(page, site) : site;
  const lang = page?.localised?.locale.lang ?? site.settings.lang;
  const head = element('head', {}, [
    element('meta', { charSet: 'utf-8' }),
    element('title', {}, [title]),
    element('meta', { name: 'robots', content: 'noindex' }),
    element('link', { rel: ['canonical'], href: addresses.absolute(href) ?? href }),
    element('noscript', {}, [element('meta', { httpEquiv: ['refresh'], content: `0; url=${href}` })]),
  ]);
  const body = element('body', {}, [
    element('p', {}, phrase(words, 'moved', { page: element('a', { href }, [title]) })),
    element('script', {}, [forward]),
  ]);
  return toHtml(root([{ type: 'doctype' }, element('html', { lang }, [head, body])]));
}
