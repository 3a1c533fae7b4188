import { toHtml } from 'hast-util-to-html';
import { routesFor } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { element, root } from '../../model/tree.ts';
import type { Publisher } from '../publisher.ts';
import type { Site } from '../site.ts';
import { phrase } from '../words.ts';

/** A page at each former address that sends the reader on, keeping the part after `#`. */
export const redirects: Publisher = {
  serves: (path, { pageIndex }) => routesFor(path).some((route) => pageIndex.redirects.has(route)),
  publish(site) {
    const all = [...site.pageIndex.redirects];
    return new Map(
      all.map(([route, page]) => [site.addresses.outputPath(route), forwardingPage(page, site)]),
    );
  },
};

export function forwardingPage({ href, title }: LinkedPage, { settings, addresses, words }: Site): string {
  const head = element('head', {}, [
    element('meta', { charSet: 'utf-8' }),
    element('title', {}, [title]),
    element('meta', { name: 'robots', content: 'noindex' }),
    element('link', { rel: ['canonical'], href: addresses.absolute(href) ?? href }),
    element('noscript', {}, [element('meta', { httpEquiv: ['refresh'], content: `0; url=${href}` })]),
  ]);
  const body = element('body', {}, [
    element('p', {}, phrase(words, 'moved', { page: element('a', { href }, [title]) })),
    element('script', {}, ['location.replace(document.links[0].href + location.hash)']),
  ]);
  return toHtml(root([{ type: 'doctype' }, element('html', { lang: settings.lang }, [head, body])]));
}
