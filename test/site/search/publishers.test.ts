import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { searchPublishers } from '../../../integration/site/search/index.ts';
import { runPagefind } from '../../../integration/site/search/pagefind.ts';
import { proseRecords } from '../../../integration/site/search/prose-records.ts';
import { sectionsOf } from '../../../integration/site/search/sections.ts';
import { Cache } from '../../../integration/work/cache.ts';
import { type Files, project } from '../../support/project.ts';
import { siteOf } from '../../support/site.ts';

async function outline(name: string, source: string) {
  const { page } = await siteOf({ [name]: source, 'other.md': '# The other page\n' });
  return sectionsOf(page('p')).map(({ id, title, blocks }) => {
    return [id, title, ...blocks.map(({ text }) => text.replace(/\s+/g, ' '))];
  });
}

async function published(files: Files) {
  const { site } = await siteOf(files);
  const all = await Promise.all(searchPublishers.map((publisher) => publisher.publish(site)));
  return { site, files: new Map(all.flatMap((some) => [...some])) };
}

describe('sections', () => {
  test('each heading starts one, wherever it stands, and blocks do not run together', async () => {
    const source =
      '# Tea\n\nIn**fus**ion.\n\n- one\n- two\n\n> ## Milk\n> a|b\n> -|-\n> c|d\n\n```\npour()\n```\n';
    expect(await outline('p.md', source)).toEqual([
      ['', 'Tea', 'Infusion. one two'],
      ['milk', 'Milk', 'a b c d', 'pour()'],
    ]);
  });

  test('symbols and members with comments have one', async () => {
    const source = '## Top.\ntype Pot* = object ## Holds tea.\n  lid*: bool ## Keeps heat.\n  spout*: bool\n';
    expect(await outline('p.nim', source)).toEqual([
      ['', 'p', 'Top.'],
      ['Pot', 'Pot', 'Holds tea.'],
      ['Pot.lid', 'Pot.lid', 'Keeps heat.'],
    ]);
  });

  test("a link with no text has its target's title", async () => {
    expect(await outline('p.adoc', '= P\n\nSee xref:other.md[].\n')).toEqual([
      ['', 'P', 'See The other page.'],
    ]);
  });

  test('an MDX page has its text, and not its code', async () => {
    const source = 'export const secret = 1;\n\n# P\n\n## Steep\n\n<div>\n\nThree minutes.\n\n</div>\n';
    expect(await outline('p.mdx', source)).toEqual([
      ['', 'P'],
      ['steep', 'Steep', 'Three minutes.'],
    ]);
  });
});

test('a long page is several records, each of which starts at a heading', async () => {
  const sections = Array.from({ length: 20 }, (_, count) => `## Part ${count}\n\n${'word '.repeat(200)}\n`);
  const records = proseRecords((await siteOf({ 'p.md': sections.join('\n') })).page('p'));
  expect(new Set(records.map(({ url }) => url)).size).toBe(4);
  for (const { content } of records) expect(content).toMatch(/<body[^>]*><h\d id=/);
  expect(records.flatMap(({ content }) => content.match(/id="part-\d+"/g))).toHaveLength(20);
});

test('the same input gives the same bytes, at paths that the preview serves', async () => {
  const pages = Array.from({ length: 30 }, (_, count) => [
    `p${count}.nim`,
    `## Café, cafè, cafe and naïve ${count}.\nproc f${count}*() = discard ## Crème or crême.\n`,
  ]);
  const files = { ...Object.fromEntries(pages), 'guide.md': '# Guide\n' };
  const [first, second] = await Promise.all([published(files), published(files)]);
  expect(second.files).toEqual(first.files);
  const paths = [...first.files.keys()];
  expect(paths).toContain('_docmoor/search/prose/pagefind.js');
  expect(paths.filter((path) => /-ui\./.test(path))).toEqual([]);
  expect(paths.filter((path) => !searchPublishers.some(({ serves }) => serves(path, first.site)))).toEqual(
    [],
  );
});

test('a site with no words still gets its indexes', async () => {
  const files = await runPagefind({ records: [], language: 'en' }, new Cache());
  expect(files.map(({ path }) => path)).toContain('pagefind-entry.json');
});

describe('a failure of Pagefind is told, and nothing hangs', () => {
  afterEach(() => vi.unstubAllEnvs());

  test('a record that it refuses', async () => {
    const records = [{ url: undefined as unknown as string, content: '<html></html>' }];
    await expect(runPagefind({ records, language: 'en' }, new Cache())).rejects.toThrow(
      /search index.*url must be provided/,
    );
  });

  test('a program that is missing', async () => {
    vi.stubEnv('PAGEFIND_EXTENDED_BINARY_PATH', join(project(), 'absent'));
    await expect(runPagefind({ records: [], language: 'en' }, new Cache())).rejects.toMatchObject({
      message: expect.stringMatching(/^Pagefind could not make the search index: .*absent ENOENT$/),
      hint: expect.stringContaining('optional dependencies'),
    });
  });

  test.skipIf(process.platform === 'win32')('a process that dies without a word', async () => {
    const program = join(project({ dies: '#!/bin/sh\nhead -c 1 >/dev/null\nexit 1\n' }), 'dies');
    chmodSync(program, 0o755);
    vi.stubEnv('PAGEFIND_EXTENDED_BINARY_PATH', program);
    await expect(runPagefind({ records: [], language: 'en' }, new Cache())).rejects.toThrow(
      'its process ended early.',
    );
  });
});
