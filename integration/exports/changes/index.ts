import { resolve } from 'node:path';
import colors from 'picocolors';
import { posixRelative } from '../../base/paths.ts';
import { plural } from '../../base/text.ts';
import { printable, printableStart } from '../../check/printable.ts';
import { workflowCommand } from '../../check/report-data.ts';
import { type Change, isBreaking } from '../../history/change.ts';
import { explain, groupChanges, headlineOf, patchOf, titleOfKind } from '../../site/history/describe.ts';
import { english } from '../../site/words.ts';
import { releaseNotes } from './release-notes.ts';

/** The folders that the paths of changes, and those of GitHub, are counted from. */
interface Folders {
  root: string;
  repository: string;
}

/** The ways in which `docmoor diff` prints its changes. */
export const changeFormats = { text, markdown: releaseNotes, json, github };

function text(changes: readonly Change[]): string {
  const groups = groupChanges(changes, english).map(({ title, modules }) => {
    const lines = modules.flatMap((module) => [
      `  ${printableStart(module.title)}`,
      ...module.changes.flatMap(linesOf),
    ]);
    return `${colors.bold(title)}\n${lines.join('\n')}\n\n`;
  });
  const breaking = changes.filter(isBreaking).length;
  const total =
    changes.length > 0
      ? `${plural(changes.length, 'change')}, ${breaking || 'none'} breaking.`
      : english.noChanges;
  return `${groups.join('')}${total}\n`;
}

function linesOf(change: Change): string[] {
  const place = colors.dim(printable(`${change.file}:${change.line}`));
  return [
    `    ${change.change} ${printable(headlineOf(change))}  ${place}`,
    ...explain(change, english).map((remark) => `      ${printableStart(remark)}`),
    ...patchOf(change).map(({ mark, text }) =>
      (mark === '-' ? colors.red : colors.green)(`      ${mark} ${printable(text)}`),
    ),
  ];
}

function json(changes: readonly Change[]): string {
  const records = changes.map((each) => {
    const { change, module, name, kind, before = null, after = null, file, line } = each;
    return { change, breaking: isBreaking(each), module, name, kind, before, after, file, line };
  });
  return `${JSON.stringify(records, undefined, 2)}\n`;
}

function github(changes: readonly Change[], { root, repository }: Folders): string {
  const commands = changes.map((change) => {
    const file = posixRelative(repository, resolve(root, change.file));
    const title = isBreaking(change) ? 'Breaking change' : 'API change';
    return workflowCommand(isBreaking(change) ? 'error' : 'notice', { file, line: change.line, title }, [
      `${titleOfKind(change.change, english)} in ${change.module}: ${headlineOf(change)}`,
      ...explain(change, english),
      ...patchOf(change).map(({ mark, text }) => `${mark} ${text}`),
    ]);
  });
  return commands.join('');
}
