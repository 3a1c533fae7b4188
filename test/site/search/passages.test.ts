import { expect, test } from 'vitest';
import { type Passage, type ProseData, passagesOf } from '../../../src/search/passages.ts';

/** A record as Pagefind gives it. The sections' texts are by heading, and a star marks a word that matched. */
function record(page: string, sections: Record<string, string>): ProseData {
  const words: string[] = [];
  const anchors = Object.entries(sections).map(([heading, text]) => {
    const title = heading.replaceAll('*', '');
    const anchor = { id: title.toLowerCase().replaceAll(' ', '-'), text: title, location: words.length };
    words.push(...`${heading} ${text}`.split(' '));
    return anchor;
  });
  const content = words.join(' ').replaceAll('*', '');
  const locations = words.flatMap((word, place) => (word.startsWith('*') ? place : []));
  return { raw_url: `/${page}/#0`, content, raw_content: content, meta: { title: page }, anchors, locations };
}

function quoted({ excerpt }: Passage) {
  return excerpt
    .map(({ text, isMatch }) => (isMatch ? `*${text}` : text))
    .join('')
    .trim();
}

test('sections with every word lead, above all with the words as their heading', () => {
  const records = [
    record('apart', { One: '*hard', Two: '*water or *water' }),
    record('a', { One: '*hard *hard *hard', Both: '*water is *hard', None: 'soft' }),
    record('b', { '*Hard *water tests': 'Use strips.', '*Hard *water': 'It leaves scale.' }),
  ];
  expect(passagesOf(records, 'hard water').map(({ href }) => href)).toEqual([
    '/b/#hard-water',
    '/b/#hard-water-tests',
    '/a/#both',
    '/apart/#two',
  ]);
});

test('an excerpt leaves out the heading, and ends with its section', () => {
  const passages = passagesOf([record('a', { 'Two words': 'It *boils.', Next: 'More.' })], 'boiling');
  expect(passages.map(quoted)).toEqual(['It *boils.']);
});

test('an excerpt starts just before the place that has most of the words', () => {
  const filler = 'la '.repeat(40);
  const [passage] = passagesOf(
    [record('a', { Long: `*tea ${filler}*green *tea ${filler}end` })],
    'green tea',
  );
  expect(passage && quoted(passage)).toMatch(/^… (la ){5}\*green \*tea (la ){21}…$/);
});

test('if the heading has the words, the excerpt is the opening of the section', () => {
  const [passage] = passagesOf([record('a', { '*Tea': `First ${'la '.repeat(40)}*tea` })], 'tea');
  expect(passage?.heading).toEqual([{ text: 'Tea ', isMatch: true }]);
  expect(passage && quoted(passage)).toMatch(/^First la/);
});

test('a language without spaces is cut where Pagefind cut it', () => {
  const data = {
    ...record('a', {}),
    content: '手順 お湯を<沸かす',
    raw_content: ['手順 ', 'お湯', 'を', '&lt;', '沸かす'].join('\u200B'),
    anchors: [{ id: 'steps', text: '手順', location: 0 }],
    locations: [1, 4],
  };
  expect(passagesOf([data], 'お湯沸かす').map(quoted)).toEqual(['*お湯を<*沸かす']);
});

test('a word that only shares a letter with the query is no match', () => {
  expect(passagesOf([record('a', { Maths: 'Let *x be small.' })], 'xylophone')).toEqual([]);
});

test('accents do not matter', () => {
  expect(passagesOf([record('a', { Menu: 'An *éclair.' })], 'eclair').map(quoted)).toEqual(['An *éclair.']);
});
