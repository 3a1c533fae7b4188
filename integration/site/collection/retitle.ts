import type { Element, Root } from 'hast';
import { eachElement } from '../../base/hast.ts';
import { text } from '../../model/tree.ts';
import { landings } from '../render/elements.ts';
import { htmlOf } from '../render/html.ts';

/** The first `h1`: its opening tag, in which a quoted value may hold a `>`, and its content. */
const titleHeading = /(<h1(?:\s(?:[^">]|"[^"]*")*)?>)(.*?)<\/h1>/s;

/** Rendered HTML with other words in its title. Ids inside the title stay, so links to them still land. */
export function retitledHtml(html: string, title: string): string {
  return html.replace(titleHeading, (_, opening: string, content: string) => {
    const ids = content.match(/(?<=<[^<>]* )id="[^"]*"/g) ?? [];
    return `${opening}${ids.map((id) => `<span ${id}></span>`).join('')}${htmlOf([text(title)])}</h1>`;
  });
}

/** Whether two versions of a page's HTML have the same title heading. */
export function haveSameTitle(a: string, b: string): boolean {
  return titleHeading.exec(a)?.[2] === titleHeading.exec(b)?.[2];
}

/** The same change to a tree, which MDX pages and Markdown copies are made from. The tree itself is left as it is. */
export function retitledTree(tree: Root, title: string): Root {
  let isDone = false;
  const copy = <Parent extends Root | Element>(parent: Parent): Parent => ({
    ...parent,
    children: parent.children.map((node) => {
      if (isDone || node.type !== 'element') return node;
      if (node.tagName !== 'h1') return copy(node);
      isDone = true;
      return { ...node, children: [...landings(idsIn(node)), text(title)] };
    }),
  });
  return copy(tree);
}

function idsIn(parent: Element): string[] {
  const ids: string[] = [];
  eachElement(parent, ({ properties: { id } }) => id && ids.push(String(id)));
  return ids;
}
