import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../../integration/base/scratch.ts';
import { repositoryRoot, start, startDocmoor } from '../support/cli.ts';
import { contentsOf, project } from '../support/project.ts';

const ownFolders = (parent) => readdirSync(parent).filter((name) => name.startsWith('docmoor-'));

test("a killed run's folder is removed by the next run, and nothing else is", async () => {
  const [parent, elsewhere] = [project(), project({ 'notes.txt': 'Mine.' })];
  const script = `import { scratchFolder } from './integration/base/scratch.ts';
    scratchFolder('docmoor-pages-'); process.kill(process.pid, 'SIGKILL');`;
  await start(process.execPath, ['--input-type=module', '-e', script], repositoryRoot, { TMPDIR: parent })
    .finished;
  const [dead] = ownFolders(parent);
  const ofAnotherMachine = dead.replace(/-[\da-f]{8}-/, '-00000000-');
  const link = dead.replace('pages', 'link');
  for (const name of ['docmoor-backup', ofAnotherMachine]) mkdirSync(join(parent, name));
  symlinkSync(elsewhere, join(parent, link));

  const living = [scratchFolder('docmoor-', parent), scratchFolder('docmoor-', parent)].map((path) =>
    basename(path),
  );
  expect(ownFolders(parent).sort()).toEqual(['docmoor-backup', ofAnotherMachine, link, ...living].sort());
  expect(contentsOf(elsewhere)).toEqual({ 'notes.txt': 'Mine.' });
});

test('a closed terminal leaves nothing behind', async () => {
  const parent = project();
  const { child, finished } = startDocmoor(project({ 'README.md': '# Tea' }), ['build'], { TMPDIR: parent });
  await vi.waitUntil(() => ownFolders(parent).length > 0, { timeout: 60_000, interval: 10 });
  child.kill('SIGHUP');
  expect(await finished).toMatchObject({ status: 129 });
  expect(ownFolders(parent)).toEqual([]);
});
