import { groupBy, sharedEnds } from '../../base/collections.ts';
import { oneLine } from '../../base/text.ts';
import { type Change, isBreaking } from '../../history/change.ts';
import type { Marks } from '../../history/marks.ts';
import { say, type Words } from '../words.ts';

/** The breaking changes, or the harmless ones of one kind. */
export interface ChangeGroup {
  key: 'breaking' | Change['change'];
  title: string;
  modules: { title: string; changes: Change[] }[];
}

const longestSignature = 200;
const mostLines = 12;

/** Changes as release notes list them: those that break come first. */
export function groupChanges(changes: readonly Change[], words: Words): ChangeGroup[] {
  const byKey = groupBy(changes, (change) => (isBreaking(change) ? 'breaking' : change.change));
  const namesakes = groupBy(changes, ({ module }) => module);
  const titleOf = ({ module, moduleFile, moduleChange }: Change): string => {
    const isAmbiguous = namesakes.get(module)?.some((other) => other.moduleFile !== moduleFile);
    const name = isAmbiguous ? moduleFile : module;
    return moduleChange ? say(words, `${moduleChange}Module`, { module: name }) : name;
  };
  return (['breaking', 'added', 'changed', 'moved', 'deprecated'] as const).flatMap((key) => {
    const modules = [...groupBy(byKey.get(key) ?? [], titleOf)].map(([title, changes]) => ({
      title,
      changes,
    }));
    return modules.length > 0 ? { key, title: titleOfKind(key, words), modules } : [];
  });
}

export function titleOfKind(kind: ChangeGroup['key'], words: Words): string {
  return words[kind === 'moved' ? 'relocated' : kind];
}

/** What there is to say of a change besides its signatures, as sentences. */
export function explain({ change, breaks, before = '', after, advice }: Change, words: Words): string[] {
  return [
    ...(change === 'moved'
      ? [say(words, after ? 'movedFromTo' : 'movedOutside', { from: before, to: after ?? '' })]
      : []),
    ...breaks.flatMap((name) => (name === 'removed' ? [] : words[name])),
    ...(advice ? [oneLine(advice)] : []),
  ];
}

/** One line that stands for a change: the signature of what came or went, or else the name. */
export function headlineOf({ change, before, after, name, fullName }: Change): string {
  const signature = change === 'added' ? after : change === 'removed' ? before : undefined;
  if (!signature || name !== fullName) return fullName;
  const [first = ''] = signature.split('\n');
  // The further lines are a body, unless the first stops in the middle of something.
  const brief = /[([{<=,|]$/.test(first.trimEnd())
    ? oneLine(signature).replace(/(?<=\() |[,;]? (?=\))/g, '')
    : first;
  return brief.length > longestSignature ? `${brief.slice(0, longestSignature)}…` : brief;
}

/** The signatures of a changed symbol, each line marked as in a patch. Long ones are cut to where they differ. */
export function patchOf({ change, before = '', after = '' }: Change): { mark: '-' | '+'; text: string }[] {
  if (change !== 'changed' || before === after) return [];
  const [old, present] = [before.split('\n'), after.split('\n')];
  const isLong = Math.max(old.length, present.length) > mostLines;
  const start = isLong ? Math.max(0, sharedEnds(old, present)[0] - 1) : 0;
  const shown = (lines: string[]): string[] => [
    ...(start > 0 ? ['…'] : []),
    ...lines.slice(start, start + mostLines),
    ...(lines.length > start + mostLines ? ['…'] : []),
  ];
  return [
    ...shown(old).map((text) => ({ mark: '-' as const, text })),
    ...shown(present).map((text) => ({ mark: '+' as const, text })),
  ];
}

/** "Added in v1.2" and "Changed in v2.0". */
export function describeMarks(marks: Marks | undefined, words: Words): string[] {
  const { added, changed = [] } = marks ?? {};
  const names = (steps: Marks['changed']): string =>
    steps.map(({ to }) => to ?? words.workingTree).join(', ');
  return [
    ...(added ? [say(words, 'addedIn', { release: names([added]) })] : []),
    ...(changed.length > 0 ? [say(words, 'changedIn', { release: names(changed) })] : []),
  ];
}
