import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { docmoor } from '../support/cli.ts';
import { contentsOf, project, writeFiles } from '../support/project.ts';

const files = {
  'README.md':
    '# Pot\n\nSee [the guide](doc/guide.adoc) and [nothing](gone.md).\n\n```js\nlet tea = 1;\n```\n',
  'doc/guide.adoc': '= Guide\n\ninclude::part.txt[]\n',
  'doc/part.txt': 'Warm the pot.\n',
  'pot.nimble': 'srcDir = "src"\n',
  'src/lid.nim': 'type Lid* = object ## Keeps the heat in.\n',
  'src/pot.nim':
    'import lid\nproc brew*(lid: Lid) =\n  ## See [Lid].\n  runnableExamples:\n    brew(Lid())\n',
  'web/cup.ts': '/** Holds *tea*. */\nexport class Cup {}\n',
};

test('the cache and the threads change nothing in the site', async () => {
  const [root, sites, home] = [project(files), project(), project()];
  const build = async (name, ...flags) => {
    const env = { XDG_CACHE_HOME: home, DOCMOOR_DEBUG: '1' };
    const { status, stderr } = await docmoor(root, ['build', '--out', join(sites, name), ...flags], env);
    // Progress lines depend on the time. A thread that failed would say so here.
    return { status, said: stderr.replace(/^docmoor: .*…\n/gm, ''), site: contentsOf(join(sites, name)) };
  };

  const plain = await build('plain', '--no-cache', '--workers', '0');
  expect([plain.status, readdirSync(home)]).toEqual([0, []]);
  expect(plain.site['doc/guide/index.html']).toContain('Warm the pot.');

  const atOnce = [build('one', '--workers', '1'), build('three', '--workers', '3')];
  expect(await Promise.all(atOnce)).toEqual([plain, plain]);

  const cache = join(home, 'docmoor/work');
  const [damaged, ...others] = readdirSync(cache);
  expect(others.length).toBeGreaterThan(10);
  writeFileSync(join(cache, damaged), 'Not what was kept.');
  expect(await build('warm')).toEqual(plain);

  writeFiles(root, { 'doc/part.txt': 'Chill the pot.\n' });
  expect((await build('edited')).site['doc/guide/index.html']).toContain('Chill the pot.');
});
