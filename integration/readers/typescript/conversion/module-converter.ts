import type * as TypeDoc from 'typedoc';
import type { TypeScript as ts } from 'typedoc';
import { AsWritten } from './as-written.ts';
import { type Conversion, keyOfSymbol, mayHide } from './conversion.ts';
import type { Homes } from './homes.ts';
import { limitTypeSize } from './type-budget.ts';

const options: TypeDoc.TypeDocOptions = {
  alwaysCreateEntryPointModule: true,
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludePrivate: true,
  logLevel: 'None',
  readme: 'none',
};

/** What decides, for each of docmoor's converters, whether it passes over a symbol. */
const gates = new WeakMap<TypeDoc.Converter, (symbol: ts.Symbol, context: TypeDoc.Context) => boolean>();
const gated = new WeakSet<object>();

/** Has TypeDoc convert one module at a time, so that the result for one can be kept when another changes. */
export class ModuleConverter {
  /** The declaration that is being converted, and the time at which that began. */
  current: { node: ts.Node; since: number } | undefined;
  readonly #typedoc: typeof TypeDoc;
  readonly #converter: TypeDoc.Converter;
  #homes: Homes = new Map();
  #page = '';
  #conversion: Conversion = { origins: new Map(), homes: new Map(), stalled: [] };

  static async start(typedoc: typeof TypeDoc, externalPattern: string[]): Promise<ModuleConverter> {
    // With no option readers and no plugins, nothing of the project's is run.
    const { converter } = await typedoc.Application.bootstrap({ ...options, externalPattern }, []);
    return new ModuleConverter(typedoc, converter);
  }

  private constructor(typedoc: typeof TypeDoc, converter: TypeDoc.Converter) {
    this.#typedoc = typedoc;
    this.#converter = converter;
    limitTypeSize(converter, typedoc);
    addGate(typedoc.Context);
    gates.set(converter, (symbol, context) => this.#passesOver(symbol, context));
    converter.on(typedoc.Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
      const symbol = context.getSymbolFromReflection(reflection);
      const key = symbol && keyOfSymbol(context.createSymbolId(symbol));
      this.#conversion.origins.set(reflection, { nodes: symbol?.declarations ?? [], key });
    });
    converter.on(typedoc.Converter.EVENT_CREATE_SIGNATURE, (_context, reflection, node) => {
      this.#conversion.origins.set(reflection, { nodes: node ? [node] : [] });
    });
  }

  /** What has `stalled` is listed as it is written. */
  convert(
    entryPoint: TypeDoc.DocumentationEntryPoint,
    homes: Homes,
    stalls: Pick<Conversion, 'stalled' | 'isAsWritten'>,
  ): Conversion {
    const conversion: Conversion = { ...stalls, origins: new Map(), homes: new Map() };
    this.#conversion = conversion;
    this.#homes = homes;
    this.#page = entryPoint.displayName;
    this.current = undefined;
    const project = this.#converter.convert([entryPoint]);
    // TypeDoc removes some reflections at the end, such as those marked `@internal`.
    for (const reflection of conversion.origins.keys())
      if (!project.getReflectionById(reflection.id)) conversion.origins.delete(reflection);
    conversion.module = project.children?.[0];
    // It has renamed the module after its `@module` tag.
    if (conversion.module) conversion.module.name = this.#page;
    return conversion;
  }

  #passesOver(symbol: ts.Symbol, context: TypeDoc.Context): boolean {
    const { ReflectionKind } = this.#typedoc;
    const [node] = symbol.declarations ?? [];
    const isExport = context.scope.kindOf(ReflectionKind.SomeModule);
    if (!node || !(isExport || context.scope.kindOf(ReflectionKind.ClassOrInterface))) return false;
    if (isExport) {
      if (context.getReflectionFromSymbol(symbol)?.parent?.kindOf(ReflectionKind.SomeModule)) return false;
      const home = this.#homeOf(node) ?? this.#page;
      if (home !== this.#page) return this.#addStandIn(symbol, home, context);
    } else if (symbol.declarations?.every((each) => this.#isListedInBase(each, context))) return true;

    const { stalled, isAsWritten, origins } = this.#conversion;
    this.current = { node, since: performance.now() };
    if (!isAsWritten && !stalled.includes(node)) return false;
    new AsWritten(this.#typedoc, origins).add(symbol, context);
    return true;
  }

  #homeOf(node: ts.Node): string | undefined {
    const home = this.#homes.get(node);
    this.#conversion.homes.set(node, home);
    return home;
  }

  /** TypeDoc takes the symbol for one that it has converted in another module, and goes on to refer to it. */
  #addStandIn(symbol: ts.Symbol, home: string, context: TypeDoc.Context): false {
    const { DeclarationReflection, ReflectionKind } = this.#typedoc;
    const elsewhere = new DeclarationReflection(home, ReflectionKind.Module, context.project);
    const standIn = new DeclarationReflection(symbol.name, ReflectionKind.Variable, elsewhere);
    context.registerReflection(standIn, symbol);
    const key = keyOfSymbol(context.createSymbolId(symbol));
    this.#conversion.origins.set(standIn, { nodes: symbol.declarations ?? [], key, isStandIn: true });
    return false;
  }

  /**
   * Whether a member is inherited from a type that is sure to be listed. Such members can be most of the work,
   * and would only be dropped. The item index drops those of which this cannot tell.
   */
  #isListedInBase({ parent: holder }: ts.Node, context: TypeDoc.Context): boolean {
    const compiler = this.#typedoc.TypeScript;
    if (!compiler.isInterfaceDeclaration(holder) && !compiler.isClassDeclaration(holder)) return false;
    if (context.getSymbolFromReflection(context.scope)?.declarations?.includes(holder)) return false;
    const file = holder.parent;
    const isExported = compiler.getCombinedModifierFlags(holder) & compiler.ModifierFlags.Export;
    if (!isExported || !compiler.isSourceFile(file) || !this.#homeOf(file)) return false;
    return ![file, holder].some((each) => mayHide(file.text.slice(each.pos, each.getStart(file))));
  }
}

/** TypeDoc asks before it converts any symbol, but tells the converter nothing of where the symbol is to go. */
function addGate({ prototype }: typeof TypeDoc.Context): void {
  if (gated.has(prototype)) return;
  gated.add(prototype);
  const { shouldIgnore } = prototype;
  prototype.shouldIgnore = function (symbol): boolean {
    return shouldIgnore.call(this, symbol) || !!gates.get(this.converter)?.(symbol, this);
  };
}
