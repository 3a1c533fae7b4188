import data from 'virtual:docmoor/starlight';

const hrefsByLocale = new Map(data.translated.map(([locale, hrefs]) => [locale, new Map(hrefs)]));

/** The locale that an address is in. The root locale is empty. */
export function localeAt({ pathname }: URL): string {
  const base = import.meta.env.BASE_URL.replace(/\/$/, '');
  const [, first = ''] = pathname.slice(base.length).split(/\/|\.html$/);
  return hrefsByLocale.has(first) ? first : '';
}

/** Where a link leads for a reader of a language: to the same page in that language. */
export function translatedHref(href: string, locale: string): string {
  return href.replace(/^[^#]+/, (page) => hrefsByLocale.get(locale)?.get(page) ?? page);
}

export function translatedLinks(html: string, locale: string): string {
  if (!locale) return html;
  return html.replace(
    /(<a (?:[^<>]* )?href=")([^"]*)/g,
    (_, start, href) => start + translatedHref(href, locale),
  );
}

/** The same for each spelling of a page's address: `/a/`, `/a` and `/a.html`. */
export function addressKey(pathname: string): string {
  return pathname.replace(/(\/index)?\.html$|\/$/, '');
}
