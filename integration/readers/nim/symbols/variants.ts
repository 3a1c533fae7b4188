import { groupBy } from '../../../base/collections.ts';
import { textOf } from '../../../model/source-file.ts';
import { type BranchPath, describePaths } from '../module/branches.ts';
import type { DocItem } from '../syntax/documentation.ts';
import { show } from '../syntax/tokens.ts';

/** One declaration of a symbol: the `when` branches that it is in, and its documentation. */
export interface Variant {
  path: BranchPath;
  docs: DocItem[];
}

/** The first variant's documentation, then any new text of other branches, labelled by condition. */
export function mergeDocs(variants: readonly Variant[]): DocItem[] {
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

export function conditionsOf(variants: readonly Pick<Variant, 'path'>[]): string[] | undefined {
  const conditions = describePaths(variants.map(({ path }) => path));
  return conditions.length > 0 ? conditions : undefined;
}

function wording(item: DocItem): string {
  if (item.is === 'label') return item.text;
  return (item.is === 'comment' ? textOf(item.token) : show(item.body)).replace(/[\s#]+/g, '');
}
