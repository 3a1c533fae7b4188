import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeManifest } from '../../integration/site/output-manifest.ts';
import { docmoor } from '../support/cli.ts';
import { project, writeFiles } from '../support/project.ts';

const sources = { 'README.md': '# Home\n', 'doc/a.md': '# A\n\n[dead](gone.md)\n', 'doc/b.md': '# B\n' };

function listing(root: string) {
  return readdirSync(join(root, 'out')).filter((name) => !name.startsWith('.'));
}

test('exports the paths alone, reports findings, and drops what a later export lacks', async () => {
  const root = project(sources);
  const first = await docmoor(root, ['export', 'json', 'doc', '--out', 'out']);
  expect(first).toMatchObject({ status: 0, stdout: 'Wrote out: 2 pages, 1 finding.\n' });
  expect(first.stderr).toContain('doc/a.md:3:8');
  expect(listing(root)).toEqual(['a.json', 'b.json']);

  expect((await docmoor(root, ['export', 'json', 'nowhere', '--out', 'out'])).status).toBe(2);
  expect(listing(root)).toEqual(['a.json', 'b.json']);
  await docmoor(root, ['export', 'json', 'doc/b.md', '--out', 'out']);
  expect(listing(root)).toEqual(['b.json']);
});

test("keeps what TeX wrote beside the documents, and the user's settings, export after export", async () => {
  const root = project(sources);
  await docmoor(root, ['export', 'latex', 'doc', '--out', 'out']);
  writeFiles(root, { 'out/a.pdf': 'set', 'out/b.aux': '', 'out/docmoor-custom.tex': '' });
  for (const _ of ['once', 'again']) {
    expect((await docmoor(root, ['export', 'latex', 'doc/b.md', '--out', 'out'])).status).toBe(0);
  }
  expect(listing(root)).toEqual(['a.pdf', 'b.aux', 'b.tex', 'docmoor-custom.tex']);
  expect(readFileSync(join(root, 'out/a.pdf'), 'utf8')).toBe('set');
});

test.each([
  ['a built site', true, 'holds a built site'],
  ["the user's files", false, 'did not write: index.html'],
])('refuses a folder with %s', async (_, isSite, message) => {
  const root = project({ ...sources, 'out/index.html': '' });
  if (isSite) writeManifest(join(root, 'out'), '/');
  const { status, stderr } = await docmoor(root, ['export', 'latex', 'doc', '--out', 'out']);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
  expect(listing(root)).toEqual(['index.html']);
});
