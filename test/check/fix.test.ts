import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { diffOf, repairsByFile, writeRepairs } from '../../integration/check/fix.ts';
import { project } from '../support/project.ts';
import { siteAt, siteOf } from '../support/site.ts';
import { bytesOf, fix } from './support.ts';

const target = { 'tap.md': '# Tap\n\n## Hot water\n\n## Cold water\n\n## Вода\n' };
const broken = 'Café [x](tap.md#hotwater)\n';
const repaired = 'Café [x](tap.md#hot-water)\n';

const encoders: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => iconv.encode(`\ufeff${text}`, 'utf-16le'),
  'UTF-16BE': (text) => iconv.encode(`\ufeff${text}`, 'utf-16be'),
  'Windows-1252': (text) => iconv.encode(`${text}`, 'windows-1252'),
};

const formats = {
  'a.md': { lead: '', link: (to: string) => `[x](${to})` },
  'a.rst': { lead: '', link: (to: string) => `\`x <${to}>\`_` },
  'a.adoc': { lead: '', link: (to: string) => `link:${to}[x]` },
  'a.nim': { lead: '## ', link: (to: string) => `[x](${to})` },
};

/** Each with what it must become. */
const targets = fc.constantFrom(
  ['tap.md#hotwater', 'tap.md#hot-water'],
  ['Tap.md#Cold_Water', 'tap.md#cold-water'],
  ['tap.html#hot-watre', 'tap.html#hot-water'],
  ['tap.md#hot-water', 'tap.md#hot-water'],
  ['tap.md#water', 'tap.md#water'],
  ['gone.md', 'gone.md'],
);
const lines = fc.array(
  fc.record({
    words: fc.constantFrom('Café', 'a\tb', 'tap.md#hotwater', '``tap.md#hotwater``', '“so”  €'),
    links: fc.array(targets, { maxLength: 3 }),
    trailing: fc.constantFrom('', ' ', '\t'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
  }),
  { minLength: 1, maxLength: 8 },
);

test('a fix changes targets and nothing else, and a second one changes nothing', async () => {
  const [names, encodings] = [
    fc.constantFrom(...Object.entries(formats)),
    fc.constantFrom(...Object.values(encoders)),
  ];
  const property = fc.asyncProperty(
    names,
    encodings,
    lines,
    fc.boolean(),
    async ([name, format], encode, rows, ends) => {
      const fileWith = (side: 0 | 1) => {
        const text = rows.map(({ words, links, trailing, end }) => {
          return `${format.lead}Then ${words} ${links.map((pair) => format.link(pair[side])).join(' and ')}${trailing}${end}`;
        });
        return encode(text.join('') + (ends ? '' : `${format.lead}End.`));
      };
      const root = project({ ...target, [name]: fileWith(0) });
      await fix(root);
      expect(bytesOf(root, name)).toEqual(fileWith(1));
      expect(await fix(root)).toEqual({ repairs: 0, obstacles: [] });
      expect(bytesOf(root, 'tap.md').toString()).toBe(target['tap.md']);
    },
  );
  await fc.assert(property, { seed: 4021, numRuns: 120 });
});

test('a byte that its encoding does not define stays', async () => {
  const bytesWith = (text: string) =>
    Buffer.concat([Buffer.of(0x81, 0x20), iconv.encode(text, 'windows-1252')]);
  const root = project({ ...target, 'a.md': bytesWith(broken) });
  await fix(root);
  expect(bytesOf(root, 'a.md')).toEqual(bytesWith(repaired));
});

test("a repair that the file's encoding cannot hold is not written", async () => {
  const before = iconv.encode('Café [Вода](tap.md#x) [x](#%D0%B2%D0%BE%D0%B4%D0%B0)\n', 'windows-1252');
  const { root, findings } = await siteOf({ ...target, 'a.md': before });
  const [plan] = repairsByFile(
    findings.map((finding) => (finding.target ? { ...finding, repair: '#вода' } : finding)),
    [],
  );
  expect(plan && writeRepairs(plan)).toContain('cannot be written in it as windows-1252');
  expect(bytesOf(root, 'a.md')).toEqual(before);
});

test.each([
  [
    'stray bytes in UTF-8',
    (text) => Buffer.concat([Buffer.from('Thé 🍵\r\n'), Buffer.of(0x93, 0xeb, 0x20), Buffer.from(text)]),
  ],
  ['Shift-JIS', (text) => iconv.encode(`やかんの表示は、水の温度を示します。 ${text.slice(5)}`, 'shift_jis')],
  ['a doubtful encoding', (text) => iconv.encode(`水壶 ${text.slice(5)}`, 'gbk')],
])('a file with %s is repaired, and keeps its other bytes', async (_, save) => {
  const root = project({ ...target, 'a.md': save(broken) });
  expect(await fix(root)).toEqual({ repairs: 1, obstacles: [] });
  expect(bytesOf(root, 'a.md')).toEqual(save(repaired));
});

test('a file is repaired in the encoding that the options name', async () => {
  const save = (link) => iconv.encode(`Да [x](${link})`, 'cp866');
  const root = project({ ...target, 'a.md': save('tap.md#Вода') });
  await fix(root, { encoding: 'cp866' });
  expect(bytesOf(root, 'a.md')).toEqual(save('tap.md#вода'));
});

test('a read-only file is left alone, even by root', async () => {
  const root = project({ ...target, 'a.md': broken });
  chmodSync(join(root, 'a.md'), 0o444);
  expect((await fix(root)).obstacles).toEqual(['it is read-only']);
  expect(bytesOf(root, 'a.md').toString()).toBe(broken);
});

test('the mode stays, a symbolic link stays one, and nothing is left behind', async () => {
  const root = project({ ...target, 'real.txt': broken });
  chmodSync(join(root, 'real.txt'), 0o775);
  symlinkSync('real.txt', join(root, 'a.md'));
  await fix(root);
  expect(bytesOf(root, 'real.txt').toString()).toBe(repaired);
  expect(statSync(join(root, 'real.txt')).mode & 0o777).toBe(0o775);
  expect(lstatSync(join(root, 'a.md')).isSymbolicLink()).toBe(true);
  expect(readdirSync(root).sort()).toEqual(['a.md', 'real.txt', 'tap.md']);
});

test('a file that was edited since it was read is left alone', async () => {
  const root = project({ ...target, 'a.md': broken });
  const plans = repairsByFile((await siteAt(root)).findings, []);
  writeFileSync(join(root, 'a.md'), `${broken}More.\n`);
  expect(plans.map((plan) => writeRepairs(plan))).toEqual(['it has changed since it was read']);
  expect(bytesOf(root, 'a.md').toString()).toBe(`${broken}More.\n`);
});

test('the diff applies to the file as it is saved', async () => {
  const withCrlf = (text: string) => `One.\n\n${text}\nTwo.`.replaceAll('\n', '\r\n');
  const { findings } = await siteOf({ ...target, 'a.md': withCrlf(broken) });
  const diff = repairsByFile(findings, [])
    .map((plan) => diffOf(plan))
    .join('');
  expect(diff).toMatch(/^--- a\/a.md\n\+\+\+ b\/a.md\n/);
  expect(applyPatch(withCrlf(broken), diff, { autoConvertLineEndings: false })).toBe(withCrlf(repaired));
});
