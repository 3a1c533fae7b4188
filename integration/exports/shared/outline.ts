import { groupBy } from '../../base/collections.ts';
import type { LinkedPage, Reexported } from '../../links/linked.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { describeMarks } from '../../site/history/describe.ts';
import type { Site } from '../../site/site.ts';
import { say } from '../../site/words.ts';

/** What a page re-exports, by the page that defines it, with each name once. */
export function reexportsOf({ reexported }: LinkedPage): [LinkedPage, Reexported[]][] {
  return [...groupBy(reexported, ({ page }) => page)].map(([page, all]) => [
    page,
    [...groupBy(all, ({ symbol }) => symbol.name).values()].flatMap((overloads) => overloads.slice(0, 1)),
  ]);
}

/** What the site shows as badges, one short statement each. */
export function remarksOn(
  subject: Pick<ApiSymbol, 'conditions' | 'since' | 'deprecated' | 'isPrivate'>,
  { words, history }: Site,
): string[] {
  const { conditions = [], since, deprecated, isPrivate } = subject;
  return [
    ...(isPrivate ? [words.private] : []),
    ...conditions,
    ...(since ? [say(words, 'since', { version: since })] : []),
    ...describeMarks(history.marks.get(subject), words),
    ...(deprecated === undefined
      ? []
      : [deprecated ? say(words, 'deprecatedWithAdvice', { advice: deprecated }) : words.deprecated]),
  ];
}

/** Whether a member says more than its parent's signature already does. */
export function addsTo(parentSignature: string, member: ApiSymbol, { history }: Site): boolean {
  const { docs, members, conditions, since, deprecated, isPrivate } = member;
  const hasMore =
    docs.children.length > 0 ||
    history.marks.has(member) ||
    !!(members || conditions?.length || since || isPrivate) ||
    deprecated !== undefined;
  return hasMore || !member.signature.every(({ text }) => parentSignature.includes(text));
}
