import type * as TypeDoc from 'typedoc';
import type { TypeScript as ts } from 'typedoc';
import { aliased } from '../targets.ts';
import { keyOfSymbol, mayHide, type Origin } from './conversion.ts';

const kindsByFlag = [
  ['Class', 'Class'],
  ['Interface', 'Interface'],
  ['TypeAlias', 'TypeAlias'],
  ['Enum', 'Enum'],
  ['EnumMember', 'EnumMember'],
  ['Function', 'Function'],
  ['Method', 'Method'],
  ['Constructor', 'Constructor'],
  ['Accessor', 'Accessor'],
  ['Variable', 'Variable'],
  ['Property', 'Property'],
  ['Module', 'Namespace'],
] as const;

/** Lists symbols from their syntax alone, without asking the checker for a type. */
export class AsWritten {
  readonly #typedoc: typeof TypeDoc;
  readonly #origins: Map<TypeDoc.Reflection, Origin>;

  constructor(typedoc: typeof TypeDoc, origins: Map<TypeDoc.Reflection, Origin>) {
    this.#typedoc = typedoc;
    this.#origins = origins;
  }

  /** Adds a symbol to the context's scope, once for each thing that it is declared as. */
  add(symbol: ts.Symbol, context: TypeDoc.Context): void {
    const { ReflectionFlag, ReflectionKind, TypeScript: compiler } = this.#typedoc;
    const { SymbolFlags } = compiler;
    const nodes = symbol.declarations ?? [];
    if (nodes.length === 0 || nodes.some((node) => this.#isHidden(node))) return;
    // An interface of a class's name only adds to the class.
    const flags = symbol.flags & ~(symbol.flags & SymbolFlags.Class ? SymbolFlags.Interface : 0);
    for (const [flag, kind] of kindsByFlag.filter(([flag]) => flags & SymbolFlags[flag])) {
      const exported = this.#exportOf(symbol, context);
      const name = flag === 'Constructor' ? 'constructor' : undefined;
      const reflection = context.createDeclarationReflection(ReflectionKind[kind], symbol, exported, name);
      reflection.setFlag(ReflectionFlag.Optional, !!(flags & SymbolFlags.Optional));
      const key = keyOfSymbol(context.createSymbolId(symbol));
      this.#origins.set(reflection, { nodes, key, isAsWritten: true });
      if (/Function|Method|Constructor|Accessor/.test(flag)) this.#addSignatures(reflection, nodes);
      else this.#addMembers(symbol, flag, context.withScope(reflection));
    }
  }

  #addMembers(symbol: ts.Symbol, flag: string, scope: TypeDoc.Context): void {
    const { SymbolFlags } = this.#typedoc.TypeScript;
    if (flag === 'Module') {
      for (const member of scope.checker.getExportsOfModule(symbol))
        if (member.flags & SymbolFlags.ModuleMember) scope.converter.convertSymbol(scope, member);
    } else if (/Class|Interface|Enum$/.test(flag)) {
      const wanted = SymbolFlags.ClassMember | SymbolFlags.Constructor | SymbolFlags.EnumMember;
      for (const table of [symbol.members, symbol.exports])
        table?.forEach((member) => void (member.flags & wanted && this.add(member, scope)));
    }
  }

  #addSignatures(reflection: TypeDoc.DeclarationReflection, nodes: ts.Node[]): void {
    const { ReflectionKind, SignatureReflection, TypeScript: compiler } = this.#typedoc;
    const routines = nodes.filter(compiler.isFunctionLike);
    const overloads = routines.filter((node) => !('body' in node && node.body));
    const isAccessor = reflection.kindOf(ReflectionKind.Accessor);
    for (const node of overloads.length > 0 && !isAccessor ? overloads : routines) {
      const signature = new SignatureReflection(reflection.name, ReflectionKind.CallSignature, reflection);
      reflection.project.registerReflection(signature, undefined, undefined);
      this.#origins.set(signature, { nodes: [node], isAsWritten: true });
      if (compiler.isGetAccessor(node)) reflection.getSignature = signature;
      else if (compiler.isSetAccessor(node)) reflection.setSignature = signature;
      else reflection.signatures = [...(reflection.signatures ?? []), signature];
    }
  }

  /** The export that gives a symbol another name in this scope, as `export { brew as make }` does. */
  #exportOf(symbol: ts.Symbol, context: TypeDoc.Context): ts.Symbol | undefined {
    const { checker, scope } = context;
    const { ReflectionKind, TypeScript: compiler } = this.#typedoc;
    const module = scope.kindOf(ReflectionKind.SomeModule) && context.getSymbolFromReflection(scope);
    if (!module || checker.tryGetMemberInModuleExports(symbol.name, module) === symbol) return undefined;
    return checker.getExportsOfModule(module).find((each) => aliased(each, checker, compiler) === symbol);
  }

  #isHidden(node: ts.Declaration): boolean {
    const compiler = this.#typedoc.TypeScript;
    const name = compiler.getNameOfDeclaration(node);
    return (
      !!(compiler.getCombinedModifierFlags(node) & compiler.ModifierFlags.Private) ||
      (!!name && compiler.isPrivateIdentifier(name)) ||
      compiler.getJSDocCommentsAndTags(node).some((comment) => mayHide(comment.getText()))
    );
  }
}
