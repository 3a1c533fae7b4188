import type { Element, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement, headingDepth } from '../../../base/hast.ts';
import { anchored, element } from '../../../model/tree.ts';

/** How a generator makes ids of headings. */
export interface Slugs {
  of(title: string): string;
  /** What stands between a repeated id and its number. */
  beforeNumber: string;
  /** The id of a footnote, or of its mark. */
  ofFootnote?(kind: 'fn' | 'fnref', label: string): string;
}

/** Adds the id that its generator gives each heading, where that is not the one it has on GitHub. */
export function addGeneratorIds(body: Root, slugs: Slugs): void {
  const headings: Element[] = [];
  const others: Element[] = [];
  const onPage = new Set<string>();
  const given = new Set(['']);
  eachElement(body, (node) => {
    const { id } = node.properties;
    if (typeof id !== 'string') return;
    onPage.add(id);
    if (headingDepth(node) && !hasOwnId(node)) headings.push(node);
    else if (node.data?.anchor?.explicit) given.add(id);
    else others.push(node);
  });
  const addAlias = (node: Element, id: string, text?: string): void => {
    const span = node.data?.anchor?.span;
    if (span && !onPage.has(id))
      node.children.unshift(anchored(element('span'), id, { span, text, isAlias: true }));
  };
  const counts = new Map<string, number>();
  for (const heading of headings) {
    const text = plainText(heading).trim();
    const slug = slugs.of(text);
    let [id, count] = [slug, counts.get(slug) ?? 0];
    while (given.has(id)) id = slug + slugs.beforeNumber + ++count;
    counts.set(slug, count);
    given.add(id);
    addAlias(heading, id, text);
  }
  for (const node of others) {
    const { footnote } = node.data ?? {};
    if (footnote && slugs.ofFootnote) addAlias(node, slugs.ofFootnote(footnote.kind, footnote.label));
  }
}

function hasOwnId(heading: Element): boolean {
  return [heading, heading.children[0]].some(
    (node) => node?.type === 'element' && node.data?.anchor?.explicit,
  );
}
