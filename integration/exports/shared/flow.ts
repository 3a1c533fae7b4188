import type { Element, ElementContent, RootContent, Text } from 'hast';

/** A block element, or a run of inline content between such elements. */
export type Flow = Element | ElementContent[];

const blockTags =
  /^(p|h[1-6]|pre|[uod]l|li|d[td]|table|t(head|body|foot|[rhd])|caption|div|section|article|aside|nav|header|footer|main|blockquote|fig(ure|caption)|details|summary|hr)$/;

/** Elements of trusted raw HTML whose content is not for reading. */
const silentTags = /^(script|style|template)$/;

export function isBlock(node: Element): boolean {
  return blockTags.test(node.tagName);
}

export function isReadable(node: RootContent): node is Element | Text {
  return node.type === 'text' || (node.type === 'element' && !silentTags.test(node.tagName));
}

/** HTML lets text and blocks be siblings. Other formats need each run of text as a paragraph. */
export function flowOf(nodes: readonly RootContent[]): Flow[] {
  const flow: Flow[] = [];
  for (const node of nodes.filter(isReadable)) {
    const last = flow.at(-1);
    if (node.type === 'element' && isBlock(node)) flow.push(node);
    else if (Array.isArray(last)) last.push(node);
    else if (node.type === 'element' || node.value.trim()) flow.push([node]);
  }
  return flow;
}

/** The number of an ordered list's first item. */
export function firstNumber(list: Element): number {
  const start = Number(list.properties.start ?? 1);
  return Number.isInteger(start) && start >= 0 && start < 1e8 ? start : 1;
}

/** A blank line sets blocks apart in TeX. */
export function joinBlocks(parts: string[]): string {
  return parts.filter(Boolean).join('\n\n');
}
