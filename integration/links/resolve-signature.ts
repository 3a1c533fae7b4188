import type { TypeTarget } from '../model/reference.ts';
import type { ApiSymbol, Parameter } from '../model/symbol.ts';
import type { LinkContext } from './context.ts';
import { linkToDefinition } from './link-to.ts';
import type { Definition, LinkedPage, Resolution } from './linked.ts';
import { heldBy, narrowed } from './namesakes.ts';
import type { SymbolIndex } from './symbol-index.ts';

/**
 * Follows a name in a signature. It is no finding if the name is not documented, or may mean several
 * symbols: the compiler has checked it. It just gets no link.
 */
export function resolveSignatureName(target: TypeTarget, page: LinkedPage, context: LinkContext): Resolution {
  const { pageIndex, symbolIndex } = context;
  const home = target.view?.from ? pageIndex.atPath(target.view.from) : page;
  const definition = home && (valueOfEnum(target, home, symbolIndex) ?? meaningOf(target, home, symbolIndex));
  return definition ? { link: linkToDefinition(definition) } : {};
}

/** In `speed: Speed = fast`, the type tells which of several values called `fast` is meant. */
function valueOfEnum(
  { name, value, view }: TypeTarget,
  page: LinkedPage,
  index: SymbolIndex,
): Definition | undefined {
  const type = value?.enum ? meaningOf({ kind: 'type', name: value.enum, view }, page, index) : undefined;
  if (!type) return undefined;
  const namesakes = index.declaredIn(type.page, index.namingOf(page).key(name));
  const naming = index.namingOf(type.page);
  const clues = (): string[][] => [[heldBy(naming.key(type.symbol.name))]];
  return narrowed(namesakes, clues, naming).find((definition) => enumOf(definition) === type.symbol);
}

function meaningOf(target: TypeTarget, page: LinkedPage, index: SymbolIndex): Definition | undefined {
  const candidates = inScope(target, page, index);
  const types = candidates.filter(({ symbol }) => symbol.isType);
  const fitting = types.length > 0 ? types : candidates.filter(({ symbol }) => fitsUse(symbol, target));
  // Another module's stand-in for an old compiler, or for JavaScript, is not what a default build means.
  const isCompiled = ({ symbol }: Definition): boolean => !symbol.skipped || !!target.view?.skipped;
  const compiled = fitting.filter(isCompiled);
  const [first, ...rivals] = compiled.length > 0 ? compiled : fitting.filter((each) => each.page === page);
  // Types of one name on one page are nested in each other's modules, and the outermost is first.
  return rivals.every((rival) => rival.symbol.isType && rival.page === first?.page) ? first : undefined;
}

/** The module's own symbols hide imported ones, except that routines overload each other. */
function inScope(target: TypeTarget, page: LinkedPage, index: SymbolIndex): Definition[] {
  const { name, module, view } = target;
  const key = index.namingOf(page).key(name);
  const isMeant = (definition: Definition): boolean => isOfKindMeant(definition, target);
  const own = view?.hidesOwn ? [] : index.declaredIn(page, key).filter(isMeant);
  const nearest = own.filter((definition) => holderOf(definition)?.name === module);
  if (nearest.some(({ symbol }) => !isRoutine(symbol) && (!symbol.skipped || view?.skipped))) return nearest;

  const values = target.value ? importedEnumValues(key, target, page, index) : [];
  const imported = [...new Set([...index.importedInto(page, key, module, view), ...values])].filter(isMeant);
  const overloads = nearest.some(({ symbol }) => isRoutine(symbol));
  const found = [...nearest, ...imported.filter(({ symbol }) => !overloads || isRoutine(symbol))];
  return found.length > 0 || module ? found : own;
}

/** An enum's values come with the enum, however that is imported. */
function importedEnumValues(
  key: string,
  { module, view }: TypeTarget,
  page: LinkedPage,
  index: SymbolIndex,
): Definition[] {
  return index.anywhere(page.reader, key).filter((definition) => {
    const type = enumOf(definition);
    const imported = type ? index.importedInto(page, index.namingOf(page).key(type.name), module, view) : [];
    return imported.some(({ symbol }) => symbol === type);
  });
}

function isOfKindMeant(definition: Definition, { value, routine }: TypeTarget): boolean {
  const { symbol } = definition;
  return symbol.isType || (!holderOf(definition) && !!(isRoutine(symbol) ? routine : value));
}

function fitsUse({ kind, shape }: ApiSymbol, { routine }: TypeTarget): boolean {
  const { kinds, argumentTypes } = routine ?? {};
  if (kinds && !kinds.includes(kind)) return false;
  return !argumentTypes || !shape?.parameters || takes(shape.parameters, argumentTypes);
}

function takes(parameters: Parameter[], argumentTypes: (string | null)[]): boolean {
  return (
    argumentTypes.length <= parameters.length &&
    parameters.every((parameter, index) =>
      index < argumentTypes.length
        ? argumentTypes[index] === null || argumentTypes[index] === parameter.type
        : parameter.default !== undefined,
    )
  );
}

function isRoutine({ shape }: ApiSymbol): boolean {
  return shape?.parameters !== undefined;
}

function enumOf({ parents }: Definition): ApiSymbol | undefined {
  const parent = parents.at(-1);
  return parent?.shape?.form === 'enum' ? parent : undefined;
}

/** The symbol whose name must qualify this one. An enum's values need no qualifier. */
function holderOf(definition: Definition): ApiSymbol | undefined {
  return definition.parents.at(enumOf(definition) ? -2 : -1);
}
