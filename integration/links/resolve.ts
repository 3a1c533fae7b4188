import type { Reference, TypeTarget } from '../model/reference.ts';
import { linkToDefinition } from './link-to.ts';
import type { Definition, LinkedPage, Resolution } from './linked.ts';
import { resolveFile } from './resolve-file.ts';
import { resolveName, type Standpoint } from './resolve-name.ts';
import { resolveUrl } from './resolve-url.ts';
import type { Scope } from './scope.ts';

export function resolveReference(reference: Reference, from: Standpoint, scope: Scope): Resolution {
  const { target } = reference;
  switch (target.kind) {
    case 'url':
      return resolveUrl(target.url, reference, from.page, scope);
    case 'file':
      return resolveFile(target.path, target.fragment ?? '', reference, scope);
    case 'name':
      return resolveName(target.name, from, scope);
    case 'type':
      return resolveType(target, from.page, scope);
  }
}

/** A type that is not documented is no finding: the compiler has checked that it exists. */
function resolveType({ name, module }: TypeTarget, page: LinkedPage, { symbolIndex }: Scope): Resolution {
  const key = symbolIndex.namingOf(page).key(name);
  const isType = ({ symbol }: Definition): boolean => !!symbol.isType;
  const own = symbolIndex.declaredIn(page, key).filter(isType);
  const definition =
    own.find(({ parents }) => parents.at(-1)?.name === module) ??
    symbolIndex.importedInto(page, key, module).find(isType) ??
    (module ? undefined : own[0]);
  return definition ? { link: linkToDefinition(definition) } : {};
}
