import type { Parents, Root, RootContent } from 'hast';
import { type Child, text } from '../../../model/tree.ts';

const literalTags = new Set(['pre', 'code', 'kbd', 'abbr', 'script', 'style']);

/** Replaces each match of a global pattern in a tree's text, but not in code. */
export function replaceInProse(parent: Parents, pattern: RegExp, replace: (typed: string) => Child): void {
  const { children }: Pick<Root, 'children'> = parent;
  parent.children = children.flatMap((child): RootContent[] => {
    if (child.type === 'element' && !literalTags.has(child.tagName)) replaceInProse(child, pattern, replace);
    if (child.type !== 'text') return [child];
    const parts: Child[] = [];
    let done = 0;
    for (const { 0: typed, index } of child.value.matchAll(pattern)) {
      parts.push(child.value.slice(done, index), replace(typed));
      done = index + typed.length;
    }
    parts.push(child.value.slice(done));
    return parts.filter(Boolean).map((part) => (typeof part === 'string' ? text(part) : part));
  });
}
