import type { Parents } from 'hast';
import { headingDepth } from '../base/hast.ts';
import { type Page, treesOf } from '../model/page.ts';

interface Section {
  ids: string[];
  depth: number;
  text: string;
}

/** For each id in a page's prose, the text of the section that it heads or stands in. */
export function sectionTexts({ body, symbols }: Page): Map<string, string> {
  const trees = treesOf({ body, symbols });
  return new Map(
    trees.flatMap((tree) =>
      sectionsOf(tree).flatMap((section, index, all) => {
        const text = section.text.trim() || textBelow(all, index);
        return section.ids.map((id) => [id, text] as const);
      }),
    ),
  );
}

function sectionsOf(tree: Parents): Section[] {
  let current: Section = { ids: [], depth: 0, text: '' };
  const sections = [current];
  const visit = ({ children }: Parents, isHeading: boolean): void => {
    for (const node of children) {
      if (node.type === 'text' && !isHeading) current.text += ` ${node.value}`;
      if (node.type !== 'element') continue;
      const depth = headingDepth(node);
      if (depth) {
        current = { ids: [], depth, text: '' };
        sections.push(current);
      }
      if (typeof node.properties.id === 'string') current.ids.push(node.properties.id);
      visit(node, isHeading || depth > 0);
    }
  };
  visit(tree, false);
  return sections;
}

/** A heading with no text of its own is known by that of its subsections. */
function textBelow(sections: readonly Section[], index: number): string {
  const depth = sections[index]?.depth ?? 0;
  const later = sections.slice(index + 1);
  const end = later.findIndex((section) => section.depth <= depth);
  return later
    .slice(0, end < 0 ? undefined : end)
    .map(({ text }) => text)
    .join(' ');
}
