import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { docmoor, repositoryRoot } from '../support/cli.ts';
import { project, writeFiles } from '../support/project.ts';
import { bytesOf } from './support.ts';

const files = {
  'a.md': '# A\n\n[x](b.md#hotwater) and [y](gone.md)\n',
  'b.md': '# B\n\n## Hot water\n',
};
const check = (root: string, ...args: string[]) => docmoor(root, ['check', ...args], { GITHUB_ACTIONS: '' });
const targetsIn = (json: string) => JSON.parse(json).map(({ target }: { target: string }) => target);

test('prints one array of findings as JSON, whatever else it is asked for', async () => {
  const { status, stdout } = await check(project(files), '--format', 'json', '--coverage', '--dry-run');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toStrictEqual([
    {
      file: 'a.md',
      line: 3,
      column: 5,
      severity: 'error',
      code: 'missing-anchor',
      message: 'b.md has no anchor "hotwater".',
      target: 'b.md#hotwater',
      suggestions: ['b.md#hot-water'],
    },
    expect.objectContaining({ target: 'gone.md', suggestions: [] }),
  ]);
});

test('--dry-run prints a diff, and --fix writes it and reports what is left', async () => {
  const root = project(files);
  const preview = await check(root, '--fix', '--dry-run');
  expect(preview.stdout).toContain('\n+[x](b.md#hot-water) and [y](gone.md)\n');
  expect(bytesOf(root, 'a.md').toString()).toBe(files['a.md']);

  const { status, stdout, stderr } = await check(root, '--fix');
  expect(stderr).toContain('Repaired 1 link in 1 file.');
  expect([status, stdout.match(/^a\.md:\S+/gm)]).toEqual([1, ['a.md:3:29']]);
});

test('a link to the site itself is only rewritten with --relative', async () => {
  const text = '[x](https://example.org/b/#hot-water)\n';
  const root = project({ ...files, 'a.md': text });
  expect((await check(root, '--fix', '--site', 'https://example.org')).status).toBe(0);
  expect(bytesOf(root, 'a.md').toString()).toBe(text);
  await check(root, '--fix', '--relative', '--site', 'https://example.org');
  expect(bytesOf(root, 'a.md').toString()).toBe('[x](b.md#hot-water)\n');
});

test('after --update-baseline only new findings count, and known ones are still repaired', async () => {
  const root = project(files);
  expect((await check(root, '--update-baseline')).status).toBe(0);
  writeFiles(root, { 'a.md': `Intro [z](lost.md).\n\n${files['a.md']}` });
  const { stdout, stderr } = await check(root, '--fix', '--format', 'json');
  expect(targetsIn(stdout)).toEqual(['lost.md']);
  expect(stderr).toMatch(/Repaired 1 link.*1 known finding.*--update-baseline drops/s);
});

test('in a configured project, paths narrow the report, the repairs and the baseline', async () => {
  const entry = pathToFileURL(join(repositoryRoot, 'integration/index.ts'));
  const root = project({
    'astro.config.mjs': `import docmoor from '${entry}';\nexport default { integrations: [docmoor()] };\n`,
    ...files,
    'c.md': '[x](b.md#hotwater)\n',
  });
  expect(targetsIn((await check(root, 'a.md', '--fix', '--format', 'json')).stdout)).toEqual(['gone.md']);
  expect(bytesOf(root, 'c.md').toString()).toBe('[x](b.md#hotwater)\n');

  await check(root, 'a.md', '--update-baseline');
  await check(root, 'c.md', '--update-baseline');
  expect(JSON.parse(bytesOf(root, 'docmoor-baseline.json').toString()).findings).toHaveLength(2);
  expect((await check(root, 'absent.md')).status).toBe(2);
});

test('--min-coverage fails below the share of documented symbols', async () => {
  const root = project({
    'a.nim':
      'type Lid* = object\n  ## A lid.\n  size*: int\nproc open*() = ## Opens.\n  discard\nproc own() = discard\n',
    'b.nim': 'const depth* = 1\n',
  });
  const { status, stdout } = await check(root, '--min-coverage', '50');
  expect(
    stdout
      .trim()
      .split(/\s*\n\s*/)
      .slice(1)
      .map((row) => row.split(/ +/)),
  ).toEqual([
    ['66.6%', '2/3', 'a.nim'],
    ['0.0%', '0/1', 'b.nim'],
    ['50.0%', '2/4', 'Total'],
  ]);
  expect(status).toBe(0);
  expect((await check(root, '--min-coverage', '50.1')).status).toBe(1);
});

test('loads neither Astro, Shiki nor Pagefind, and writes nothing', async () => {
  const hook = `import { registerHooks } from 'node:module';
registerHooks({ load: (url, context, next) => (console.error(url), next(url, context)) });`;
  const root = project({ ...files, '.hook.mjs': hook });
  const { stderr } = await docmoor(root, ['check'], { NODE_OPTIONS: '--import=./.hook.mjs' });
  expect(stderr).toContain('node_modules/commander/');
  expect(stderr).not.toMatch(/node_modules\/(astro|shiki|@shikijs|pagefind)\//);
  expect(existsSync(join(root, '_site'))).toBe(false);
});
