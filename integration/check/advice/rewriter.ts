import { posixRelative } from '../../base/paths.ts';
import { tryDecode } from '../../links/addresses.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import { linkOf, linkTo } from '../../links/link-to.ts';
import type { Link, LinkedPage } from '../../links/linked.ts';
import { resolveReference } from '../../links/resolve.ts';
import { splitUrl } from '../../links/urls.ts';
import type { Target } from '../../model/reference.ts';
import { textOf } from '../../model/source-file.ts';
import type { Destination, Guess } from './guess.ts';
import { hasRoom } from './layout.ts';
import { spellFileTarget } from './spell-file.ts';
import { urlsTo, urlToFile } from './spell-url.ts';
import type { Usage, Use } from './usage.ts';

/** A new text for a target. */
export interface Rewrite {
  text: string;
  /** It has been tried, and leads to the right place from every page that shows it. */
  lands: boolean;
}

/** What is added to a problem. */
export interface Advice extends Pick<Guess, 'reason' | 'hint'> {
  suggestions: string[];
  repair?: string;
}

const mostSuggestions = 3;

export function importedDocsOf(page: LinkedPage): LinkedPage[] {
  return page.importedDocs.flatMap((reference) => linkOf(page, reference)?.page ?? []);
}

/** Puts guesses into the author's words, and tries each with the resolver itself. */
export class Rewriter {
  readonly #use: Use;
  readonly #usage: Usage;
  readonly #site: LinkedSite;

  constructor(use: Use, usage: Usage, site: LinkedSite) {
    this.#use = use;
    this.#usage = usage;
    this.#site = site;
  }

  advice<T>({ likely, isClear, reason, hint }: Guess<T>, rewrite: (choice: T) => Rewrite): Advice {
    const rewrites = likely.slice(0, mostSuggestions).map(rewrite);
    const [first] = rewrites;
    const advice = { reason, hint, suggestions: [...new Set(rewrites.map(({ text }) => text))] };
    const repair = isClear && first?.lands ? this.#inPlaceOfText(first.text) : undefined;
    if (repair === undefined) return advice;
    if (this.#fits(repair)) return { ...advice, suggestions: [repair], repair };
    return { ...advice, hint: 'Change it by hand: the table or the underline must be redrawn to fit.' };
  }

  /** `model` is the link that the new one should resemble. */
  toPlace(place: Destination, model = this.#url()): Rewrite {
    const { target } = this.#use.reference;
    const arrives = ({ page, anchor }: Link): boolean =>
      // Each page that includes a heading has a copy of its own.
      (page === place.page && anchor?.id === place.anchor?.id) || isSameSource(anchor, place.anchor);
    if (target.kind === 'file') return this.#toFileTarget(place.page.file.path, place.anchor?.id, arrives);
    for (const url of urlsTo(place, model, this.#use, this.#site)) {
      // A link would also land through a module that only passes the symbol on.
      const isDirect = this.follow({ kind: 'url', url: splitUrl(url).path })?.page === place.page;
      if (isDirect && this.#lands(() => ({ kind: 'url', url }), arrives)) return { text: url, lands: true };
    }
    return { text: linkTo(place.page, place.anchor).href, lands: false };
  }

  toFile(path: string): Rewrite {
    const { target } = this.#use.reference;
    const arrives = ({ asset }: Link): boolean => asset === undefined || asset === path;
    if (target.kind === 'file') return this.#toFileTarget(path, target.fragment, arrives);
    const url = urlToFile(path, this.#url(), this.#use, this.#site);
    return { text: url, lands: this.#lands(() => ({ kind: 'url', url }), arrives) };
  }

  toName(name: string): Rewrite {
    const isSafe =
      !/[`\\[\]<>|]/.test(name) && (/\W/.test(textOf(this.#use.reference.span)) || !/\W/.test(name));
    return { text: name, lands: isSafe && this.#lands(() => ({ kind: 'name', name })) };
  }

  /** Where a target would lead from a page, if nothing is wrong with it. */
  follow(target: Target, { page, reference }: Use = this.#use): Link | undefined {
    const from = { page, importedDocs: importedDocsOf(page) };
    const { link, finding } = resolveReference({ ...reference, target }, from, this.#site);
    return finding ? undefined : link;
  }

  #toFileTarget(path: string, fragment: string | undefined, arrives: (link: Link) => boolean): Rewrite {
    const spell = (use: Use): string | undefined => {
      const from = use.reference.target;
      return from.kind === 'file' ? spellFileTarget(targetFor(use), from, use, this.#site) : undefined;
    };
    const staysHere = path === this.#use.page.file.path && this.#isOwnPage(this.#use);
    const targetFor = ({ page }: Use): Target & { kind: 'file' } => ({
      kind: 'file',
      path: staysHere && this.#isOnEveryPage(fragment) ? page.file.path : path,
      fragment,
    });
    const text = spell(this.#use);
    if (text === undefined) {
      const name = posixRelative(this.#site.settings.root, path);
      return { text: fragment ? `${name}#${fragment}` : name, lands: false };
    }
    return {
      text,
      lands: this.#uses().every((use) => spell(use) === text) && this.#lands(targetFor, arrives),
    };
  }

  #isOwnPage({ page, reference: { target } }: Use): boolean {
    return target.kind === 'file' && target.path === page.file.path;
  }

  #isOnEveryPage(id: string | undefined): boolean {
    return this.#uses().every(({ page }) => id !== undefined && page.anchors.has(id));
  }

  #lands(targetFor: (use: Use) => Target, arrives: (link: Link) => boolean = () => true): boolean {
    return this.#uses().every((use) => {
      const link = this.follow(targetFor(use), use);
      return link !== undefined && arrives(link);
    });
  }

  #uses(): Use[] {
    const uses = this.#usage.at(this.#use.reference.span);
    return uses.length > 0 ? uses : [this.#use];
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

  #fits(text: string): boolean {
    const { span } = this.#use.reference;
    return hasRoom(span, text.length - (span.end - span.start), this.#usage.around(this.#use));
  }
}

function isSameSource(a: Link['anchor'], b: Link['anchor']): boolean {
  return !!a && a.id === b?.id && a.span.file.path === b.span.file.path && a.span.start === b.span.start;
}
