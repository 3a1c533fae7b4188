import { expect, test } from 'vitest';
import { siteOf } from '../support/site.ts';

test.for([
  ['an ignored file', 'releases.md', '[a](releases.md)', 'generated-target'],
  ['the address of an ignored file', 'releases.md', '[a](/releases/)', 'generated-target'],
  ['a page in an ignored folder', '/docs/api/', '[a](api/pot.html#fill)', 'generated-target'],
  ['an ignored image', 'plots', '![a](plots/heat.png)', 'generated-target'],
  ['the page of a module that is not read', '', '[a](api/kiln/glaze.html)', 'generated-target'],
  ['the page of no module', '', '[a](api/kiln/gloss.html)', 'missing-page'],
  ['a page where all HTML is ignored', '*.html', '[a](lost.html)', 'missing-page'],
  ['a page above the project', 'releases.md', '[a](../../../../lost/)', 'missing-page'],
  ['a file that is not ignored', 'releases.md', '[a](lost.md)', 'missing-page'],
])('a link to %s', async ([, ignored, link, code]) => {
  const files = {
    '.gitignore': ignored,
    'mkdocs.yml': 'site_name: Kiln',
    'docs/index.md': `# Kiln\n\n${link}\n`,
    'src/kiln/glaze.nim': 'proc mix*() = discard\n',
  };
  const { findings } = await siteOf(files, { sources: ['docs'] });
  expect(findings.map((finding) => finding.code)).toEqual([code]);
});

test('a sidebar may name an ignored page', async () => {
  const { findings } = await siteOf({
    '.gitignore': 'releases.md',
    'mkdocs.yml': 'nav: [index.md, releases.md]',
    'docs/index.md': '# Kiln\n',
  });
  expect(findings).toMatchObject([{ file: 'mkdocs.yml', code: 'generated-target', severity: 'info' }]);
});
