import { dirname, join, resolve } from 'node:path';
import { extensionOf, posixRelative, stemOf, withoutExtension } from '../../base/paths.ts';
import { tryDecode } from '../../links/addresses.ts';
import { isPublishable } from '../../links/assets.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import { linkOf } from '../../links/link-to.ts';
import type { BrokenReference, Link, LinkedPage } from '../../links/linked.ts';
import { findFragment } from '../../links/resolve-file.ts';
import { namesPage, placesOnDisk } from '../../links/resolve-url.ts';
import { splitUrl } from '../../links/urls.ts';
import type { Finding } from '../../model/finding.ts';
import type { FileTarget, UrlTarget } from '../../model/reference.ts';
import { Editions } from './editions.ts';
import { readFragment } from './fragment.ts';
import { certain, firstAnswer, type Guess, isAnswer, suggest } from './guess.ts';
import { importedDocsOf, mostSuggestions, Rewriter } from './rewrite/rewriter.ts';
import type { LostFile } from './rules/files.ts';
import { rules } from './rules.ts';
import { isSafe, originOfAddress } from './safety.ts';
import { Usage, type Use } from './usage.ts';

/** No real target is as long, and the rules need not be linear below it. */
const longestTarget = 300;

/** Asks the rules what a broken reference may have meant, and adds their answer to its finding. */
export class Adviser {
  readonly usage: Usage;
  readonly #site: LinkedSite;
  readonly #editions: Editions;

  constructor(site: LinkedSite) {
    this.#site = site;
    this.#editions = new Editions(site);
    this.usage = new Usage(site);
  }

  rewriter(use: Use): Rewriter {
    return new Rewriter(use, this.usage, this.#site);
  }

  onBrokenReference(broken: BrokenReference): Finding {
    const { finding, page, reference } = broken;
    const isLost = /^(missing-|unresolved-)/.test(finding.code);
    if (!isLost || (finding.target ?? '').length > longestTarget) return finding;
    if (page.importedDocs.includes(reference)) return this.onInclude(finding);
    const { target } = reference;
    return 'name' in target ? this.#onName(target.name, broken) : this.#onLink(target, broken);
  }

  /** Only suggests, since each format has its own rules for where it looks for a file. */
  onInclude(finding: Finding): Finding {
    const { span, target = '' } = finding;
    if (!target || target.length > longestTarget) return finding;
    const [folder, written] = [dirname(span.file.path), target.replace(/^"|"$/g, '')];
    const extension = extensionOf(written) ? '' : extensionOf(span.file.path);
    const onDisk = resolve(folder, written + extension);
    const suggestions = firstAnswer(rules.file, { onDisk, catalogue: this.#editions.catalogueAt(onDisk) })
      .likely.filter((path) => path !== span.file.path && path !== onDisk)
      .map((path) => posixRelative(folder, extension ? withoutExtension(path) : path));
    return { ...finding, suggestions: suggestions.slice(0, mostSuggestions) };
  }

  guessAnchor(use: Use, page: LinkedPage, fragment: string): Guess {
    const catalogue = this.#editions.catalogueAt(page.url ? use.page.file.path : page.file.path);
    const lost = { ...readFragment(fragment, page, this.usage.around(use), catalogue), page };
    const guess = firstAnswer(rules.anchor, lost);
    const found = guess.likely[0]?.page ?? page;
    const hasMoved = guess.isCertain && found !== page;
    return hasMoved ? { ...guess, reason: `It is in ${found.url ?? found.file.name}.` } : guess;
  }

  #onName(text: string, broken: BrokenReference): Finding {
    const { page, finding } = broken;
    const { namings } = this.#site.symbolIndex;
    const own = namings.get(page.reader);
    const [query] = (own ? [own] : [...namings.values()]).flatMap((naming) => naming.query(text) ?? []);
    const catalogue = this.#editions.catalogueAt(page.file.path);
    const lost = { text, query, pages: [page, ...importedDocsOf(page)], catalogue };
    const rewriter = this.rewriter(broken);
    return rewriter.advise(finding, firstAnswer(rules.name, lost), rewriter.toName);
  }

  #onLink(target: UrlTarget | FileTarget, broken: BrokenReference): Finding {
    const { finding, page, reference, near } = broken;
    const rewriter = this.rewriter(broken);
    const url = target.kind === 'url' ? target.url.trim() : '';
    const parts = target.kind === 'url' ? splitUrl(url) : target;
    const [path, fragment] = [url ? tryDecode(parts.path) : parts.path, tryDecode(parts.fragment ?? '')];
    const [onDisk = path] = url ? placesOnDisk(path, reference, page, this.#site) : [];
    const root = originOfAddress(path, broken)?.root;
    const meant = near?.file.path ?? (root ? join(root, path) : onDisk);
    const catalogue = this.#editions.catalogueAt(meant);
    const follow = (other: string): Link | undefined => rewriter.follow({ kind: 'url', url: other });

    // A link that is only in the wrong case lands from its own page too, which tells nothing.
    const uses = linkOf(page, reference) ? [] : this.usage.at(broken);
    let guess = firstAnswer(rules.link, { url, uses, follow, catalogue });
    if (!isAnswer(guess) && !reference.usage && !isPublishable(path, undefined))
      guess = near
        ? this.guessAnchor(broken, near, fragment)
        : this.#guessPage(broken, { path, onDisk, catalogue }, fragment);
    const to = guess.likely[0]?.page;
    if (to && !isSafe({ ...broken, path, fragment, meant, to }, this.#editions, this.#site))
      guess = { ...guess, isCertain: false };
    // A link to a file that has no page leads to the repository, once its path is right.
    return near || guess.likely.length > 0 || (guess.reason && namesPage(path))
      ? rewriter.advise(finding, guess, rewriter.toPlace)
      : rewriter.advise(finding, firstAnswer(rules.file, { onDisk, catalogue }), rewriter.toFile);
  }

  /** Finds the page, then the fragment on it, which may need mending too. */
  #guessPage(use: Use, { path, onDisk, catalogue }: LostFile & { path: string }, fragment: string): Guess {
    const name = stemOf(path.replace(/\/index\.html?$/, ''));
    const lost = readFragment(fragment, undefined, this.usage.around(use), catalogue);
    const guess = firstAnswer(rules.page, { ...lost, path, name, onDisk });
    const onEach = guess.likely.slice(0, mostSuggestions).map(({ page, anchor }): Guess => {
      const link = anchor ? { page, anchor } : findFragment(page, fragment);
      if (link) return certain([{ page: link.page ?? page, anchor: link.anchor }]);
      const mended = this.guessAnchor(use, page, fragment);
      return mended.likely[0]?.page === page ? mended : suggest([{ page }]);
    });
    const isCertain = guess.isCertain && !!onEach[0]?.isCertain;
    return { ...guess, likely: onEach.flatMap(({ likely }) => likely), isCertain };
  }
}
