import { compareText, groupBy } from '../../base/collections.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { SourceTree } from './from-tree.ts';
import { group, type NavNode } from './node.ts';

/** Modules with the main one at their head. If they are of several packages, each package is a group. */
export function nodesOfModules(modules: readonly LinkedPage[], tree: SourceTree): NavNode[] {
  const byPackage = groupBy(modules, (page) => page.package?.folder);
  const loose = byPackage.get(undefined) ?? [];
  byPackage.delete(undefined);
  if (byPackage.size <= 1) return mainFirst(modules, tree);
  const packages = [...byPackage.values()].map((pages) => {
    const nodes = mainFirst(pages, tree);
    const name = pages[0]?.package?.name ?? '';
    const [only] = nodes;
    return only && nodes.length === 1 && only.label === name ? only : group(name, nodes);
  });
  return [...packages, ...mainFirst(loose, tree)];
}

/** The main module and other entry points, then what its folder holds (`kiln/` for the module `kiln`), then the rest. */
function mainFirst(modules: readonly LinkedPage[], tree: SourceTree): NavNode[] {
  const leading = ['main', 'entry'].flatMap((wanted) =>
    modules.filter(({ standing }) => standing === wanted).sort((a, b) => compareText(a.title, b.title)),
  );
  const others = modules.filter((page) => !leading.includes(page));
  const main = leading.find(({ standing }) => standing === 'main');
  const isBelowMain = ({ treePath }: LinkedPage): boolean =>
    !!main && treePath.startsWith(`${main.treePath}/`);
  const runs = [
    ...leading.map((page) => [page]),
    others.filter(isBelowMain),
    others.filter((page) => !isBelowMain(page)),
  ];
  return runs.flatMap((pages) => tree.arrange(pages));
}
