import type { Element, Root, RootContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { groupBy } from '../../../../base/collections.ts';
import type { Span } from '../../../../model/source-file.ts';
import { anchored, element } from '../../../../model/tree.ts';
import { anchorId, nameKey } from '../anchor-id.ts';

export interface Heading {
  node: Element;
  span: Span;
  /** The text with its markup. */
  written: string;
  /** The text from which `nim doc` derives the id. It is set once the inline text has been read. */
  spelling: string;
  /** The number of `#` marks, or the adornment: `=` for an underline, `==` with an overline too. */
  style: number | string;
}

interface Section extends Heading {
  level: number;
}

/** The headings and labels of a document. Their levels and ids depend on all the others. */
export class Outline {
  title: string | undefined;
  readonly #headings: Heading[] = [];
  /** Explicit anchors, with their names. */
  readonly #labels = new Map<RootContent, string>();
  /** Where tables of contents stand, with their titles. */
  readonly #contents = new Map<RootContent, { node: Element; name: string; span: Span }>();
  #titlesAllowed = 2;

  add(heading: Heading): void {
    this.#headings.push(heading);
  }

  label(name: string, span: Span, node: Element = element('span')): Element {
    this.#labels.set(node, name);
    return anchored(node, anchorId(name) || 'label', { span, names: [name], explicit: true });
  }

  contents(name: string, span: Span): Element {
    const node = element('span');
    this.#contents.set(node, { node, name, span });
    return node;
  }

  /** Stops any later heading from becoming the title or the subtitle. */
  endTitles(): void {
    this.#titlesAllowed = Math.min(this.#titlesAllowed, this.#headings.length);
  }

  names(): Set<string> {
    return new Set([...this.#headings.map(({ written }) => written), ...this.#labels.values()].map(nameKey));
  }

  finish(trees: Root[], isManual: boolean): void {
    this.#anchorContents();
    if (this.#headings.length === 0) return;
    const opening =
      trees[0]?.children.filter((node) => !this.#labels.has(node) && !this.#contents.has(node)) ?? [];
    const titles = this.#titlesAmong(opening);
    const sections = levelled(this.#headings.slice(titles.length));
    // With a table of contents, a heading's id starts with its parent's. Modules always do that.
    giveIds(sections, this.#contents.size > 0 || !isManual);
    if (isManual) this.#arrangeManual(titles, sections, opening[0]);
    else arrangeModule(titles, sections, trees);
    const ids = new Set(sections.map(({ node }) => node.properties.id));
    for (const tree of trees) this.#passLabelsToHeadings(tree, ids);
  }

  /** The title of a table of contents names its place, unless a heading or a label has that name. */
  #anchorContents(): void {
    if (this.#contents.size === 0) return;
    const taken = this.names();
    for (const { node, name, span } of this.#contents.values()) {
      if (!taken.has(nameKey(name))) anchored(node, anchorId(name) || 'contents', { span, names: [name] });
      taken.add(nameKey(name));
    }
  }

  /** The title and the subtitle come first, each overlined in a style that no other heading uses. */
  #titlesAmong(opening: RootContent[]): Heading[] {
    const byStyle = groupBy(this.#headings, ({ style }) => style);
    const candidates = this.#headings.slice(0, this.#titlesAllowed);
    const firstOther = candidates.findIndex(
      ({ node, style }, index) =>
        node !== opening[index] || !isOverlined(style) || byStyle.get(style)?.length !== 1,
    );
    return firstOther < 0 ? candidates : candidates.slice(0, firstOther);
  }

  #arrangeManual([title, subtitle]: Heading[], sections: Section[], firstNode?: RootContent): void {
    const [first, ...others] = sections;
    const headsAll = first && first.node === firstNode && others.every(({ level }) => level > first.level);
    giveDepths(sections, headsAll ? 1 : 2);
    if (subtitle) Object.assign(subtitle.node, { tagName: 'p', properties: { className: ['subtitle'] } });
    if (!title) return;
    title.node.tagName = 'h1';
    this.title ??= plainText(title.node).replace(/\s+/g, ' ');
  }

  /** As in `nim doc`, a reference to a label just above a heading leads to the heading's own id. */
  #passLabelsToHeadings(tree: Root, headingIds: Set<unknown>): void {
    let labels: Element[] = [];
    for (const node of tree.children) {
      if (node.type !== 'element' || this.#contents.has(node)) continue;
      if (this.#labels.has(node)) {
        labels.push(node);
        continue;
      }
      const names = headingIds.has(node.properties.id) ? node.data?.anchor?.names : undefined;
      for (const label of names ? labels : []) {
        names?.push(...(label.data?.anchor?.names?.splice(0) ?? []));
        if (headingIds.has(label.properties.id)) delete label.properties.id;
      }
      labels = [];
    }
  }
}

function isOverlined(style: Heading['style']): boolean {
  return typeof style === 'string' && style.length === 2;
}

/** Adornments rank in the order in which they first appear. */
function levelled(headings: Heading[]): Section[] {
  const styles = [
    ...new Set(headings.map(({ style }) => style).filter((style) => typeof style === 'string')),
  ];
  return headings.map((heading) => {
    const { style } = heading;
    return { ...heading, level: typeof style === 'number' ? style : styles.indexOf(style) + 1 };
  });
}

function eachWithAncestors(
  sections: Section[],
  visit: (section: Section, ancestors: Section[]) => void,
): void {
  const ancestors: Section[] = [];
  for (const section of sections) {
    while ((ancestors.at(-1)?.level ?? 0) >= section.level) ancestors.pop();
    visit(section, ancestors);
    ancestors.push(section);
  }
}

function giveIds(sections: Section[], withPrefix: boolean): void {
  const ownIds = new Map(sections.map((section) => [section, anchorId(section.spelling)]));
  eachWithAncestors(sections, (section, ancestors) => {
    const parent = withPrefix ? ancestors.at(-1) : undefined;
    giveId(section, `${parent ? `${ownIds.get(parent)}-` : ''}${ownIds.get(section)}`);
  });
}

function giveId({ node, span, written }: Heading, id: string): void {
  anchored(node, id || 'section', { span, names: written === plainText(node) ? [] : [written] });
}

function giveDepths(sections: Section[], top: number): void {
  eachWithAncestors(sections, ({ node }, ancestors) => {
    node.tagName = `h${Math.min(top + ancestors.length, 6)}`;
  });
}

/** A module's page has its own title, and each comment's headings start at the top again. */
function arrangeModule(titles: Heading[], sections: Section[], trees: Root[]): void {
  for (const title of titles) giveId(title, anchorId(title.spelling));
  const homes = new Map(trees.flatMap((tree) => tree.children.map((node) => [node, tree] as const)));
  for (const group of groupBy(sections, ({ node }) => homes.get(node)).values()) giveDepths(group, 2);
}
