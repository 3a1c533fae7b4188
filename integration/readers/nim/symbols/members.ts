import { groupBy } from '../../../base/collections.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { type BranchPath, caseBranches, liveBranches } from '../module/branches.ts';
import type { TopLevel } from '../module/contents.ts';
import type { ListedSymbol } from '../module/listed-symbols.ts';
import { always } from '../module/truth.ts';
import type { Binding, DeclaredName } from '../syntax/bindings.ts';
import type { FieldChoice, TypeDefinition, TypePart } from '../syntax/declarations.ts';
import { commentItem, withNotes } from '../syntax/documentation.ts';
import { notesInType } from '../syntax/parameter-notes.ts';
import { isName, keyOf, nameOf, show, spanOf, type Token } from '../syntax/tokens.ts';
import { badgesOf } from './badges.ts';
import type { Comments } from './comments.ts';
import type { ModuleScope } from './module-scope.ts';
import { Scope } from './scope.ts';
import { memberSignature, ownNames } from './signatures.ts';
import { conditionsOf, mergeDocs, type Occurrence, signaturesOf } from './variants.ts';

/** What making the symbols of one module needs. */
export interface SymbolContext {
  scope: ModuleScope;
  comments: Comments;
  /** Private symbols are listed too. */
  internal: boolean;
}

/** A type's declaration, and whether it is one of the private types behind the listed one. */
interface Holder {
  topLevel: TopLevel;
  type: TypeDefinition;
  isBehind: boolean;
}

interface Member extends Occurrence {
  name: DeclaredName;
  binding: Binding;
  holder: Holder;
}

/** The fields or the values of a type, from all its declarations and from the private types behind it. */
export function membersOf(symbol: ListedSymbol, anchor: string, context: SymbolContext): ApiSymbol[] {
  const { scope, comments, internal } = context;
  const isPublic = ({ name, holder }: Member): boolean => name.exported || holder.type.form !== 'object';
  const found = holdersOf(symbol, scope)
    .flatMap((holder) => collect(holder.type.parts, holder, holder.topLevel.path, internal))
    .filter((member) => isPublic(member) || (internal && !member.holder.isBehind));
  const inherited = new Set(conditionsOf(symbol.all));
  return [...groupBy(found, ({ name }) => keyOf(name.token)).values()].map((namesakes) => {
    const occurrences = namesakes.some(isPublic) ? namesakes.filter(isPublic) : namesakes;
    const first = occurrences[0] as Member;
    const { name, binding, holder } = first;
    const conditions = conditionsOf(occurrences)?.filter((condition) => !inherited.has(condition));
    const isValue = holder.type.form === 'enum';
    return {
      name: nameOf(name.token),
      kind: isValue ? 'enum value' : 'field',
      isPrivate: isPublic(first) ? undefined : true,
      anchor: `${anchor}.${nameOf(name.token)}`,
      span: spanOf(name.token),
      ...signaturesOf(occurrences, ({ name, binding, path, holder: { topLevel, type } }) =>
        memberSignature(
          name,
          binding,
          new Scope(scope, { ...scope.placeOf(topLevel), path }).bind(ownNames(type)),
        ),
      ),
      shape: { result: isValue ? nameOf(holder.type.name.token) : show(binding.type) || undefined },
      docs: comments.treeFor(mergeDocs(occurrences)),
      conditions: conditions?.length ? conditions : undefined,
      ...badgesOf(name.pragmas),
    };
  });
}

/** Importers can use the public fields of a private `NodeObj` through `Node* = ref NodeObj` or `object of NodeObj`. */
function holdersOf({ all, isPrivate }: ListedSymbol, scope: ModuleScope): Holder[] {
  // The set grows while it is walked.
  const reached = new Set(all);
  const holders: Holder[] = [];
  for (const topLevel of reached) {
    const { declaration: type } = topLevel;
    const isBehind = holders.length >= all.length;
    if (type.is !== 'type' || (isBehind && type.form === 'enum')) continue;
    holders.push({ topLevel, type, isBehind });
    const base = isPrivate ? undefined : baseOf(type);
    const declarations = base ? scope.declarationsOf(base, scope.placeOf(topLevel)) : [];
    for (const behind of declarations) if (!behind.declaration.name.exported) reached.add(behind);
  }
  return holders;
}

/** The `Base` of `object of Base`, `ref Base`, `ptr Base[T]` or a plain `Base`. */
function baseOf({ head }: TypeDefinition): Token | undefined {
  const [name, ...rest] = head.filter(({ text }) => !['ref', 'ptr', 'object', 'of'].includes(text));
  return isName(name) && rest.every(({ text }) => text === '[') ? name : undefined;
}

function collect(parts: readonly TypePart[], holder: Holder, path: BranchPath, internal: boolean): Member[] {
  return parts.flatMap((part) => {
    if (part.is === 'choice') return collectChoice(part, holder, path, internal);
    const { binding } = part;
    const docs = withNotes(part.comments.map(commentItem), notesInType(binding.type));
    return binding.names.map((name) => ({ name, binding, holder, path, docs }));
  });
}

function collectChoice(
  { selector, branches }: FieldChoice,
  holder: Holder,
  path: BranchPath,
  internal: boolean,
): Member[] {
  const own = selector ? collect([selector], holder, path, internal) : [];
  const shown = own.find(({ name }) => name.exported || internal);
  const live = selector
    ? caseBranches(branches, shown?.name.token.text ?? '_')
    : liveBranches(branches, always);
  return [
    ...own,
    ...live.flatMap(({ parts, branch }) =>
      collect(parts, holder, branch ? [...path, branch] : path, internal),
    ),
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
