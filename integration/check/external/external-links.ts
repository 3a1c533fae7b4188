import type { LinkedSite } from '../../links/link-site.ts';
import { linksOf } from '../../links/link-to.ts';
import type { Finding, RatedFinding } from '../../model/finding.ts';
import type { Settings } from '../../options/settings.ts';
import { Adviser } from '../advice/adviser.ts';
import { namesOwnPage } from '../advice/detours.ts';
import { certain } from '../advice/guess.ts';
import type { Use } from '../advice/usage.ts';
import { rate } from '../check-site.ts';
import { noGuard, publicOnly } from './guard.ts';
import { type Verdict, verdictOn } from './verdict.ts';
import { Visitor } from './visitor.ts';

interface ExternalLink extends Use {
  written: string;
  url: URL;
}

/** An address that no markup would read as anything else, with brackets or a full stop at its end. */
const safeInAnyMarkup = /^[\w:/.?&=%~+#@,;-]+[a-z\d/]$/i;

/** Checks the links that authors wrote to other hosts. */
export class ExternalLinks {
  readonly #visitor: Visitor;

  constructor(
    { allowPrivate, cache }: Settings,
    visitor = new Visitor(allowPrivate ? noGuard : publicOnly(), { cache }),
  ) {
    this.#visitor = visitor;
  }

  /** `isWanted` picks the files, by path. Asked again, it sends only for the addresses that are new. */
  async check(
    site: LinkedSite,
    isWanted: (path: string) => boolean,
    onProgress?: (done: number, total: number) => void,
  ): Promise<RatedFinding[]> {
    const links = linksToOtherHosts(site).filter(({ reference }) => isWanted(reference.span.file.path));
    const adviser = new Adviser(site);
    let done = 0;
    const visits = links.map(async (link) => {
      const verdict = verdictOn(link.url, await this.#visitor.visit(link.url));
      onProgress?.(++done, links.length);
      return verdict ? findingFor(link, verdict, adviser) : [];
    });
    const findings = await Promise.all(visits).finally(() => this.#visitor.close());
    return rate(findings.flat(), site.settings);
  }
}

function linksToOtherHosts(site: LinkedSite): ExternalLink[] {
  const { skipExternal = [] } = site.settings;
  return [...site.pages, ...site.navigation, ...site.hostPages].flatMap((page) =>
    linksOf(page).flatMap(({ reference }) => {
      const written = reference.target.kind === 'url' ? reference.target.url.trim() : '';
      const address = written.replace(/^\/\//, 'https://');
      if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) return [];
      // The site's own pages are checked as they are now, and not as they were last published.
      if (skipExternal.some((start) => address.startsWith(start)) || namesOwnPage(address, page, site))
        return [];
      return { page, reference, written, url: new URL(address) };
    }),
  );
}

function findingFor(link: ExternalLink, { finding, move }: Verdict, adviser: Adviser): Finding {
  const placed = { ...finding, span: link.reference.span, target: link.written };
  if (!move) return placed;
  const lands = move.isPlain && safeInAnyMarkup.test(move.to);
  return adviser.rewriter(link).advise(placed, certain([move.to]), (text) => ({ text, lands }));
}
