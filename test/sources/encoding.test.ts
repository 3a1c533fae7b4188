import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decode } from '../../integration/sources/encoding.ts';
import { siteOf } from '../support/site.ts';

const russian = 'Чайник нагревает воду до нужной температуры и выключается сам.';
const japanese = 'やかんは水を必要な温度まで温めて、自動的に止まります。';
const code = 'proc boil*(kettle: var Kettle) =\n  ## Heats the water until it boils.\n  discard\n'.repeat(40);

test.each([
  ['windows-1251', russian],
  ['koi8-r', russian],
  ['shift_jis', japanese],
  ['euc-jp', japanese],
  ['gbk', '水壶把水加热到需要的温度，然后自动关闭。这是一个例子。'],
  ['big5', '水壺把水加熱到需要的溫度，然後自動關閉。這是一個例子。'],
  ['euc-kr', '주전자는 물을 필요한 온도까지 데운 다음 자동으로 꺼집니다.'],
  ['windows-1253', 'Ο βραστήρας ζεσταίνει το νερό και σβήνει από μόνος του.'],
  ['windows-1250', 'Czajnik podgrzewa wodę do żądanej temperatury i wyłącza się sam. Światło gaśnie.'],
  ['windows-1252', 'La bouilloire chauffe l’eau à la température voulue et s’arrête.'],
  ['windows-1252', 'Der Kessel ist „groß“ und hält 80 °C.'],
  ['windows-1252', '© René'],
  ['windows-1252', 'división por 0'],
])('%s is detected, also in one comment among much code', (encoding, sentence) => {
  for (const text of [sentence, `${code}## ${sentence}\n`])
    expect(decode(iconv.encode(text, encoding))).toMatchObject({ text, flaw: 'guessed' });
});

test.each(['utf-16le', 'utf-16be'])('%s with no mark is read in any script', (encoding) => {
  for (const text of [`# Вода\n\n${russian}\n`, `# 一\n${japanese}`, japanese, 'tea'])
    expect(decode(iconv.encode(text, encoding))).toMatchObject({ text, encoding, flaw: undefined });
});

test('text pasted from Windows spoils neither itself nor the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from('Thé: '), iconv.encode('“hot” – that’s it', 'windows-1252')]);
  expect(decode(bytes)).toMatchObject({ text: 'Thé: “hot” – that’s it', flaw: 'stray-bytes' });
});

test('a doubtful guess counts, also in an included file, until the encoding is named', async () => {
  const files = {
    'old/a.md': iconv.encode('水壶', 'gbk'),
    'old/b.rst': '.. include:: part.txt\n',
    'old/part.txt': iconv.encode('温度', 'gbk'),
    'old/c.md': 'Уже UTF-8.',
  };
  const guessed = await siteOf(files);
  expect(guessed.reported).toEqual(['old/a.md:1:1 doubtful-encoding', 'old/part.txt:1:1 doubtful-encoding']);
  expect(guessed.findings[0].severity).toBe('warning');

  const named = await siteOf(files, { sources: [{ path: 'old', encoding: 'gbk' }] });
  expect(named.reported).toEqual([]);
  expect((await Promise.all(['a', 'b', 'c'].map(named.html))).join()).toMatch(/水壶.*温度.*Уже/s);
});

test('an encoding that is named wrongly is reported', async () => {
  const { reported } = await siteOf({ 'a.md': iconv.encode('Un thé.', 'latin1') }, { encoding: 'shift_jis' });
  expect(reported).toEqual(['a.md:1:6 doubtful-encoding']);
});

test.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('names that are stored as %s are found when typed as %s', async (stored, typed) => {
  const [there, here] = ['thé'.normalize(stored), 'thé'.normalize(typed)];
  const built = await siteOf(
    {
      'a.md': `[x](${here}/${here}.md#${here}) ![y](${here}/${here}.svg)`,
      'b.rst': `.. include:: ${here}/${here}.rst\n`,
      [`${there}/${there}.md`]: `Text.\n\n## ${there}\n`,
      [`${there}/${there}.svg`]: '<svg/>',
      [`${there}/${there}.rst`]: 'Included.',
      [`${there}/old-${there}.md`]: 'Excluded.',
    },
    { sources: [{ path: '.', exclude: [`old-${here}.md`] }] },
  );
  expect(built.reported).toEqual([]);
  expect(built.site.pages.map(({ route }) => route)).toEqual(['a', 'b', 'thé/thé']);
  expect(await built.html('b')).toContain('Included.');
});

test('a few words that may be Czech are not passed as Windows-1252', () => {
  expect(decode(iconv.encode('Systémová chyba při překladu', 'windows-1250')).flaw).toBe('doubtful');
});
