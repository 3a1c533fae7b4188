import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entryFor, writeBaseline } from '../../integration/check/baseline.ts';
import { writeFiles } from '../support/project.ts';
import { siteAt, siteOf } from '../support/site.ts';

async function findingsAfter(name: string, before: string, after: string) {
  const { root, findings } = await siteOf({ [name]: before });
  expect(findings).not.toEqual([]);
  await writeBaseline(join(root, 'docmoor-baseline.json'), findings.map(entryFor));
  writeFiles(root, { [name]: after });
  return (await siteAt(root)).reported;
}

test('an entry survives when its line moves and is reworded', async () => {
  expect(await findingsAfter('a.md', 'See [x](gone.md).\n', '# A\n\nNow read\n[y](gone.md).\n')).toEqual([]);
});

test('an entry survives when a line that its message names moves', async () => {
  const twice = '.. _lid:\n\nOne.\n\n.. _lid:\n\nTwo.\n';
  expect(await findingsAfter('a.rst', twice, `Intro.\n\n${twice}`)).toEqual([]);
});

test('a second use of a known target is new, and is the one reported', async () => {
  const known = 'See [x](gone.md).\n';
  expect(await findingsAfter('a.md', known, `Or [x](gone.md).\n\n${known}`)).toEqual([
    'a.md:1:8 missing-page',
  ]);
});

test.each([
  ['<<<<<<< HEAD', 'cannot be read: it is not JSON'],
  ['{"version":1,"findings":[{"file":3}]}', 'findings.0.file is missing or wrong'],
  ['{"version":2}', 'has version 2, and this docmoor reads version 1'],
])('refuses the baseline %s', async (content, message) => {
  await expect(siteOf({ 'a.md': 'A\n', 'docmoor-baseline.json': content })).rejects.toThrow(message);
});
