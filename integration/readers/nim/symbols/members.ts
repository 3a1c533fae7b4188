import { groupBy } from '../../../base/collections.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { type BranchPath, caseBranches, liveBranches } from '../module/branches.ts';
import type { PublicSymbol } from '../module/public-symbols.ts';
import { always } from '../module/truth.ts';
import type { Binding, DeclaredName } from '../syntax/bindings.ts';
import type { FieldChoice, TypeDefinition, TypePart } from '../syntax/declarations.ts';
import { commentItem } from '../syntax/documentation.ts';
import { keyOf, nameOf, show, spanOf } from '../syntax/tokens.ts';
import { badgesOf } from './badges.ts';
import type { Comments } from './comments.ts';
import type { IsLinkable } from './printer.ts';
import { exceptGenerics, memberSignature, publicNames } from './signatures.ts';
import { conditionsOf, mergeDocs, type Variant } from './variants.ts';

interface Member extends Variant {
  name: DeclaredName;
  binding: Binding;
  type: TypeDefinition;
}

/** The public fields or the values of a type, from all its declarations. */
export function membersOf(
  symbol: PublicSymbol,
  anchor: string,
  comments: Comments,
  isLinkable: IsLinkable,
): ApiSymbol[] {
  const { declaration: main } = symbol.main;
  if (main.is !== 'type') return [];
  const linkable = exceptGenerics(main.generics, isLinkable);
  const found = symbol.all.flatMap(({ declaration, path }) =>
    declaration.is === 'type' ? collect(declaration.parts, declaration, path) : [],
  );
  const inherited = new Set(conditionsOf(symbol.all));
  return [...groupBy(found, ({ name }) => keyOf(name.token)).values()].map((variants) => {
    const { name, binding, type } = variants[0] as Member;
    const conditions = conditionsOf(variants)?.filter((condition) => !inherited.has(condition));
    const isValue = type.form === 'enum';
    return {
      name: nameOf(name.token),
      kind: isValue ? 'enum value' : 'field',
      anchor: `${anchor}.${nameOf(name.token)}`,
      span: spanOf(name.token),
      signature: memberSignature(name, binding, linkable),
      shape: { result: isValue ? nameOf(type.name.token) : show(binding.type) || undefined },
      docs: comments.treeFor(mergeDocs(variants)),
      conditions: conditions?.length ? conditions : undefined,
      ...badgesOf(name.pragmas),
    };
  });
}

function collect(parts: readonly TypePart[], type: TypeDefinition, path: BranchPath): Member[] {
  return parts.flatMap((part) => {
    if (part.is === 'choice') return collectChoice(part, type, path);
    const { binding } = part;
    const docs = part.comments.map(commentItem);
    return publicNames(binding, type).map((name) => ({ name, binding, type, path, docs }));
  });
}

function collectChoice(
  { selector, branches }: FieldChoice,
  type: TypeDefinition,
  path: BranchPath,
): Member[] {
  const own = selector ? collect([selector], type, path) : [];
  const live = selector
    ? caseBranches(branches, own[0]?.name.token.text ?? '_')
    : liveBranches(branches, always);
  return [
    ...own,
    ...live.flatMap(({ parts, branch }) => collect(parts, type, branch ? [...path, branch] : path)),
  ];
}

/** The names of the fields that have no star. */
export function privateFields(parts: readonly TypePart[]): string[] {
  return parts.flatMap((part) => {
    if (part.is === 'fields')
      return part.binding.names.flatMap((name) => (name.exported ? [] : nameOf(name.token)));
    return privateFields([
      ...(part.selector ? [part.selector] : []),
      ...part.branches.flatMap(({ parts }) => parts),
    ]);
  });
}
