import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Pipeline } from '../../integration/pipeline.ts';
import { project, writeFiles } from '../support/project.ts';

/** The names of the pages that are read again after a file is written. */
async function rereadAfter(name, text, kind) {
  const root = project({
    'main.nim': 'import later\ninclude part\n',
    'part.nim': 'const a* = 1\n',
    'other.nim': 'import part2\n',
    'part2.nim': 'const b* = 1\n',
    'guide.md': 'Text.',
  });
  const pipeline = new Pipeline({}, { root });
  const before = new Set((await pipeline.run()).site.pages.map(({ body }) => body));
  writeFiles(root, { [name]: text });
  pipeline.library.forget({ path: join(root, name), kind });
  const { site } = await pipeline.run();
  return site.pages.filter(({ body }) => !before.has(body)).map(({ file }) => file.name);
}

test('a change to a file reads its own page again, and no other', async () => {
  expect(await rereadAfter('part2.nim', 'const c* = 1\n', 'changed')).toEqual(['part2.nim']);
});

test('a change to an included file reads the page that includes it again', async () => {
  expect(await rereadAfter('part.nim', 'const c* = 1\n', 'changed')).toEqual(['main.nim']);
});

test('a new file reads again the pages that had looked for it', async () => {
  expect(await rereadAfter('later.nim', 'const c* = 1\n', 'added')).toEqual(
    expect.arrayContaining(['later.nim', 'main.nim']),
  );
});
