import { expect, test } from 'vitest';
import { siteOf } from '../support/site.ts';

const manual = '=======\nBrewing\n=======\n\nRun::\n\n  brew\n';

test('a .txt file is a page if it is plainly RST, and no copy of another', async () => {
  const { site, html, hrefs, reported } = await siteOf({
    'brewing.txt': manual,
    'start.rst': '`how <brewing.html>`_\n',
    'START.txt': manual,
    '_sources/start.rst.txt': manual,
    'requirements.txt': 'tea==1.0\n',
    'empty.txt': '',
  });
  expect(site.pages.map(({ file }) => file.name)).toEqual(['brewing.txt', 'start.rst']);
  expect(await html('brewing')).toContain('<p>Run:</p><pre');
  expect([hrefs('start'), reported]).toEqual([['/brewing/'], []]);
});

test('a link to the page of any other says how to publish it', async () => {
  const files = { 'notes.txt': 'Plain *words*.\n', 'start.rst': '`notes <notes.html>`_\n' };
  expect((await siteOf(files)).findings).toMatchObject([
    { code: 'missing-page', hint: expect.stringContaining('Name the file itself as a source') },
  ]);
  expect((await siteOf(files, { sources: ['.', 'notes.txt'] })).reported).toEqual([]);
});
