import type * as TypeDoc from 'typedoc';
import type {
  DeclarationReflection,
  ReferenceType,
  Reflection,
  SignatureReflection,
  SomeType,
  TypeScript as ts,
} from 'typedoc';
import { append, compareText, remember } from '../../base/collections.ts';
import type { SourceFile } from '../../model/source-file.ts';
import { keyOfSymbol, type Origin } from './conversion/conversion.ts';
import type { Converted } from './conversion/convert-all.ts';
import { isTypeKind, type Kind, kindNames } from './kinds.ts';

/** A declaration, or one overload of it, with its page and its anchor. */
export interface Item {
  name: string;
  kind: Kind;
  /** The path of the file whose page lists it. */
  page: string;
  anchor: string;
  groupAnchor?: string;
  reflection: DeclarationReflection;
  signature?: SignatureReflection;
  /** The overload's own declaration, if it is one. */
  node: ts.Node;
  /** All declarations of its name, such as an overloaded function's implementation. */
  declarations: ts.Node[];
  checker: ts.TypeChecker;
  /** Its types took too long to work out, so the checker must not be asked for them. */
  isAsWritten?: boolean;
  members: Item[];
}

const kindsByName = new Map<string, Kind>(Object.entries(kindNames));

/** Decides what each page lists, and under which anchors, so that any page can link to any item. */
export class ItemIndex {
  readonly #typedoc: typeof TypeDoc;
  readonly #files: Map<ts.SourceFile, SourceFile>;
  readonly #entryPoints: Converted['entryPoints'];
  readonly #origins = new Map<Reflection, Origin>();
  /** What the pages list, by the key of its symbol. A name may be both a type and a value. */
  readonly #byKey = new Map<string | undefined, Reflection[]>();
  /** The declarations of the classes, interfaces and type aliases that are listed. */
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
    this.#files = files;
    this.#entryPoints = entryPoints;
    for (const { origins } of conversions.values()) this.#note(origins);
    for (const { module } of conversions.values()) if (module) this.#list(module);
  }

  #note(origins: Map<Reflection, Origin>): void {
    const { isClassLike, isInterfaceDeclaration, isTypeAliasDeclaration } = this.#typedoc.TypeScript;
    for (const [reflection, origin] of origins) {
      this.#origins.set(reflection, origin);
      if (origin.isStandIn || reflection.isReference()) continue;
      // The type of `const make = brew` has the symbol of `brew` too, but is of no kind that is listed.
      if (origin.key && this.#kindOf(reflection)) append(this.#byKey, origin.key, reflection);
      for (const node of origin.nodes) {
        if (isClassLike(node) || isInterfaceDeclaration(node) || isTypeAliasDeclaration(node))
          this.#types.add(node);
      }
    }
  }

  #list(module: DeclarationReflection): void {
    const items = this.#inSourceOrder(
      (module.children ?? []).flatMap((child) => this.#items(child, module.name)),
    );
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

  #items(reflection: DeclarationReflection, page: string): Item[] {
    const kind = this.#kindOf(reflection);
    const { nodes = [], isAsWritten } = this.#origins.get(reflection) ?? {};
    const checker = this.#entryPoints.get(page)?.program.getTypeChecker();
    const declarations = nodes.filter((node) => this.#files.has(node.getSourceFile()));
    const node = this.#declarationOf(kind, declarations);
    if (!kind || !checker || !node) return [];
    const name = this.#nameOf(reflection, node);
    const item: Item = {
      name,
      kind,
      page,
      anchor: '',
      reflection,
      node,
      declarations,
      checker,
      isAsWritten,
      members: [],
    };
    // What it stands for may be hidden.
    if (kind === 'alias') return this.targetOf(reflection) ? [item] : [];

    const signatures = [reflection.getSignature, reflection.setSignature, ...(reflection.signatures ?? [])];
    const isRoutine = ['function', 'method', 'constructor', 'accessor'].includes(kind);
    const overloads = isRoutine ? signatures.flatMap((signature) => this.#overload(item, signature)) : [];
    // A class that declares no constructor has one all the same.
    if (kind === 'constructor' && overloads.length === 0) return [];
    const [first = item] = overloads;
    first.members.push(...this.#members(item, isRoutine));
    return overloads.length > 0 ? overloads : [item];
  }

  #overload(item: Item, signature: SignatureReflection | undefined): Item[] {
    const node = signature && this.#origins.get(signature)?.nodes[0];
    if (!node || !this.#files.has(node.getSourceFile())) return [];
    const types = [...(signature.parameters ?? []).map(({ type }) => type), signature.type];
    return [{ ...item, signature, node, members: this.#describedFields(types, node, item.page) }];
  }

  #members(owner: Item, isRoutine: boolean): Item[] {
    const { children = [], signatures = [], indexSignatures = [], type } = owner.reflection;
    const nameless = [...(isRoutine ? [] : signatures), ...indexSignatures].flatMap((signature) => {
      const kind = this.#kindOf(signature) ?? 'call signature';
      return this.#overload({ ...owner, kind, name: kind, declarations: [] }, signature);
    });
    const named = children.flatMap((child) => this.#items(child, owner.page));
    const listed = [...nameless, ...named].filter((member) => !this.#isListedInBase(member, owner));
    return this.#inSourceOrder([...listed, ...this.#describedFields([type], owner.node, owner.page)]);
  }

  /** Whether a member is inherited from a type that is documented, and so is already listed there. */
  #isListedInBase({ node }: Item, owner: Item): boolean {
    if (owner.kind !== 'class' && owner.kind !== 'interface') return false;
    const holder = this.#typedoc.TypeScript.findAncestor(node.parent, (parent) => this.#types.has(parent));
    return holder !== undefined && !owner.declarations.includes(holder);
  }

  /** The fields of the object types written within a declaration, if any of them has a comment. */
  #describedFields(types: (SomeType | undefined)[], within: ts.Node, page: string): Item[] {
    const items = types
      .flatMap(fieldsIn)
      .flatMap((field) => this.#items(field, page))
      .filter(({ node }) => this.#typedoc.TypeScript.findAncestor(node, (parent) => parent === within));
    const isDescribed = ({ reflection, signature }: Item): boolean =>
      !!(reflection.comment ?? signature?.comment);
    return items.some(isDescribed) ? items : [];
  }

  #kindOf({ kind }: Reflection): Kind | undefined {
    return kindsByName.get(this.#typedoc.ReflectionKind[kind]);
  }

  /** One name may be declared as several things, such as a type and a constant. */
  #declarationOf(kind: Kind | undefined, declarations: ts.Node[]): ts.Node | undefined {
    const compiler = this.#typedoc.TypeScript;
    const isOfKind = new Map<Kind | undefined, (node: ts.Node) => boolean>([
      ['class', compiler.isClassLike],
      ['interface', compiler.isInterfaceDeclaration],
      ['type', compiler.isTypeAliasDeclaration],
      ['enum', compiler.isEnumDeclaration],
      ['namespace', compiler.isModuleDeclaration],
      ['variable', compiler.isVariableDeclaration],
    ]).get(kind);
    return (isOfKind && declarations.find(isOfKind)) ?? declarations[0];
  }

  #nameOf(reflection: DeclarationReflection, node: ts.Node): string {
    const { getNameOfDeclaration, isComputedPropertyName } = this.#typedoc.TypeScript;
    const declared = getNameOfDeclaration(node as ts.Declaration);
    const isNameless = ['default', 'export='].includes(reflection.name) && !reflection.isReference();
    return declared && (isNameless || isComputedPropertyName(declared))
      ? declared.getText()
      : reflection.name;
  }

  #inSourceOrder(items: Item[]): Item[] {
    const fileOf = ({ node }: Item): string => node.getSourceFile().fileName;
    return items.sort((a, b) => compareText(fileOf(a), fileOf(b)) || a.node.pos - b.node.pos);
  }
}

function fieldsIn(type: SomeType | undefined): DeclarationReflection[] {
  switch (type?.type) {
    case 'reflection':
      return type.declaration.children ?? [];
    case 'union':
    case 'intersection':
      return type.types.flatMap(fieldsIn);
    case 'array':
      return fieldsIn(type.elementType);
    case 'reference':
      return (type.typeArguments ?? []).flatMap(fieldsIn);
    default:
      return [];
  }
}
