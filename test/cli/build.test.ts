import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { docmoor, serve, startDocmoor } from '../support/cli.ts';
import { contentsOf, project, writeFiles } from '../support/project.ts';

const kettle = {
  'README.md': '# Kettle\n\nSee [boil proc].\n',
  'kettle.nimble': 'srcDir = "src"\n',
  'src/kettle.nim': 'proc boil*(litres: int) =\n  ## Heats water.\n',
};
const brokenLink = { 'notes.md': '[gone](gone.md)\n' };

test('a package with no config gives a site, the same each time, and nothing else', async () => {
  const root = project(kettle);
  expect(await docmoor(root, ['build'])).toMatchObject({ status: 0 });
  expect(readdirSync(root).sort()).toEqual(['README.md', '_site', 'kettle.nimble', 'src']);
  const first = contentsOf(join(root, '_site'));
  expect(first['index.html']).toContain('href="/src/kettle/#boil,int"');
  expect(first['src/kettle/index.html']).toContain('Heats water.');

  expect(await docmoor(root, ['build'])).toMatchObject({ status: 0 });
  expect(contentsOf(join(root, '_site'))).toEqual(first);
});

test('a broken link is reported and the site is written, but a strict or interrupted build keeps the last site', async () => {
  const root = project({ ...kettle, ...brokenLink });
  const plain = await docmoor(root, ['build', '--out', 'public', '--offline']);
  expect(plain.status).toBe(0);
  expect(plain.stderr).toContain('notes.md:1:8');
  const last = contentsOf(join(root, 'public'));
  expect(last['notes/index.html']).toContain('href="../index.html"');

  writeFiles(root, { 'README.md': '# Changed' });
  expect(await docmoor(root, ['build', '--out', 'public', '--strict'])).toMatchObject({ status: 1 });
  expect(contentsOf(join(root, 'public'))).toEqual(last);

  const scratch = project();
  const { child, finished } = startDocmoor(root, ['build', '--out', 'public'], { TMPDIR: scratch });
  const ownFolders = () => readdirSync(scratch).filter((name) => name.startsWith('docmoor-'));
  await vi.waitUntil(() => ownFolders().some((name) => name.startsWith('docmoor-pages-')), {
    timeout: 60_000,
    interval: 10,
  });
  child.kill('SIGINT');
  expect(await finished).toMatchObject({ status: 130 });
  expect(contentsOf(join(root, 'public'))).toEqual(last);
  expect(ownFolders()).toEqual([]);
});

test.each([
  ['the compiled layout', {}],
  ['Astro', { 'sum.mdx': '{1 + 1}' }],
])('a site that %s wrote is as open to other users as any new folder', async (_, more) => {
  const root = project({ ...kettle, ...more });
  await docmoor(root, ['build']);
  expect(statSync(join(root, '_site')).mode).toBe(statSync(join(root, 'src')).mode);
});

test.each([
  [['--out', '.'], 'holds the project'],
  [['--out', '..'], 'holds the project'],
  [['src', '--out', 'src'], 'holds the source src'],
  [['src', '--out', 'link'], 'holds the source src'],
  [['--out', 'src'], 'has files that docmoor did not write: kettle.nim'],
  [['--out', 'README.md'], 'is a file'],
  [['dcos'], 'The source dcos does not exist.'],
  [['--titel', 'x'], 'Did you mean --title?'],
  [['--routes', 'deep'], 'Allowed choices are tree, flat'],
])('build %j is refused, and nothing is touched', async (args, message) => {
  const root = project(kettle);
  symlinkSync('src', join(root, 'link'));
  const before = contentsOf(root);
  const { status, stderr } = await docmoor(root, ['build', ...args]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
  expect(contentsOf(root)).toEqual(before);
});

test.each([[['build']], [['dev', '--port', '0']]])(
  '%j says so if there is nothing to document',
  async (args) => {
    const root = project({ 'main.c': '' });
    expect(await docmoor(root, args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('nothing to document'),
    });
    expect(existsSync(join(root, '_site'))).toBe(false);
  },
);

test('preview serves a flat site under its base, on loopback, and names a port that is in use', async () => {
  const root = project({ ...kettle, 'doc/index.md': '# Manual' });
  await docmoor(root, ['build', '--routes', 'flat', '--base', '/docs/']);
  const { url, stop } = await serve(root, ['preview']);
  onTestFinished(stop);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/docs\/$/);
  expect(await (await fetch(`${url}kettle.html`)).text()).toBe(
    readFileSync(join(root, '_site/kettle.html'), 'utf8'),
  );
  expect(await (await fetch(`${url}doc/index.html`)).text()).toContain('<title>Manual');
  expect((await fetch(`${url}gone.html`)).status).toBe(404);

  const { port } = new URL(url);
  for (const command of ['preview', 'dev']) {
    const second = await docmoor(root, [command, '--port', port]);
    expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining(`Port ${port} is in use.`) });
  }
});
