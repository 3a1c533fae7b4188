import { posixRelative } from '../../../base/paths.ts';
import { tryDecode } from '../../../links/addresses.ts';
import type { LinkedSite } from '../../../links/link-site.ts';
import { linkOf, linkTo } from '../../../links/link-to.ts';
import type { Link, LinkedPage } from '../../../links/linked.ts';
import { resolveReference } from '../../../links/resolve.ts';
import { splitUrl } from '../../../links/urls.ts';
import type { Finding } from '../../../model/finding.ts';
import type { Markup } from '../../../model/readers.ts';
import type { FileTarget, Target } from '../../../model/reference.ts';
import { textOf } from '../../../model/source-file.ts';
import type { Destination, Guess } from '../guess.ts';
import type { Usage, Use } from '../usage.ts';
import { spellFileTarget } from './spell-file.ts';
import { urlsTo, urlToFile } from './spell-url.ts';

/** A new text for a target. */
export interface Rewrite {
  text: string;
  /** It has been tried, and leads to the right place from every page that shows it. */
  lands: boolean;
}

export const mostSuggestions = 3;

export function importedDocsOf(page: LinkedPage): LinkedPage[] {
  return page.importedDocs.flatMap((reference) => linkOf(page, reference)?.page ?? []);
}

/** Writes each guess as a target in the author's style, and tries it with the resolver itself. */
export class Rewriter {
  readonly #use: Use;
  readonly #usage: Usage;
  readonly #site: LinkedSite;

  constructor(use: Use, usage: Usage, site: LinkedSite) {
    this.#use = use;
    this.#usage = usage;
    this.#site = site;
  }

  /** Adds a guess to a finding: as its repair if it is certain, lands and fits, or else as suggestions. */
  advise<T>(finding: Finding, guess: Guess<T>, rewrite: (choice: T) => Rewrite): Finding {
    const rewrites = [...new Set(guess.likely)].slice(0, mostSuggestions).map(rewrite);
    const advised = {
      ...finding,
      message: guess.reason ? `${finding.message} ${guess.reason}` : finding.message,
      hint: guess.hint ?? finding.hint,
      suggestions: [...new Set(rewrites.map(({ text }) => text))],
      repair: undefined,
    };
    const repair = guess.isCertain && rewrites[0]?.lands ? this.#inPlaceOfText(rewrites[0].text) : undefined;
    if (repair === undefined) return advised;
    const { block } = this.#usage.around(this.#use);
    const markup = this.#drawingMarkup();
    if (!block || !markup) return { ...advised, suggestions: [repair], repair };
    if (markup.layOut?.([{ span: finding.span, text: repair, block }]))
      return { ...advised, suggestions: [repair], repair, drawn: { block, markup: markup.name } };
    return { ...advised, hint: 'Change it by hand: the table must be redrawn to fit.' };
  }

  readonly toPlace = (place: Destination): Rewrite => {
    const { target } = this.#use.reference;
    const arrives = ({ page, anchor }: Link): boolean =>
      // Each page that includes a heading has a copy of its own.
      (page === place.page && anchor?.id === place.anchor?.id) || isSameSource(anchor, place.anchor);
    if (target.kind === 'file') return this.#toFileTarget(place.page.file.path, place.anchor?.id, arrives);
    for (const url of urlsTo(place, place.model ?? this.#url(), this.#use, this.#site)) {
      // Name the page that defines the symbol, and not one that only passes it on.
      const isDirect = this.follow({ kind: 'url', url: splitUrl(url).path })?.page === place.page;
      if (isDirect && this.#lands(() => ({ kind: 'url', url }), arrives)) return { text: url, lands: true };
    }
    return { text: linkTo(place.page, place.anchor).href, lands: false };
  };

  readonly toFile = (path: string): Rewrite => {
    const { target } = this.#use.reference;
    const arrives = ({ asset }: Link): boolean => asset === undefined || asset === path;
    if (target.kind === 'file') return this.#toFileTarget(path, target.fragment, arrives);
    const url = urlToFile(path, this.#url(), this.#use, this.#site);
    return { text: url, lands: this.#lands(() => ({ kind: 'url', url }), arrives) };
  };

  readonly toName = (name: string): Rewrite => {
    // Brackets would end the reference, and a bare word such as `kettle_` cannot become several.
    const isSafe =
      !/[`\\[\]<>|]/.test(name) && (/\W/.test(textOf(this.#use.reference.span)) || !/\W/.test(name));
    return { text: name, lands: isSafe && this.#lands(() => ({ kind: 'name', name })) };
  };

  /** Where a target would lead from a page, if nothing is wrong with it. */
  follow(target: Target, { page, reference }: Use = this.#use): Link | undefined {
    const from = { page, importedDocs: importedDocsOf(page) };
    const { link, finding } = resolveReference({ ...reference, target }, from, this.#site);
    return finding ? undefined : link;
  }

  #toFileTarget(path: string, fragment: string | undefined, arrives: (link: Link) => boolean): Rewrite {
    const { page, reference } = this.#use;
    const uses = this.#usage.at(this.#use);
    // A link within an included file stays a link within each page that includes it.
    const staysLocal =
      reference.target.kind === 'file' &&
      [path, reference.target.path].every((file) => file === page.file.path) &&
      uses.every((use) => use.page.anchors.has(fragment ?? ''));
    const targetFor = (use: Use): FileTarget => ({
      kind: 'file',
      path: staysLocal ? use.page.file.path : path,
      fragment,
    });
    const spell = (use: Use): string | undefined => spellFileTarget(targetFor(use), use, this.#site);
    const text = spell(this.#use);
    if (text === undefined)
      return {
        text: posixRelative(this.#site.settings.root, path) + (fragment ? `#${fragment}` : ''),
        lands: false,
      };
    return { text, lands: uses.every((use) => spell(use) === text) && this.#lands(targetFor, arrives) };
  }

  #lands(targetFor: (use: Use) => Target, arrives: (link: Link) => boolean = () => true): boolean {
    return this.#usage.at(this.#use).every((use) => {
      const link = this.follow(targetFor(use), use);
      return link !== undefined && arrives(link);
    });
  }

  #url(): string {
    const { target } = this.#use.reference;
    return target.kind === 'url' ? target.url.trim() : '';
  }

  /** What to write for a new target. Nothing if the old one is wrapped, escaped or put together from parts. */
  #inPlaceOfText(fresh: string): string | undefined {
    const { target, span } = this.#use.reference;
    const text = textOf(span);
    if (!text || text.includes('\n')) return undefined;
    if (target.kind !== 'url') return target.kind === 'file' || text === target.name ? fresh : undefined;
    if (tryDecode(text) === tryDecode(target.url)) return fresh;
    // In `guide{outfilesuffix}#keys`, the fragment at least is as it seems.
    const [written, old, next] = [splitUrl(text), splitUrl(target.url), splitUrl(fresh)];
    const isFragmentOnly = old.fragment !== '' && written.fragment === old.fragment && next.path === old.path;
    return isFragmentOnly ? text.slice(0, -old.fragment.length) + next.fragment : undefined;
  }

  /** The page's markup, if it draws blocks to the width of their text. A module's comments may be in any. */
  #drawingMarkup(): Markup | undefined {
    const { kind, reader } = this.#use.page;
    return this.#site.settings.markups.find(
      ({ name, layOut }) => layOut && (kind === 'reference' || name === reader),
    );
  }
}

function isSameSource(a: Link['anchor'], b: Link['anchor']): boolean {
  return !!a && a.id === b?.id && a.span.file.path === b.span.file.path && a.span.start === b.span.start;
}
