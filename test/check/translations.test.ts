import { expect, test } from 'vitest';
import { project } from '../support/project.ts';
import { git, repository } from '../support/repository.ts';
import { siteAt, siteOf } from '../support/site.ts';

const locale = ['en', 'de', 'ja'];
const messagesOf = ({ findings }) => findings.map(({ file, message }) => `${file}: ${message}`);

test('on request, translations are noted if they are missing, or older in git than their originals', async () => {
  const first = {
    'a b.md': '# A',
    'de/a b.md': '# A',
    'ja/a b.md': '# あ',
    'c.md': '# C',
    'pot.nim': '## A pot.',
  };
  const second = { ...first, 'a b.md': '# A again' };
  const root = repository({ first, second, third: { ...second, 'de/a b.md': '# Wieder A' } });
  expect((await siteAt(root, { locale })).findings).toEqual([]);

  const checked = await siteAt(root, { locale, translations: true });
  expect(messagesOf(checked)).toEqual([
    'c.md: This page is not translated into de, ja.',
    'ja/a b.md: The original, a b.md, has changed since this translation did.',
  ]);
  expect(checked.findings.map(({ severity }) => severity)).toEqual(['info', 'info']);
  expect(checked.findings[1].hint).toContain(`git diff ${git(root, 'rev-parse', '--short', 'first')} --`);

  const shallow = project();
  git(shallow, 'clone', '--depth=1', `file://${root}`, '.');
  expect(messagesOf(await siteAt(shallow, { locale, translations: true })).join()).toContain(
    'without the whole git history',
  );
});

test('a language that was asked for and has no page is noted', async () => {
  const { findings } = await siteOf({ 'a.md': '# A', 'de/a.md': '# A' }, { locale });
  expect(findings.map(({ message }) => message)).toEqual(['No page is in ja, so /ja/ shows only originals.']);
});

test('a link to an anchor that only the original has says so, and suggests the translated heading', async () => {
  const { findings } = await siteOf({
    'a.md': '# Pot\n\n## Water\n\n## Leaves\n',
    'b.md': '# B\n\n[leaves](a.md#leaves)\n',
    'ja/a.md': '# きゅうす\n\n## 水\n\n## 茶葉\n\n[茶葉](#leaves) [無](#nothing)\n',
  });
  expect(findings).toMatchObject([
    {
      code: 'missing-anchor',
      hint: expect.stringContaining('Only the original, a.md, has it.'),
      suggestions: ['#茶葉'],
    },
    { code: 'missing-anchor', hint: 'Correct the part after "#".' },
  ]);
});
