import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { questionsOf } from './support.ts';

const filler = 'la '.repeat(70);
const japanese = '# Notes\n\n## 週末の予定\n\nHe said 午後は駅前の図書館でコーヒーを飲みます, then left.\n';
let site: Awaited<ReturnType<typeof questionsOf>>;

beforeAll(async () => {
  site = await questionsOf({
    'apart.md': `# Apart\n\n## Far\n\nHard ${filler} water.\n`,
    'a.md': '# A\n\n## Both\n\nThe water is hard.\n\n## None\n\nSoft.\n',
    'b.md': '# B\n\n## Hard water tests\n\nUse strips.\n\n## Hard water\n\nIt leaves scale.\n',
    'c.md': [
      '# C\n\n## Two words\n\nIt boils.\n\n## Next\n\nLet x be an éclair.\n',
      `## Long\n\ntea ${filler}green tea ${filler}end\n\n## Cocoa\n\nFirst ${filler}cocoa\n`,
    ].join('\n'),
    'notes.md': japanese,
    'chinese.md':
      '# 说明\n\n请先用pnpm安装依赖，再启动开发服务器。\n\n## 其他\n\n图书和书馆，館書図。\n\n## 再说\n\n关闭服务器。\n',
    'thai.md': '# Thai\n\nพรุ่งนี้จะไปห้องสมุดตอนเช้า\n',
  });
});

afterAll(() => vi.unstubAllGlobals());

test('a heading that is the question leads, and words far apart come last', async () => {
  expect(await site.found('hard water')).toEqual([
    '/b/#hard-water',
    '/b/#hard-water-tests',
    '/a/#both',
    '/apart/#far',
  ]);
});

test('a phrase in quotes needs its very words, fillers too', async () => {
  expect(await site.found('"water is hard"')).toEqual(['/a/#both']);
  expect(await site.shown('"water is hard"')).toBe('Both: The [water is hard].');
});

test('an excerpt leaves out the heading, and ends with its section', async () => {
  expect(await site.shown('boiling')).toBe('Two words: It [boils].');
});

test('an excerpt starts just before the place that has most of the words', async () => {
  expect(await site.shown('green tea')).toMatch(/^Long: … (la ){5}\[green\] \[tea\] (la )+…$/);
});

test('if the heading has the words, the excerpt is the opening of the section', async () => {
  expect(await site.shown('cocoa')).toMatch(/^\[Cocoa\]: First la/);
});

test('a word that only shares a letter with the query is no match', async () => {
  expect(await site.found('xylophone')).toEqual([]);
});

test('accents do not matter', async () => {
  expect(await site.shown('eclair')).toBe('Next: Let x be an [éclair].');
});

describe('scripts without spaces', () => {
  test.each([
    ['図書館', '週末の予定: He said 午後は駅前の[図書館]でコーヒーを飲みます, then left.'],
    ['コーヒー', '週末の予定: He said 午後は駅前の図書館で[コーヒー]を飲みます, then left.'],
    ['予定', '週末の[予定]: He said 午後は駅前の図書館でコーヒーを飲みます, then left.'],
    ['如何安装依赖', '说明: 请先用pnpm[安装][依赖]，再启动开发服务器。'],
    ['ห้องสมุด', 'Thai: พรุ่งนี้จะไป[ห้อง][สมุด]ตอนเช้า'],
    ['pnpm', '说明: 请先用[pnpm]安装依赖，再启动开发服务器。'],
  ])('%s is found on an English site, and the text is shown as it was written', async (query, shown) => {
    expect(await site.shown(query)).toBe(shown);
  });

  test('each section of a page that has the word is found', async () => {
    expect(await site.found('服务器')).toHaveLength(2);
  });

  test('the same characters in another order are no match', async () => {
    expect(await site.found('図書館')).toHaveLength(1);
  });

  test('a Japanese site finds them too, and its English words', async () => {
    const { found } = await questionsOf({ 'notes.md': japanese }, { lang: 'ja' });
    for (const query of ['図書館', '駅前の図書館', 'said']) expect(await found(query)).toHaveLength(1);
  });
});

test("another language's forms of a word are found", async () => {
  const { shown } = await questionsOf({ 'a.md': '# Чай\n\nНалейте воду в чайники.\n' }, { lang: 'ru' });
  expect(await shown('вода чайника')).toBe('[Чай]: Налейте [воду] в [чайники].');
});
