import { describe, expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';
import { findingIn } from '../support.ts';
import { library, section } from './library.ts';

describe('an included fragment', () => {
  const including = (title: string) => `${section(title, '=')}.. include:: part.txt\n`;

  test('is made to land from every page', async () => {
    const finding = await findingIn({
      'a.rst': including('Lids'),
      'b.rst': including('Bases'),
      'c.rst': including('Cords'),
      'part.txt': '`lids <#lids>`_\n',
    });
    expect(finding).toMatchObject({ file: 'part.txt', repair: 'a.html#lids' });
  });

  test('keeps a link to its own heading local', async () => {
    const finding = await findingIn({
      'a.rst': including('Lids'),
      'b.rst': including('Bases'),
      'part.txt': `\n${section('Shared part', '=')}\`up <#Shared-Part>\`_\n`,
    });
    expect(finding.repair).toBe('#shared-part');
  });

  test('is left if it lands on different places from two pages', async () => {
    const finding = await findingIn({
      'a.rst': including('Lids'),
      'b.rst': including('Lids'),
      'c.rst': including('Cords'),
      'part.txt': '`lids <#lids>`_\n',
    });
    expect(finding).toMatchObject({ repair: undefined, suggestions: ['a.html#lids', 'b.html#lids'] });
  });
});

describe('a table drawn in text', () => {
  const table = (cell: string, width: number) => {
    const border = `${'='.repeat(width)}  ====\n`;
    return { ...library, 'guide.rst': `${border}${cell.padEnd(width)}  Text\n${border}` };
  };

  test.each([
    ['has room', '`x <manual.html#element>`_', 40, 'manual.html#heating-element'],
    ['would overflow', '`x <manual.html#element>`_', 28, 'manual.html#heating-element'],
    ['would pull in the next cell', '`x <manual.html#cleaning-element>`_', 40, 'manual.html#heating-element'],
  ])('%s', async (_, cell, width, repair) => {
    expect((await findingIn(table(cell, width))).repair).toBe(repair);
  });

  test('with pipes has no widths', async () => {
    const files = { 'a.md': '# Hot Tap\n\n| a | b |\n|---|---|\n| [x](#hottap) | y |\n' };
    expect((await findingIn(files)).repair).toBe('#hot-tap');
  });
});

describe("Markdown keeps the author's style", () => {
  const docs = {
    'docs/guide/set up.md': '# Set-up\n\n## 3. Access keys\n\n## Größe (cm)\n\n## Installation\n',
    'docs/faq.md': '# Questions and answers\n',
    'docs/art/README.md': '# Art\n',
    'docs/art/plan.png': 'png',
    'docs/art/step1.png': 'png',
  };

  test.each([
    ['[x](set-up.md)', 'guide/set%20up.md'],
    ['[x](./faq.md#access-keys)', './guide/set%20up.md#3-access-keys'],
    ['[x](guide/set%20up.md#2-access-keys)', 'guide/set%20up.md#3-access-keys'],
    ['[x](guide/set%20up.md#gr%C3%B6%C3%9Fecm)', 'guide/set%20up.md#gr%C3%B6%C3%9Fe-cm'],
    ['[Installation](guide/set%20up.md#install)', 'guide/set%20up.md#installation'],
    ['[x](#access-keys)', 'guide/set%20up.md#3-access-keys'],
    ['[x](/docs/old/faq.md)', '/docs/faq.md'],
    ['[x](../old/faq/)', '../faq/'],
    ['[x](FAQ.rst)', 'faq.md'],
    ['[x](old/faq.rst)', undefined],
    ['[x](guide/README.md)', undefined],
    ['[Questions and answers](help.md)', 'faq.md'],
    ['[x][d] [y][d]\n\n[d]: Faq.md', 'faq.md'],
    ['<a href="Faq.md">x</a>', 'faq.md'],
    ['![x](plan.png)', 'art/plan.png'],
    ['![x](art/Plan.PNG)', 'art/plan.png'],
    ['![x](art/step2.png)', undefined],
  ])('%s', async (text, repair) => {
    expect((await findingIn({ ...docs, 'docs/a.md': `${text}\n` })).repair).toBe(repair);
  });
});

describe('AsciiDoc', () => {
  const component = {
    'antora.yml': 'name: kit\nversion: ~\n',
    'modules/ROOT/pages/heating.adoc': '= Heating\n\n[[boil-point]]\n== Boiling\n\n== Dry run\n',
    'modules/care/pages/descale.adoc': '= Descale\n\n== Citric acid\n',
  };

  test.each([
    ['xref:heating.adoc#boil_point[x]', 'heating.adoc#boil-point'],
    ['xref:ROOT:heatnig.adoc#_dry_run[x]', 'ROOT:heating.adoc#_dry_run'],
    ['xref:descale.adoc[x]', 'care:descale.adoc'],
    ['link:heating{outfilesuffix}#dry-run[x]', 'heating{outfilesuffix}#_dry_run'],
    ['link:heatnig{outfilesuffix}[x]', undefined],
    ['<<own-part,x>>', '_own_part'],
    ['<<boil-point,x>>', 'heating.adoc#boil-point'],
  ])('%s', async (text, repair) => {
    const files = { ...component, 'modules/ROOT/pages/a.adoc': `= A\n\n== Own part\n\n${text}\n` };
    expect((await findingIn(files)).repair).toBe(repair);
  });
});

test('an AsciiDoc target that an attribute puts together is not overwritten', async () => {
  const text = '= A\n:part: own\n\n== Own part\n\n<<{part}-part,x>>\n';
  const { findings } = await siteOf({ 'a.adoc': text });
  expect(findings).toMatchObject([{ code: 'missing-anchor', repair: undefined }]);
});

describe('a concise reference', () => {
  const module = (reference: string) => ({
    'a.nim': `## See \`${reference}\`_.
##
## Cold-start rules
## ================
proc descale*(acid: string, minutes: int) = discard
iterator bubbles*(): int = discard
proc readLines*() = discard
proc getUInt*() = discard
proc secret() = discard
`,
  });

  test.each([
    ['descael proc', 'descale proc'],
    ['bubbles proc', 'bubbles iterator'],
    ['descale(string)', 'descale(string, int)'],
    ['proc descale(acid: string)', 'proc descale(acid: string, minutes: int)'],
    ['Cold start rules', 'Cold-start rules'],
    ['readLine', undefined],
    ['getInt', undefined],
  ])('%s', async (reference, repair) => {
    expect((await findingIn(module(reference))).repair).toBe(repair);
  });

  test('to a private symbol says so', async () => {
    expect((await findingIn(module('secret'))).message).toContain('it is private');
  });
});
