import type { Text } from 'hast';
import type { CodeInfo } from '../../model/tree.ts';
import type { Words } from '../words.ts';

/** A label that a reader or a sidebar gave, such as `Procs`, as the table has it. A colon at its end is kept. */
export function translated(label: string, { labels }: Words): string {
  if (!labels) return label;
  const [, bare = label, colon = ''] = /^(.*?)(: ?)?$/s.exec(label) ?? [];
  if (Object.hasOwn(labels, label)) return labels[label] ?? label;
  return Object.hasOwn(labels, bare) ? labels[bare] + colon : label;
}

/** An author's text stays as it is, even if it reads `Example`. */
export function inOwnWords(node: Text, words: Words): Text {
  return node.data?.isOwnLabel ? { ...node, value: translated(node.value, words) } : node;
}

/** A reader gives the examples that it finds a title. Any other is the author's. */
export function titleOfCode({ title, example }: CodeInfo, words: Words): string | undefined {
  return title && example?.kind === 'module' ? translated(title, words) : title;
}
