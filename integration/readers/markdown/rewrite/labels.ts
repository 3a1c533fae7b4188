import { oneLine } from '../../../base/text.ts';
import type { Excerpt } from '../../../model/excerpt.ts';

const labelsByText = new WeakMap<Excerpt, Set<string>>();

/** Whether the text has a link definition, `[label]: address`, for this label. */
export function definesLabel(source: Excerpt, label: string): boolean {
  const labels =
    labelsByText.get(source) ?? new Set(source.text.match(/(?<=\[)[^\][\n]+(?=\]:)/g)?.map(keyOf));
  labelsByText.set(source, labels);
  return labels.has(keyOf(label));
}

function keyOf(label: string): string {
  return oneLine(label).toLowerCase();
}
