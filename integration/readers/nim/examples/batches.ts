import { groupBy } from '../../../base/collections.ts';
import type { Batch, PlacedExample } from '../../../model/examples.ts';

/** Compiling costs far more than running, but a large module should still use every core. */
const largestBatch = 40;

/** A module's examples go together if they have the same options and the same view of it. A block is a program of its own. */
export function batchesOf(examples: readonly PlacedExample[]): Batch[] {
  const groups = groupBy(examples, (example) =>
    example.kind === 'module'
      ? [example.page.file.path, example.options, example.symbol?.isPrivate].join('\0')
      : example,
  );
  return [...groups.values()].flatMap((group) => split(group, Math.ceil(group.length / largestBatch)));
}

/** At most `count` batches of about equal size, in the same order. */
export function split(examples: readonly PlacedExample[], count: number): Batch[] {
  const size = Math.ceil(examples.length / count);
  return Array.from({ length: count }, (_, index) => examples.slice(index * size, (index + 1) * size)).filter(
    (batch): batch is Batch => batch.length > 0,
  );
}
