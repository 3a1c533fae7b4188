import { posix } from 'node:path';
import { tryDecode } from '../../links/addresses.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import { linksOf } from '../../links/link-to.ts';
import type { Link, LinkedPage } from '../../links/linked.ts';
import { resolveFragment } from '../../links/resolve-file.ts';
import { isExternal, splitUrl } from '../../links/urls.ts';
import type { Finding } from '../../model/finding.ts';
import type { Adviser } from './adviser.ts';
import { nameOfPage } from './catalogue.ts';
import { signatureOf } from './fragment.ts';
import { certain, noGuess } from './guess.ts';
import type { Use } from './usage.ts';

/** Links that the resolver accepts, but that go the long way round. */
export function findDetours(site: LinkedSite, adviser: Adviser): Finding[] {
  const home = ownAddress(site);
  const findings: (Finding | undefined)[] = [];
  for (const page of site.pages) {
    for (const { reference, link } of linksOf(page)) {
      if (reference.target.kind !== 'url' || reference.usage) continue;
      const [use, url] = [{ page, reference }, reference.target.url.trim()];
      if (!isExternal(url)) findings.push(throughReexport(url, link, use, site, adviser));
      else if (home) findings.push(toOwnSite(url, home, use, site, adviser));
    }
  }
  return findings.filter((finding) => finding !== undefined);
}

/** An anchor with parameters was copied from the page that defined the symbol, so it has moved since. */
function throughReexport(
  url: string,
  { page, anchor }: Link,
  use: Use,
  site: LinkedSite,
  adviser: Adviser,
): Finding | undefined {
  const { path, fragment } = splitUrl(url);
  if (!page || !anchor?.symbol) return undefined;
  if (path ? path.includes(nameOfPage(page)) : page === use.page) return undefined;
  if (signatureOf(tryDecode(fragment), page, site).parameters.length === 0) return undefined;
  const rewriter = adviser.rewriter(use);
  const named = rewriter.follow({ kind: 'url', url: path })?.page;
  if (!named || named === page) return undefined;
  return rewriter.advise(
    {
      code: 'moved-symbol',
      message: `"${anchor.text}" is defined in ${page.url ?? page.file.name}, and ${named.file.name} only passes it on.`,
      hint: 'The link works. To keep it working, name the page that defines the symbol.',
      span: use.reference.span,
      target: url,
    },
    certain([{ page, anchor }]),
    rewriter.toPlace,
  );
}

function toOwnSite(
  url: string,
  home: string,
  use: Use,
  site: LinkedSite,
  adviser: Adviser,
): Finding | undefined {
  const { path, fragment } = splitUrl(url);
  const page = pageAt(withoutScheme(path), home, use.page, site);
  if (!page) return undefined;
  const rewriter = adviser.rewriter(use);
  const where = { span: use.reference.span, target: url };
  const { link, finding } = resolveFragment(page, fragment);
  if (finding) {
    const guess = adviser.guessAnchor(use, page, tryDecode(fragment));
    return rewriter.advise(
      { ...finding, ...where },
      guess.likely[0]?.page === page ? guess : noGuess,
      (place) => {
        const { text, lands } = rewriter.toPlace(place);
        return { text: path + text.slice(text.indexOf('#')), lands };
      },
    );
  }
  // An address that is its own text would stop being a link.
  const { label } = adviser.usage.around(use);
  if (!label || url.endsWith(label)) return undefined;
  return rewriter.advise(
    {
      code: 'absolute-self-link',
      message: 'This link names the site by its address, so it leaves any preview or other version.',
      hint: '`docmoor check --fix --relative` makes it relative.',
      ...where,
    },
    certain([{ page: link?.page ?? page, anchor: link?.anchor }]),
    rewriter.toPlace,
  );
}

/** Whether a full address is that of one of the site's pages. */
export function namesOwnPage(url: string, from: LinkedPage, site: LinkedSite): boolean {
  const home = ownAddress(site);
  return !!home && !!pageAt(withoutScheme(splitUrl(url).path), home, from, site);
}

/** With a slash at its end. The base may be given as part of `site`. */
function ownAddress({ settings, addresses }: LinkedSite): string | undefined {
  if (!settings.site) return undefined;
  const { host, pathname } = new URL(settings.site);
  return host + (addresses.base === '/' ? pathname.replace(/\/?$/, '/') : addresses.base);
}

function pageAt(
  address: string,
  home: string,
  from: LinkedPage,
  { pageIndex }: LinkedSite,
): LinkedPage | undefined {
  if (!`${address}/`.startsWith(home)) return undefined;
  const path = tryDecode(address.slice(home.length));
  const flatName = posix.dirname(path) === '.' ? /^(.+)\.html$/.exec(path)?.[1] : undefined;
  return pageIndex.atAddress(path) ?? (flatName ? pageIndex.named(flatName, from)[0] : undefined);
}

function withoutScheme(url: string): string {
  return url.replace(/^(https?:)?\/\//i, '');
}
