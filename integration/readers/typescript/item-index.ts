import type * as TypeDoc from 'typedoc';
import type { DeclarationReflection, ReferenceType, Reflection, TypeScript as ts } from 'typedoc';
import { append, remember } from '../../base/collections.ts';
import type { SourceFile } from '../../model/source-file.ts';
import { keyOfSymbol, type Origin } from './conversion/conversion.ts';
import type { Converted } from './conversion/convert-all.ts';
import { type Item, ItemLister, kindOf } from './items.ts';
import { isTypeKind } from './kinds.ts';

/** Gives the items of each page their anchors, so that any page can link to any item. */
export class ItemIndex {
  readonly #typedoc: typeof TypeDoc;
  readonly #origins = new Map<Reflection, Origin>();
  /** What the pages list, by the key of its symbol. A name may be both a type and a value. */
  readonly #byKey = new Map<string | undefined, Reflection[]>();
  readonly #types = new Set<ts.Node>();
  readonly #pages = new Map<string, Item[]>();
  readonly #byNode = new Map<ts.Node, Item[]>();
  readonly #byReflection = new Map<Reflection, Item>();
  readonly #byDeclarations = new Map<readonly ts.Node[], Item[]>();

  constructor(
    typedoc: typeof TypeDoc,
    files: Map<ts.SourceFile, SourceFile>,
    { entryPoints, conversions }: Converted,
  ) {
    this.#typedoc = typedoc;
    for (const { origins } of conversions.values()) this.#note(origins);
    const targetOf = this.targetOf.bind(this);
    const lister = new ItemLister(typedoc, {
      files,
      entryPoints,
      origins: this.#origins,
      types: this.#types,
      targetOf,
    });
    for (const { module } of conversions.values()) if (module) this.#add(module, lister.list(module));
  }

  #note(origins: Map<Reflection, Origin>): void {
    const { isClassLike, isInterfaceDeclaration, isTypeAliasDeclaration } = this.#typedoc.TypeScript;
    for (const [reflection, origin] of origins) {
      this.#origins.set(reflection, origin);
      if (origin.isStandIn || reflection.isReference()) continue;
      // The type of `const make = brew` has the symbol of `brew` too, but is of no kind that is listed.
      if (origin.key && kindOf(reflection, this.#typedoc)) append(this.#byKey, origin.key, reflection);
      for (const node of origin.nodes) {
        if (isClassLike(node) || isInterfaceDeclaration(node) || isTypeAliasDeclaration(node))
          this.#types.add(node);
      }
    }
  }

  #add(module: DeclarationReflection, items: Item[]): void {
    this.#pages.set(module.name, items);
    const isModule = !!this.#origins.get(module)?.nodes.length;
    // When names clash, a type gets the plain anchor, and a re-export comes last.
    const rank = ({ kind }: Item): number => Number(kind === 'alias') - Number(isTypeKind(kind));
    this.#assignAnchors(
      items.toSorted((a, b) => rank(a) - rank(b)),
      '',
      new Map(),
      isModule,
    );
  }

  itemsOf(page: string): Item[] {
    return this.#pages.get(page) ?? [];
  }

  /** The items that document any of a symbol's declarations, of which an overloaded function may have thousands. */
  declaredByAny(nodes: readonly ts.Node[]): Item[] {
    return remember(this.#byDeclarations, nodes, () => [
      ...new Set(nodes.flatMap((node) => this.declaredBy(node))),
    ]);
  }

  /** The items that document a declaration. */
  declaredBy(node: ts.Node): Item[] {
    return this.#byNode.get(node) ?? [];
  }

  itemFor(reflection: Reflection | undefined): Item | undefined {
    return reflection && this.#byReflection.get(reflection);
  }

  /** What a re-export stands for, on whichever page. */
  targetOf(reflection: Reflection): Reflection | undefined {
    const target = reflection.isReference() ? reflection.tryGetTargetReflectionDeep() : undefined;
    const origin = target && this.#origins.get(target);
    return origin?.isStandIn ? this.#byKey.get(origin.key)?.[0] : target;
  }

  /** The item that a name in an inferred type stands for. */
  mentionedBy({ reflection, symbolId, preferValues }: ReferenceType): Item | undefined {
    const key = reflection ? this.#origins.get(reflection)?.key : symbolId && keyOfSymbol(symbolId);
    const items = (this.#byKey.get(key) ?? []).flatMap((each) => this.itemFor(each) ?? []);
    const isMeant = ({ kind }: Item): boolean =>
      preferValues ? !/^(interface|type)$/.test(kind) : isTypeKind(kind);
    return items.find(isMeant) ?? items[0];
  }

  /** Assigns anchors. A script's items are not linkable, because a script may get no page. */
  #assignAnchors(items: Item[], prefix: string, taken: Map<string, number>, isLinkable: boolean): void {
    for (const item of items) {
      const id = prefix + item.name.replace(/\s+/g, '_');
      const count = (taken.get(id) ?? 0) + 1;
      taken.set(id, count);
      item.anchor = count > 1 ? `${id}-${count}` : id;
      if (item.signature && (item.reflection.signatures?.length ?? 0) > 1)
        item.groupAnchor = `${id}-overloads`;
      if (isLinkable && item.kind !== 'alias') this.#index(item);
      this.#assignAnchors(item.members, `${item.anchor}.`, taken, isLinkable);
    }
  }

  #index(item: Item): void {
    if (item.signature) this.#byReflection.set(item.signature, item);
    if (this.#byReflection.has(item.reflection)) return;
    this.#byReflection.set(item.reflection, item);
    for (const node of item.declarations) append(this.#byNode, node, item);
  }
}
