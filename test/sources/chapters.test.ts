import { expect, test } from 'vitest';
import { siteOf } from '../support/site.ts';

test.each([
  ['book/tests/a.md', ['book/intro.md', 'book/tests/plan.png'], true],
  ['book/build/a.md', ['book/intro.md', 'book/package.json'], true],
  ['book/tests/a.md', ['book/intro.md', 'book/tests/run.py'], false],
  ['book/tests/a.md', ['book/README.md'], false],
  ['book/testdata/a.md', ['book/intro.md'], false],
  ['tests/a.md', ['intro.md'], false],
])('%s beside %j is a page: %s', async (name, others, isPage) => {
  const { site } = await siteOf(Object.fromEntries([name, ...others].map((each) => [each, '{}'])));
  expect(site.pages.some(({ file }) => file.name === name)).toBe(isPage);
});
