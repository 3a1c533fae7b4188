import { toString as plainText } from 'hast-util-to-string';
import { expect, test } from 'vitest';
import { siteOf } from '../../../support/site.ts';

test('brackets in prose stay on the page, with no link and no finding', async () => {
  const prose = 'Calls pick[K](m: Map) with a[i], [x, y] and [0][1].';
  const { html, reported } = await siteOf({ 'grid.nim': `## ${prose}\n\nproc pick*(x, y: int) = discard\n` });
  expect(await html('grid')).toContain(`<p>${prose}</p>`);
  expect(reported).toEqual([]);
});

test('a reference that names nothing is reported where it stands, and reads as typed', async () => {
  const { html, reported } = await siteOf({ 'pot.nim': '## See\n## [steep proc] and brew_.\n' });
  expect((await html('pot')).replace(/<.*?>/g, '')).toContain('[steep proc] and brew_.');
  expect(reported).toEqual(['pot.nim:2:5 unresolved-reference', 'pot.nim:2:21 unresolved-reference']);
});

test('references lead to headings, labels, footnotes and imported modules', async () => {
  const guide = '=====\nGuide\n=====\n\n.. importdoc:: pot.nim\n\n.. _first:\n\nTea time\n========\n\n';
  const { hrefs, page, reported } = await siteOf({
    'guide.rst': `${guide}first_, \`tea time\`_, [1]_ and \`proc brew\`_.\n\n.. [1] Note.\n`,
    'pot.nim': 'proc brew*(cups: int) = discard\n',
  });
  expect(hrefs('guide').map((href) => href?.split('#')[1])).toEqual([
    'tea-time',
    'tea-time',
    'footnote-1',
    'brew,int',
  ]);
  expect(page('guide').title).toBe('Guide');
  expect(reported).toEqual([]);
});

test('the title directive names the page without showing in its text', async () => {
  const { page } = await siteOf({ 'a.rst': '.. title:: Brewing\n\nText.\n' });
  expect([page('a').title, plainText(page('a').body)]).toEqual(['Brewing', 'Text.']);
});
