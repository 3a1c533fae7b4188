import { posix } from 'node:path';
import { remember } from '../../base/collections.ts';
import type { InventoryFormat, ListedDocument, ListedSymbol } from '../../model/inventory.ts';
import type { Anchor, Page, Reexport } from '../../model/page.ts';
import { SourceFile, type Span } from '../../model/source-file.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { root } from '../../model/tree.ts';

export function isWebAddress(text: string): boolean {
  return /^https?:\/\//i.test(text) && URL.canParse(text);
}

/** A page of another site, as the resolver knows pages. An address that is not http or https gives none. */
export function foreignPage(document: ListedDocument, site: URL, format?: InventoryFormat): Page | undefined {
  const url = URL.canParse(document.address, site.href) ? new URL(document.address, site).href : '';
  if (!isWebAddress(url)) return undefined;
  const { name, title, language, isPartial } = document;
  const file = new SourceFile(url, url, '');
  const span = file.span(0);
  const { anchors, symbols } = new AnchorTable(document, span, format);
  return {
    kind: language ? 'reference' : 'guide',
    url,
    route: name,
    title: format?.hasBareNames ? posix.basename(name) : title,
    reader: language ?? 'inventory',
    file,
    body: root(),
    symbols,
    anchors,
    reexports: document.reexports?.map(
      ({ module, names }): Reexport => ({ from: { name: module, alias: module, span }, only: names, span }),
    ),
    references: [],
    importedDocs: [],
    frontMatter: {},
    hasUnlistedAnchors: isPartial,
  };
}

/** The anchors of a listed page. It adds keys that the page lacks: `fill` leads to its real id `fill,Jar`. */
class AnchorTable {
  readonly anchors = new Map<string, Anchor>();
  readonly symbols: ApiSymbol[] = [];
  readonly #holders = new Map<string, ApiSymbol>();
  readonly #span: Span;
  readonly #format: InventoryFormat | undefined;

  constructor({ symbols, places }: ListedDocument, span: Span, format?: InventoryFormat) {
    this.#span = span;
    this.#format = format;
    const depthOf = ({ holders }: ListedSymbol): number => holders?.length ?? 0;
    const listed = symbols.toSorted((a, b) => depthOf(a) - depthOf(b));
    const added = listed.map((symbol) => ({ anchor: this.#addSymbol(symbol), group: symbol.group }));
    for (const { id, kind, text } of places)
      this.#offer(id, { id, kind, text, names: text ? [text] : [], span });
    for (const { anchor, group } of added) {
      const key = anchor.symbol?.groupAnchor;
      if (key) this.#offer(key, { ...anchor, kind: 'group', id: group ?? anchor.id });
      this.#offer(anchor.text, { ...anchor, kind: 'alias' });
    }
  }

  #addSymbol(listed: ListedSymbol): Anchor {
    const { id, name, kind, isType, holders = [], group, shape } = listed;
    const key = this.anchors.has(id) ? `${id} ${this.anchors.size}` : id;
    const symbol = { ...this.#symbol(name, kind, key), isType, shape };
    if (shape?.parameters) symbol.groupAnchor = group ?? this.#format?.groupOf?.(listed);
    const parents = holders.map((holder) =>
      remember(this.#holders, holder, () => this.#symbol(holder, 'module', holder)),
    );
    if (parents.length === 0) this.symbols.push(symbol);
    const anchor: Anchor = { id, kind: 'symbol', text: name, names: [], span: this.#span, symbol, parents };
    this.anchors.set(key, anchor);
    return anchor;
  }

  #symbol(name: string, kind: string, anchor: string): ApiSymbol {
    return { name, kind, anchor, span: this.#span, signature: [{ text: name }], docs: root() };
  }

  #offer(key: string, anchor: Anchor): void {
    if (!this.anchors.has(key)) this.anchors.set(key, anchor);
  }
}
