import { groupBy } from '../../base/collections.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { Site } from '../site.ts';
import type { Words } from '../words.ts';
import { nodesOfFile, pagesNotCoveredBy } from './from-files.ts';
import { nodesOfOption } from './from-options.ts';
import { SourceTree } from './from-tree.ts';
import { group, type NavNode } from './node.ts';

/** The sidebar's top level: as the option says, or else one group for each label, for guides and for reference. */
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
    const [guides, reference] = guidesAndReference(byLabel.get(label) ?? [], tree);
    if (!label) return [group(words.guides, guides), group(words.reference, reference)].filter(hasChildren);
    const isMixed = guides.length > 0 && reference.length > 0;
    return [group(label, [...guides, ...(isMixed ? [group(words.reference, reference)] : reference)])].filter(
      hasChildren,
    );
  });
  // If one unlabelled group holds every page, its heading is left out.
  const [only] = groups;
  const top = only && groups.length === 1 && byLabel.has(undefined) ? only.children : groups;
  return [...tree.arrange(all.filter(isLoneHome)).map((node) => asOverview(node, words)), ...top];
}

function guidesAndReference(pages: LinkedPage[], tree: SourceTree): [NavNode[], NavNode[]] {
  const ofKind = (wanted: LinkedPage['kind']): LinkedPage[] => pages.filter(({ kind }) => kind === wanted);
  const listed = ofKind('navigation').flatMap((file) => nodesOfFile(file));
  return [[...listed, ...tree.arrange(ofKind('guide'))], tree.arrange(ofKind('reference'))];
}

/** The home page's title tends to be the site's, which the header already shows. */
function asOverview(node: NavNode, words: Words): NavNode {
  return { ...node, label: node.page?.label ?? words.overview };
}

function hasChildren({ children }: NavNode): boolean {
  return children.length > 0;
}
