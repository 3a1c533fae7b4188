import type { Element, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement, headingDepth } from '../base/hast.ts';
import { oneLine } from '../base/text.ts';
import type { Finding } from '../model/finding.ts';
import type { Anchor, Draft } from '../model/page.ts';
import { locate, type SourceFile, type Span } from '../model/source-file.ts';
import type { ApiSymbol } from '../model/symbol.ts';

/**
 * Lists a page's anchors, and makes their ids unique in the draft itself. Symbols choose first,
 * then the text, and aliases get what is left. Private symbols come last, so listing them moves no anchor.
 */
export function claimAnchors(
  draft: Draft,
  file: SourceFile,
  report: (finding: Finding) => void,
): Map<string, Anchor> {
  const claims = new Claims(file, report);
  const symbols = withParents(draft.symbols ?? [], []);
  const isPrivate = ({ symbol, parents }: Placed): boolean =>
    [symbol, ...parents].some((each) => each.isPrivate);
  claimAll(
    claims,
    symbols.filter((entry) => !isPrivate(entry)),
    draft.body,
  );
  claimAll(claims, symbols.filter(isPrivate));
  return claims.anchors;
}

function claimAll(claims: Claims, symbols: Placed[], body?: Root): void {
  for (const entry of symbols) claims.symbol(entry);
  if (body) claims.tree(body);
  for (const { symbol } of symbols) claims.tree(symbol.docs, symbol);
  for (const entry of symbols) claims.groupings(entry);
  for (const entry of symbols) entry.symbol.aliases = claims.aliases(entry, entry.symbol.aliases ?? []);
  // A top-level symbol gets the plain name before any member does.
  for (const entry of symbols.toSorted((a, b) => a.parents.length - b.parents.length)) {
    if (!/\s/.test(entry.symbol.name))
      entry.symbol.aliases?.push(...claims.aliases(entry, [entry.symbol.name]));
  }
}

interface Placed {
  symbol: ApiSymbol;
  parents: ApiSymbol[];
}

function withParents(symbols: ApiSymbol[], parents: ApiSymbol[]): Placed[] {
  return symbols.flatMap((symbol) => [
    { symbol, parents },
    ...withParents(symbol.members ?? [], [...parents, symbol]),
  ]);
}

class Claims {
  readonly anchors = new Map<string, Anchor>();
  readonly #lastSuffix = new Map<string, number>();
  readonly #file: SourceFile;
  readonly #report: (finding: Finding) => void;

  constructor(file: SourceFile, report: (finding: Finding) => void) {
    this.#file = file;
    this.#report = report;
  }

  symbol(entry: Placed): void {
    entry.symbol.anchor = this.#freeId(entry.symbol.anchor);
    this.#forSymbol(entry.symbol.anchor, 'symbol', entry);
  }

  groupings(entry: Placed): void {
    const { groupAnchor, section, span } = entry.symbol;
    if (groupAnchor) this.#forSymbol(groupAnchor, 'group', entry);
    if (!section || entry.parents.length > 0) return;
    for (const id of [section.anchor, ...(section.aliases ?? [])]) {
      if (!this.anchors.has(id))
        this.anchors.set(id, { id, kind: 'section', text: section.title, names: [], span });
    }
  }

  /** Returns the ids that were still free. */
  aliases(entry: Placed, ids: string[]): string[] {
    return ids.filter((id) => this.#forSymbol(id, 'alias', entry));
  }

  tree(tree: Root, symbol?: ApiSymbol): void {
    eachElement(tree, (node) => {
      const wanted = node.properties.id;
      if (typeof wanted !== 'string' || !wanted) return;
      const info = node.data?.anchor;
      const span = info?.span ?? symbol?.span ?? this.#file.span(0);
      if (info?.explicit) this.#reportIfTaken(wanted, span);
      const id = this.#freeId(wanted);
      node.properties.id = id;
      this.anchors.set(id, { id, span, symbol, ...describe(node) });
    });
  }

  #forSymbol(id: string, kind: Anchor['kind'], { symbol, parents }: Placed): boolean {
    if (this.anchors.has(id)) return false;
    this.anchors.set(id, { id, kind, text: symbol.name, names: [], span: symbol.span, symbol, parents });
    return true;
  }

  #freeId(wanted: string): string {
    let id = wanted;
    let suffix = this.#lastSuffix.get(wanted) ?? 0;
    while (this.anchors.has(id)) id = `${wanted}-${++suffix}`;
    if (suffix) this.#lastSuffix.set(wanted, suffix);
    return id;
  }

  #reportIfTaken(id: string, span: Span): void {
    const first = this.anchors.get(id);
    if (!first) return;
    const { file, line } = locate(first.span);
    this.#report({
      code: 'duplicate-anchor',
      message: `The anchor "${id}" is already defined at ${file}:${line}, and links lead there.`,
      hint: 'Rename one of the two.',
      span,
      target: id,
    });
  }
}

function describe(node: Element): Pick<Anchor, 'kind' | 'text' | 'names' | 'depth'> {
  const info = node.data?.anchor;
  const names = info?.names ?? [];
  const depth = headingDepth(node);
  if (info?.isAlias) return { kind: 'alias', text: info.text ?? '', names };
  if (!depth && !info?.term) return { kind: 'label', text: info?.text ?? names[0] ?? '', names };
  const text = oneLine(plainText(node));
  if (depth) return { kind: 'heading', text: info?.text ?? text, names: [text, ...names], depth };
  return { kind: 'term', text, names: [text, ...names] };
}
