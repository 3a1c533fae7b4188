import type * as TypeDoc from 'typedoc';

/** How many parts of a type are converted for one declaration. The rest is shown as `...`. */
const typeParts = 500;

/**
 * An inferred type can be exponentially larger than its source, and TypeDoc bounds only its depth.
 * It reads that bound before converting each part, so a getter that counts reads can bound the size.
 */
export function limitTypeSize(
  converter: TypeDoc.Converter,
  { Converter, ReflectionKind }: typeof TypeDoc,
): void {
  const depth = converter.maxTypeConversionDepth;
  const holders = ReflectionKind.ExportContainer | ReflectionKind.ClassOrInterface;
  const seen = new Set<unknown>();
  let left = typeParts;
  Object.defineProperty(converter, 'maxTypeConversionDepth', { get: () => (left-- > 0 ? depth : -1) });
  // Each declaration gets a fresh budget, but a field of an object type only the first time it is met.
  const renew = (node: unknown, isListed: boolean): void => {
    if (isListed || !seen.has(node)) left = typeParts;
    seen.add(node);
  };
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) =>
    renew(
      context.getSymbolFromReflection(reflection)?.declarations?.[0],
      !!reflection.parent?.kindOf(holders),
    ),
  );
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (_context, _signature, node) => renew(node, false));
}
