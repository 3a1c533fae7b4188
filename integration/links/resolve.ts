import type { Reference, TypeTarget } from '../model/reference.ts';
import type { LinkContext } from './context.ts';
import { linkToDefinition } from './link-to.ts';
import type { Definition, LinkedPage, Resolution } from './linked.ts';
import { resolveFile } from './resolve-file.ts';
import { resolveName, type Standpoint } from './resolve-name.ts';
import { resolveUrl } from './resolve-url.ts';

export function resolveReference(reference: Reference, from: Standpoint, context: LinkContext): Resolution {
  const { target } = reference;
  switch (target.kind) {
    case 'url':
      return resolveUrl(target.url, reference, from.page, context);
    case 'file':
      return resolveFile(target.path, target.fragment ?? '', reference, context);
    case 'name':
      return resolveName(target.name, from, context);
    case 'type':
      return resolveType(target, from.page, context);
  }
}

/** A type that is not documented is no finding: the compiler has checked that it exists. */
function resolveType(
  { name, module }: TypeTarget,
  page: LinkedPage,
  { symbolIndex }: LinkContext,
): Resolution {
  const key = symbolIndex.namingOf(page).key(name);
  const isType = ({ symbol }: Definition): boolean => !!symbol.isType;
  const own = symbolIndex.declaredIn(page, key).filter(isType);
  const definition =
    own.find(({ parents }) => parents.at(-1)?.name === module) ??
    symbolIndex.importedInto(page, key, module).find(isType) ??
    (module ? undefined : own[0]);
  return definition ? { link: linkToDefinition(definition) } : {};
}
