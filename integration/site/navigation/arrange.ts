import { groupBy } from '../../base/collections.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { nodesOfFile, pagesNotCoveredBy } from './from-files.ts';
import { nodesOfOption } from './from-options.ts';
import { SourceTree } from './from-tree.ts';
import { group, type NavNode } from './node.ts';

/** The sidebar's top level: as the option says, or else one group for each label, for guides and for reference. */
export function arrangeSite(site: LinkedSite): NavNode[] {
  const { sidebar, sources } = site.settings;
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
    if (!label) return [group('Guides', guides), group('Reference', reference)].filter(hasChildren);
    const isMixed = guides.length > 0 && reference.length > 0;
    return [group(label, [...guides, ...(isMixed ? [group('Reference', reference)] : reference)])].filter(
      hasChildren,
    );
  });
  // A heading over everything says nothing.
  const [only] = groups;
  const top = only && groups.length === 1 && byLabel.has(undefined) ? only.children : groups;
  return [...tree.arrange(all.filter(isLoneHome)).map(asOverview), ...top];
}

function guidesAndReference(pages: LinkedPage[], tree: SourceTree): [NavNode[], NavNode[]] {
  const ofKind = (wanted: LinkedPage['kind']): LinkedPage[] => pages.filter(({ kind }) => kind === wanted);
  const listed = ofKind('navigation').flatMap((file) => nodesOfFile(file));
  return [[...listed, ...tree.arrange(ofKind('guide'))], tree.arrange(ofKind('reference'))];
}

/** The home page's title tends to be the site's, which the header already shows. */
function asOverview(node: NavNode): NavNode {
  return { ...node, label: node.page?.label ?? 'Overview' };
}

function hasChildren({ children }: NavNode): boolean {
  return children.length > 0;
}
