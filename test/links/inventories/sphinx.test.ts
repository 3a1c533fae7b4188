import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { published } from './support.ts';

/** The entries as Sphinx splits them: the first whole number after two words is the priority. */
async function entriesOf(files) {
  const bytes = Buffer.from((await published(files))['objects.inv']);
  const lines = inflateSync(bytes.subarray(bytes.indexOf('zlib.\n') + 6))
    .toString()
    .trim()
    .split('\n');
  return lines.map((line) => /^(?<name>.+?) (?<role>\S+) -?\d+ (?<link>\S*) /.exec(line).groups);
}

test('every symbol has a label of its own', async () => {
  const entries = await entriesOf({
    'a/tools.nim':
      'type Lid* = object\nproc lid*() = discard\nproc lid*(n: int) = discard\nproc cut*() = discard\n',
    'b/tools.nim': 'proc cut*() = discard\n',
  });
  const labels = entries.filter(({ role }) => role === 'std:label').map(({ name, link }) => [name, link]);
  expect(Object.fromEntries(labels)).toMatchObject({
    'tools.lid': 'a/tools/#Lid',
    'a/tools.lid-proc': 'a/tools/#lid_2',
    'a/tools.lid-proc-2': 'a/tools/#lid,int',
    'tools.cut': 'a/tools/#cut',
    'b/tools.cut': 'b/tools/#cut',
  });
});

test('a number in a name is not taken for the priority', async () => {
  expect(await entriesOf({ 'Tea for 2 people.md': 'Text.' })).toMatchObject([
    { name: 'Tea for-2 people', role: 'std:doc' },
  ]);
});
