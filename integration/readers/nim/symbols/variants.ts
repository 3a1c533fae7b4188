import { groupBy } from '../../../base/collections.ts';
import { limits } from '../../../model/limits.ts';
import { textOf } from '../../../model/source-file.ts';
import { type ApiSymbol, type SignaturePart, signatureText } from '../../../model/symbol.ts';
import { type BranchPath, describePaths } from '../module/branches.ts';
import { commentsIn, type DocItem } from '../syntax/documentation.ts';
import { show } from '../syntax/tokens.ts';

/** One declaration of a symbol: the `when` branches that it is in, and its documentation. */
export interface Occurrence {
  path: BranchPath;
  docs: DocItem[];
}

/** The first variant's documentation, then any new text of other branches, labelled by condition. */
export function mergeDocs(variants: readonly Occurrence[]): DocItem[] {
  const documented = variants.filter(({ docs }) => docs.length > 0);
  if (documented.length < 2) return documented[0]?.docs ?? [];
  const said = new Set<string>();
  const isNew = (item: DocItem): boolean => said.size < said.add(wording(item)).size;
  const byCondition = groupBy(documented, ({ path }) => describePaths([path]).join(', '));
  return [...byCondition].flatMap(([text, same], index): DocItem[] => {
    const fresh = same.flatMap(({ docs }) => docs).filter(isNew);
    return index > 0 && text && fresh.length > 0 ? [{ is: 'label', text }, ...fresh] : fresh;
  });
}

export function conditionsOf(variants: readonly Pick<Occurrence, 'path'>[]): string[] | undefined {
  const conditions = describePaths(variants.map(({ path }) => path));
  return conditions.length > 0 ? conditions : undefined;
}

/**
 * The signature of the first declaration, and of every branch that differs from it. A routine's body
 * is no variant of its forward declaration, although their pragmas may differ.
 */
export function signaturesOf<T extends { path: BranchPath }>(
  declarations: readonly T[],
  print: (declaration: T) => SignaturePart[],
): Pick<ApiSymbol, 'signature' | 'variants'> {
  if (declarations.length === 1) return { signature: print(declarations[0] as T) };
  const forms: { path: BranchPath; signature: SignaturePart[] }[] = [];
  for (const declaration of declarations.slice(0, limits.nesting)) {
    const { path } = declaration;
    if (!forms.some((form) => areNested(form.path, path)))
      forms.push({ path, signature: print(declaration) });
  }
  const signature = forms[0]?.signature ?? [];
  const alike = forms.length > 1 ? [...groupBy(forms, signatureText).values()] : [];
  if (alike.length < 2) return { signature };
  const shared = new Set(conditionsOf(forms));
  const variants = alike.map((same) => ({
    conditions: (conditionsOf(same) ?? []).filter((condition) => !shared.has(condition)),
    signature: same[0]?.signature ?? [],
  }));
  return { signature, variants };
}

function areNested(a: BranchPath, b: BranchPath): boolean {
  return a.every((branch, depth) => depth >= b.length || branch === b[depth]);
}

function wording(item: DocItem): string {
  if (item.is === 'label') return item.text;
  return (item.is === 'example' ? show(item.body) : commentsIn(item).map(textOf).join('')).replace(
    /[\s#]+/g,
    '',
  );
}
