import { groupBy } from '../../base/collections.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { isPublic, type Standing } from '../../model/page.ts';
import type { Site } from '../site.ts';
import type { Words } from '../words.ts';
import { nodesOfFiles, pagesNotCoveredBy } from './from-files.ts';
import { nodesOfOption } from './from-options.ts';
import { SourceTree } from './from-tree.ts';
import { nodesOfModules } from './modules.ts';
import { group, type NavNode } from './node.ts';

interface Parts {
  guides: NavNode[];
  reference: NavNode[];
  folded: NavNode[];
}

/**
 * The sidebar's top level: as the option says, or else one group for each label, for guides and for
 * reference. What is not for the project's users comes last, folded.
 */
export function arrangeSite(site: Site): NavNode[] {
  const { sidebar, sources } = site.settings;
  const { words } = site;
  const tree = new SourceTree(sources);
  if (sidebar) return nodesOfOption(sidebar, site, tree);

  const all = [...site.navigation, ...pagesNotCoveredBy(site.navigation, site.pages)];
  const isLoneHome = ({ kind, route, source }: LinkedPage): boolean =>
    kind !== 'navigation' && route === '' && !source?.label;
  const byLabel = groupBy(
    all.filter((page) => !isLoneHome(page)),
    ({ source }) => source?.label,
  );
  const groups = [...new Set(sources.map(({ label }) => label))].flatMap((label) => {
    const { guides, reference, folded } = partsOf(byLabel.get(label) ?? [], tree, site);
    if (!label) return [group(words.guides, guides), group(words.reference, reference), ...folded];
    const isMixed = guides.length > 0 && reference.length > 0;
    return group(label, [
      ...guides,
      ...(isMixed ? [group(words.reference, reference)] : reference),
      ...folded,
    ]);
  });
  const open = groups.filter((node) => hasChildren(node) && !node.folded);
  // If one unlabelled group holds every page that is not folded, its heading is left out.
  const [only] = open;
  const top = only && open.length === 1 && byLabel.has(undefined) ? only.children : open;
  const home = tree.arrange(all.filter(isLoneHome)).map((node) => asOverview(node, words));
  return [...home, ...top, ...groups.filter(({ folded }) => folded)];
}

function partsOf(pages: LinkedPage[], tree: SourceTree, site: Site): Parts {
  const { words } = site;
  // One who documents only a folder of examples wants to see them.
  const folds = pages.some(isPublic);
  const shown = folds ? pages.filter(isPublic) : pages;
  const ofKind = (wanted: LinkedPage['kind']): LinkedPage[] => shown.filter(({ kind }) => kind === wanted);
  const fold = (label: string, wanted: Standing): NavNode => ({
    ...group(label, tree.arrange(pages.filter(({ standing }) => folds && standing === wanted))),
    folded: true,
  });
  return {
    guides: [...nodesOfFiles(ofKind('navigation'), site.pages, tree), ...tree.arrange(ofKind('guide'))],
    reference: nodesOfModules(ofKind('reference'), tree),
    folded: [fold(words.internal, 'internal'), fold(words.auxiliary, 'auxiliary')].filter(hasChildren),
  };
}

/** The home page's title tends to be the site's, which the header already shows. */
function asOverview(node: NavNode, words: Words): NavNode {
  return { ...node, label: node.page?.label ?? words.overview };
}

function hasChildren({ children }: NavNode): boolean {
  return children.length > 0;
}
