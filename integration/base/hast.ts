import type { Element, Parents } from 'hast';

/** 1 to 6 for a heading, otherwise 0. */
export function headingDepth(node: Element): number {
  return /^h[1-6]$/.test(node.tagName) ? Number(node.tagName[1]) : 0;
}

export function hasClass(node: Element, name: string): boolean {
  const { className } = node.properties;
  return Array.isArray(className) && className.includes(name);
}

/** Visits every element in reading order. It is several times faster than `unist-util-visit`. */
export function eachElement(parent: Parents, visit: (node: Element) => void): void {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    visit(child);
    eachElement(child, visit);
  }
}
