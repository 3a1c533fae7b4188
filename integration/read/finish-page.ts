import type { Nodes, Root } from 'hast';
import { eachElement } from '../base/hast.ts';
import { stemOf } from '../base/paths.ts';
import type { Finding } from '../model/finding.ts';
import { type Draft, type FrontMatter, type Page, treesOf } from '../model/page.ts';
import type { Reference } from '../model/reference.ts';
import { variantsOf, withMembers } from '../model/symbol.ts';
import { claimAnchors } from './anchors.ts';
import type { TrackingContext } from './context.ts';

/** Adds to a draft what every page has, so that no reader keeps lists beside its trees. */
export function finishPage(
  draft: Draft,
  reader: string,
  frontMatter: FrontMatter,
  context: TrackingContext,
): Page {
  const { file, importedDocs } = context;
  const anchors = claimAnchors(draft, file, (finding) => context.report(finding));
  const heading = draft.kind === 'guide' ? [...anchors.values()].find(({ depth }) => depth === 1) : undefined;
  for (const tree of treesOf(draft)) dropPositions(tree);
  return {
    ...draft,
    file,
    reader,
    title: frontMatter.title || draft.title || heading?.text || stemOf(file.path),
    label: frontMatter.sidebar?.label ?? draft.label,
    description: frontMatter.description ?? draft.description,
    symbols: draft.symbols ?? [],
    anchors,
    references: referencesIn(draft),
    importedDocs,
    frontMatter,
    hasGaps: draft.hasGaps || context.findings().some(leavesGap),
  };
}

/** Spans tell where things stand. A parser's own positions would double the size of a page. */
function dropPositions(node: Nodes): void {
  if (node.position) node.position = undefined;
  if ('children' in node) for (const child of node.children) dropPositions(child);
}

function leavesGap(finding: Finding): boolean {
  return finding.leavesGap ?? ['missing-include', 'generated-include'].includes(finding.code);
}

function referencesIn(draft: Draft): Reference[] {
  const references: Reference[] = [];
  const collect = (tree: Root): void =>
    eachElement(tree, (node) => {
      if (node.data?.reference) references.push(node.data.reference);
    });
  collect(draft.body);
  for (const symbol of withMembers(draft.symbols ?? [])) {
    for (const { signature } of variantsOf(symbol))
      for (const { reference } of signature) if (reference) references.push(reference);
    collect(symbol.docs);
  }
  return references;
}
