import { dirname, resolve } from 'node:path';
import { extensionOf, posixRelative, withoutExtension } from '../../base/paths.ts';
import { tryDecode } from '../../links/addresses.ts';
import { isPublishable } from '../../links/assets.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import { linkOf } from '../../links/link-to.ts';
import type { BrokenReference, LinkedPage } from '../../links/linked.ts';
import { placesOnDisk } from '../../links/resolve-url.ts';
import { splitUrl } from '../../links/urls.ts';
import type { Finding } from '../../model/finding.ts';
import type { FileTarget, UrlTarget } from '../../model/reference.ts';
import { guessAnchor } from './anchors.ts';
import { Catalogue } from './catalogue.ts';
import { guessFile } from './files.ts';
import { firstGuess, type Guess, guessOf, noGuess } from './guess.ts';
import { NameSearch } from './names.ts';
import { type LostLink, PageSearch } from './pages.ts';
import { type Advice, importedDocsOf, Rewriter } from './rewriter.ts';
import { Usage, type Use } from './usage.ts';
import { looseKey } from './words.ts';

/** No real target is as long, and the searches need not be linear below it. */
const longestTarget = 300;

export function withAdvice(finding: Finding, { reason, hint, suggestions, repair }: Advice): Finding {
  const message = reason ? `${finding.message} ${reason}` : finding.message;
  return { ...finding, message, hint: hint ?? finding.hint, suggestions, repair };
}

/** Tells why a reference fails, what it may have meant, and what to write where that is clear. */
export class Adviser {
  readonly usage: Usage;
  readonly #site: LinkedSite;
  readonly #catalogue: Catalogue;

  constructor(site: LinkedSite) {
    this.#site = site;
    this.#catalogue = new Catalogue(site);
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
    return withAdvice(finding, this.#advice(broken));
  }

  /** Only suggests, since each format has its own rules for where it looks for a file. */
  onInclude(finding: Finding): Finding {
    const { span, target = '' } = finding;
    if (!target || target.length > longestTarget) return finding;
    const [folder, written] = [dirname(span.file.path), target.replace(/^"|"$/g, '')];
    const extension = extensionOf(written) ? '' : extensionOf(span.file.path);
    const { likely } = guessFile(resolve(folder, written + extension), this.#catalogue);
    const others = likely
      .filter((path) => path !== span.file.path)
      .map((path) => posixRelative(folder, path));
    const suggestions = others.slice(0, 3).map((path) => (extension ? withoutExtension(path) : path));
    return { ...finding, suggestions: suggestions.filter((path) => path !== written) };
  }

  guessAnchor(use: Use, page: LinkedPage, id: string): Guess {
    return guessAnchor(id, page, this.usage.around(use), this.#catalogue);
  }

  #advice(broken: BrokenReference): Advice {
    const { page, reference } = broken;
    const { target } = reference;
    const rewriter = this.rewriter(broken);
    if (target.kind === 'name' || target.kind === 'type') {
      const guess = new NameSearch(target.name, [page, ...importedDocsOf(page)], this.#catalogue).find();
      return rewriter.advice(guess, (name) => rewriter.toName(name));
    }
    const mended = target.kind === 'url' ? this.#withHashMended(target.url.trim(), rewriter) : undefined;
    if (mended) return mended;

    const link = this.#lostLink(target, broken);
    const isAsset = reference.usage !== undefined || isPublishable(link.path, undefined);
    const guess = isAsset ? noGuess : this.#guessPlace(link, broken);
    return broken.near || guess.likely.length > 0 || guess.reason
      ? rewriter.advice(guess, (place) => rewriter.toPlace(place))
      : rewriter.advice(guessFile(link.onDisk, this.#catalogue), (path) => rewriter.toFile(path));
  }

  #lostLink(target: UrlTarget | FileTarget, { page, reference }: Use): LostLink {
    if (target.kind === 'file')
      return { path: target.path, onDisk: target.path, fragment: tryDecode(target.fragment ?? '') };
    const parts = splitUrl(target.url.trim());
    const path = tryDecode(parts.path);
    const [onDisk = path] = placesOnDisk(path, reference, page, this.#site);
    return { path, onDisk, fragment: tryDecode(parts.fragment) };
  }

  #guessPlace(link: LostLink, broken: BrokenReference): Guess {
    const { near } = broken;
    return firstGuess(
      () => this.#asOnOtherPages(broken),
      () =>
        near
          ? this.guessAnchor(broken, near, link.fragment)
          : new PageSearch(link, this.usage.around(broken), this.#catalogue).find(),
    );
  }

  /** A link in an included file may be right from one of the pages that include it. */
  #asOnOtherPages({ reference }: BrokenReference): Guess {
    const places = this.usage.at(reference.span).flatMap((use) => {
      const link = linkOf(use.page, use.reference);
      return link?.page ? [[link.href, { page: link.page, anchor: link.anchor }] as const] : [];
    });
    const likely = [...new Map(places).values()];
    const reason =
      likely[0] && `The link is in an included file, and lands from ${likely[0].page.file.name}.`;
    return { ...guessOf(likely), reason };
  }

  #withHashMended(url: string, rewriter: Rewriter): Advice | undefined {
    const readings = [
      url.replace(/^#(?=[^#]+\.\w{2,4}(#|$))/, ''),
      url.replace(/##+/, '#'),
      url.includes('#') ? url : url.replace(/(?<=\.(html|mdx?|rst|adoc))[/:,-]?(?=[^.?])/, '#'),
      /^[^#/]+$/.test(url) ? `#${url}` : url,
    ];
    for (const reading of readings) {
      const { page, anchor } = (reading !== url && rewriter.follow({ kind: 'url', url: reading })) || {};
      // A bare word more likely means a file, if one is called that.
      if (!page || (reading === `#${url}` && this.#catalogue.filesCalled(looseKey(url)).length > 0)) continue;
      const guess = { ...guessOf([{ page, anchor }]), reason: 'A "#" is missing or out of place.' };
      return rewriter.advice(guess, (place) => rewriter.toPlace(place, reading));
    }
    return undefined;
  }
}
