import { locate } from '../model/source-file.ts';
import type { LinkContext } from './context.ts';
import { linkTo } from './link-to.ts';
import type { LinkedPage, Resolution } from './linked.ts';
import { inLanguageOf } from './locales/translations.ts';
import { type Asked, type Match, ranks, symbolMatches, textMatches } from './name-matches.ts';
import { moduleName, textKey } from './naming.ts';
import { nearness } from './page-index.ts';

/** The page that a reference stands on, and the documents that it imports. */
export interface Standpoint {
  page: LinkedPage;
  importedDocs: LinkedPage[];
}

/** Follows a concise reference through ever wider circles, and stops at the first that has a match. */
export function resolveName(text: string, from: Standpoint, context: LinkContext): Resolution {
  const search = new Search(text, from, context);
  for (const circle of [search.onPage, search.inImports, search.inProject, search.elsewhere]) {
    const matches = circle.call(search);
    const strong = matches.filter(({ weak }) => !weak);
    const [best, ...others] = search.ordered(strong.length > 0 ? strong : matches);
    if (!best) continue;
    const link = linkTo(best.page, best.anchor);
    if (best.anchor && best.page !== from.page && from.importedDocs.includes(best.page)) {
      link.prefix = `${best.page.kind === 'reference' ? moduleName(best.page) : best.page.title}: `;
    }
    const rivals = best.anchor?.kind === 'term' ? others.filter(({ page }) => page !== best.page) : others;
    return rivals.length > 0 ? { link, finding: ambiguity(text, best, rivals) } : { link };
  }
  const message = `Nothing is called "${text}".`;
  const hint = 'Name a symbol, a heading or a page. If this is not meant as a link, mark it as code.';
  return { finding: { code: 'unresolved-reference', message, hint } };
}

interface LanguageQuery extends Asked {
  language: string;
  key: string;
}

class Search {
  readonly #text: string;
  readonly #from: Standpoint;
  readonly #context: LinkContext;
  /** What the text means in each language of the site. */
  readonly #queries: LanguageQuery[];

  constructor(text: string, from: Standpoint, context: LinkContext) {
    this.#text = text;
    this.#from = from;
    this.#context = context;
    this.#queries = [...context.symbolIndex.namings].flatMap(([language, naming]) => {
      const query = naming.query(text);
      return query ? { text, language, naming, query, key: naming.key(query.name) } : [];
    });
  }

  /** The page itself and the documents that it imports. */
  onPage(): Match[] {
    const { page: own, importedDocs } = this.#from;
    const { textIndex, symbolIndex } = this.#context;
    return [...new Set([own, ...importedDocs])].flatMap((page) => {
      if (page !== own && this.#namesDocument(page)) return [{ page, rank: ranks.page }];
      const anchors = textIndex.anchorsIn(page, this.#text);
      const declared = this.#symbols(
        (asked) => symbolMatches(symbolIndex.declaredIn(page, asked.key), asked),
        page.reader,
      );
      const passedOn = this.#symbols((asked) => this.#passedOnBy(page, asked), page.reader);
      return [...textMatches(page, anchors), ...declared, ...passedOn];
    });
  }

  inImports(): Match[] {
    const { page } = this.#from;
    const matches = this.#symbols(
      (asked) =>
        this.#context.symbolIndex.throughImports(page, asked.key, (all) => symbolMatches(all, asked)),
      page.reader,
    );
    return matches.filter((match) => this.#isSpecific(match));
  }

  inProject(): Match[] {
    return this.#anywhere((page) => !page.url);
  }

  elsewhere(): Match[] {
    return this.#anywhere((page) => !!page.url);
  }

  /** Best first: the page's own, then by rank, then the nearest in the source tree. */
  ordered(matches: Match[]): Match[] {
    if (matches.length <= 1) return matches;
    const own = this.#from.page;
    const distinct = new Map(matches.toReversed().map((match) => [match.anchor ?? match.page, match]));
    return [...distinct.values()]
      .reverse()
      .map((match) => ({ match, isOwn: Number(match.page === own), near: nearness(match.page, own) }))
      .sort((a, b) => b.isOwn - a.isOwn || b.match.rank - a.match.rank || b.near - a.near)
      .map(({ match }) => match);
  }

  #anywhere(admits: (page: LinkedPage) => boolean): Match[] {
    const { symbolIndex, textIndex } = this.#context;
    const symbols = this.#symbols((asked) => {
      const matches = symbolMatches(symbolIndex.anywhere(asked.language, asked.key), asked);
      return matches.length > 0 && this.#isTakenBySignature(asked) ? [] : matches;
    });
    const pages = [...this.#modules(), ...inLanguageOf(this.#from.page, textIndex.titled(this.#text))].filter(
      admits,
    );
    return [
      ...symbols.filter((match) => admits(match.page) && this.#isSpecific(match)),
      ...this.#throughQualifier().filter((match) => admits(match.page)),
      ...pages.map((page) => ({ page, rank: ranks.page, weak: true })),
    ];
  }

  /** A type in the module's own signatures is its own or an import's, so a namesake elsewhere is not meant. */
  #isTakenBySignature({ language, query, key }: LanguageQuery): boolean {
    const { page } = this.#from;
    return (
      !query.qualifier && page.reader === language && this.#context.symbolIndex.typesUsedBy(page).has(key)
    );
  }

  /** `os.createDir` also means what `os` only passes on. */
  #throughQualifier(): Match[] {
    return this.#queries.flatMap((asked) => {
      const { qualifier, ...query } = asked.query;
      const [module] = qualifier ? this.#context.pageIndex.namedAnywhere(qualifier, this.#from.page) : [];
      return module ? this.#passedOnBy(module, { ...asked, query }) : [];
    });
  }

  #passedOnBy(module: LinkedPage, asked: LanguageQuery): Match[] {
    const namesakes = this.#context.symbolIndex.passedOnBy(module, asked.key);
    return symbolMatches(namesakes, asked).map((match) => ({ ...match, weak: true }));
  }

  #modules(): LinkedPage[] {
    const { pageIndex } = this.#context;
    return this.#queries.flatMap(({ query, language }) => {
      if (!query.isModule) return [];
      const pages = pageIndex.namedAnywhere(query.name, this.#from.page);
      return pages.find(({ kind, reader }) => kind === 'reference' && reader === language) ?? [];
    });
  }

  #symbols(lookUp: (asked: LanguageQuery) => readonly Match[], language?: string): Match[] {
    return this.#queries
      .filter((asked) => !asked.query.isModule && (!language || asked.language === language))
      .flatMap(lookUp);
  }

  /** Far from its page, a field such as `x` or `len` must be named with its type. Else prose would link to it. */
  #isSpecific({ weak }: Match): boolean {
    return !weak || this.#queries.some(({ query }) => query.qualifier);
  }

  #namesDocument(page: LinkedPage): boolean {
    if (page.kind === 'guide') return textKey(page.title) === textKey(this.#text);
    return this.#modules().includes(page);
  }
}

function ambiguity(text: string, best: Match, rivals: Match[]): Resolution['finding'] {
  const all = [best, ...rivals];
  const listed = all.slice(0, 5).map(describe).join(', ');
  return {
    code: 'ambiguous-reference',
    message: `"${text}" could mean ${listed}${all.length > 5 ? ` or ${all.length - 5} more` : ''}. It leads to the first.`,
    hint: 'Add the kind, the module or the parameters, or link to the anchor itself.',
    suggestions: all
      .slice(0, 5)
      .map(({ page, anchor }) => `${moduleName(page)}.html${anchor ? `#${anchor.id}` : ''}`),
  };
}

function describe({ page, anchor }: Match): string {
  if (!anchor) return `the page ${page.url ?? page.file.name}`;
  const { file, line } = locate(anchor.span);
  const kind = anchor.kind === 'symbol' || anchor.kind === 'group' ? anchor.symbol?.kind : anchor.kind;
  return `the ${kind} at ${page.url ?? `${file}:${line}`}`;
}
