import { expect, test } from 'vitest';
import { docmoor } from '../support/cli.ts';
import { manualPage } from '../support/manual.ts';
import { project } from '../support/project.ts';

test.each([
  ['build', 'commands.md'],
  ['dev', 'commands.md'],
  ['preview', 'commands.md'],
  ['check', 'checking.md'],
  ['test', 'testing.md'],
  ['diff', 'history.md'],
  ['export', 'exports.md'],
])('the manual names every flag of %s', async (command, page) => {
  const { stdout } = await docmoor(project(), [command, '--help']);
  const flags = stdout.match(/(?<=^ {2})--[\w.-]+/gm);
  const manual = manualPage('commands.md') + manualPage(page);
  expect(flags.length).toBeGreaterThan(2);
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});
