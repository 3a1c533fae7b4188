import type * as TypeDoc from 'typedoc';
import type {
  DeclarationReflection,
  Reflection,
  SignatureReflection,
  SomeType,
  TypeScript as ts,
} from 'typedoc';
import { compareText } from '../../base/collections.ts';
import type { SourceFile } from '../../model/source-file.ts';
import type { Origin } from './conversion/conversion.ts';
import type { Converted } from './conversion/convert-all.ts';
import { type Kind, kindNames } from './kinds.ts';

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

/** What is known of all modules together. */
interface Known {
  files: ReadonlyMap<ts.SourceFile, SourceFile>;
  entryPoints: Converted['entryPoints'];
  origins: ReadonlyMap<Reflection, Origin>;
  /** The declarations of the classes, interfaces and type aliases that are listed. */
  types: ReadonlySet<ts.Node>;
  targetOf(reflection: Reflection): Reflection | undefined;
}

const kindsByName = new Map<string, Kind>(Object.entries(kindNames));

export function kindOf({ kind }: Reflection, { ReflectionKind }: typeof TypeDoc): Kind | undefined {
  return kindsByName.get(ReflectionKind[kind]);
}

/** Decides what a module's page lists. The items have no anchors yet. */
export class ItemLister {
  readonly #typedoc: typeof TypeDoc;
  readonly #known: Known;

  constructor(typedoc: typeof TypeDoc, known: Known) {
    this.#typedoc = typedoc;
    this.#known = known;
  }

  list({ children = [], name }: DeclarationReflection): Item[] {
    return inSourceOrder(children.flatMap((child) => this.#items(child, name)));
  }

  #items(reflection: DeclarationReflection, page: string): Item[] {
    const kind = kindOf(reflection, this.#typedoc);
    const { nodes = [], isAsWritten } = this.#known.origins.get(reflection) ?? {};
    const checker = this.#known.entryPoints.get(page)?.program.getTypeChecker();
    const declarations = nodes.filter((node) => this.#known.files.has(node.getSourceFile()));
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
    if (kind === 'alias') return this.#known.targetOf(reflection) ? [item] : [];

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
    const node = signature && this.#known.origins.get(signature)?.nodes[0];
    if (!node || !this.#known.files.has(node.getSourceFile())) return [];
    const types = [...(signature.parameters ?? []).map(({ type }) => type), signature.type];
    return [{ ...item, signature, node, members: this.#describedFields(types, node, item.page) }];
  }

  #members(owner: Item, isRoutine: boolean): Item[] {
    const { children = [], signatures = [], indexSignatures = [], type } = owner.reflection;
    const nameless = [...(isRoutine ? [] : signatures), ...indexSignatures].flatMap((signature) => {
      const kind = kindOf(signature, this.#typedoc) ?? 'call signature';
      return this.#overload({ ...owner, kind, name: kind, declarations: [] }, signature);
    });
    const named = children.flatMap((child) => this.#items(child, owner.page));
    const listed = [...nameless, ...named].filter((member) => !this.#isListedInBase(member, owner));
    return inSourceOrder([...listed, ...this.#describedFields([type], owner.node, owner.page)]);
  }

  /** Whether a member is inherited from a type that is documented, and so is already listed there. */
  #isListedInBase({ node }: Item, owner: Item): boolean {
    if (owner.kind !== 'class' && owner.kind !== 'interface') return false;
    const holder = this.#typedoc.TypeScript.findAncestor(node.parent, (parent) =>
      this.#known.types.has(parent),
    );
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
}

function inSourceOrder(items: Item[]): Item[] {
  const fileOf = ({ node }: Item): string => node.getSourceFile().fileName;
  return items.sort((a, b) => compareText(fileOf(a), fileOf(b)) || a.node.pos - b.node.pos);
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
