import { compare } from '../../integration/history/compare.ts';
import { summarise } from '../../integration/history/summarise.ts';
import type { Files } from '../support/project.ts';
import { siteOf } from '../support/site.ts';

export async function changesBetween(before: Files, after: Files, options = {}) {
  const [old, present] = [await siteOf(before, options), await siteOf(after, options)];
  const unread = [...old.findings, ...present.findings].filter(({ severity }) => severity === 'error');
  if (unread[0]) throw new Error(`${unread[0].file}: ${unread[0].message}`);
  return compare(summarise(old.site), summarise(present.site), present.site.settings.languages).changes;
}

/** As `changed Pot.size: typeChanged`, with what breaks after the colon. */
export function brief({ change, fullName, breaks }) {
  return `${change} ${fullName}${breaks.length > 0 ? `: ${breaks.join(' ')}` : ''}`;
}

export type Case = [before: string, after: string, ...expected: string[]];

/** Compares all cases at once, each as a module, for the languages whose reader is slow to start. */
export async function outcomesOf(cases: Case[], extension: string, wrap = (code: string) => code) {
  const side = (at) =>
    Object.fromEntries(cases.map((row, index) => [`m${index}${extension}`, wrap(row[at])]));
  const changes = await changesBetween(side(0), side(1));
  return cases.map(([before, after], index) => [
    before,
    after,
    ...changes.filter(({ module }) => module === `m${index}`).map(brief),
  ]);
}
