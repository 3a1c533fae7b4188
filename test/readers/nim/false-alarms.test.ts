import { describe, expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';

describe('one word in brackets', () => {
  const codesFor = async (comment: string) => {
    const text = `## ${comment}\nproc steep*(leafCount: int) = discard\nproc pour() = discard\n`;
    return (await siteOf({ 'pot.nim': text })).findings.map(({ code }) => code);
  };

  test.each([
    'Of shape [batch_size].',
    'It has [leafCount] items.',
    '[Optional] The size.',
    'Takes the flags [aXv].',
  ])('is prose in: %s', async (comment) => expect(await codesFor(comment)).toEqual([]));

  test.each([
    'As [stepe] does.',
    'As [pour] does.',
    'See [decant].',
    'As [warmCup] does.',
    'As [decant][] does.',
  ])('is a broken reference in: %s', async (comment) =>
    expect(await codesFor(comment)).toEqual(['unresolved-reference']),
  );

  test('reads as it was typed, and still links if it is a name', async () => {
    const { html, hrefs } = await siteOf({ 'pot.nim': '## [cups] and [steep]\nproc steep*() = discard\n' });
    expect(await html('pot')).toContain('<p>[cups] and <a');
    expect(hrefs('pot')).toEqual([undefined, '/pot/#steep']);
  });
});

describe('a missing include', () => {
  const files = { 'glue/glue.nim': 'include out/table\n', 'table.nim': 'const size* = 1\n' };

  test.each([
    ['.gitignore', 'out/\n'],
    ['glue/.gitignore', '/out/*.nim\n'],
  ])('is only a note if %s has it', async (name, rules) => {
    const { findings } = await siteOf({ ...files, [name]: rules });
    expect(findings.map(({ code, severity, suggestions }) => [code, severity, suggestions])).toEqual([
      ['generated-include', 'info', undefined],
    ]);
  });

  test('is an error if git would track it, or ignores its includer too', async () => {
    const reported = async (rules: string) =>
      (await siteOf({ ...files, '.gitignore': rules }, { sources: ['glue/glue.nim'] })).reported;
    expect(await reported('other/\n')).toEqual(['glue/glue.nim:1:9 missing-include']);
    expect(await reported('glue/\n')).toEqual(['glue/glue.nim:1:9 missing-include']);
  });
});

describe('comments in the older dialect', () => {
  const list = '## Takes:\n##     - ``a`` leaves\n##       that are dry\n##     - ``b`` water\n';

  test('get one hint for the whole site', async () => {
    const { findings, reported } = await siteOf({ 'a.nim': list + list, 'b.nim': list });
    expect(reported).toEqual(['a.nim:2:8 older-dialect']);
    expect(findings[0]).toMatchObject({
      severity: 'info',
      hint: expect.stringContaining('--doctype RstMarkdown'),
    });
  });

  test('are also known by "::"', async () => {
    expect((await siteOf({ 'a.nim': '## Run::\n##\n##   brew\n' })).reported).toEqual([
      'a.nim:1:4 older-dialect',
    ]);
  });

  test('get none if the dialect was chosen, or the code is no list', async () => {
    expect((await siteOf({ 'a.nim': list }, { doctype: 'Markdown' })).reported).toEqual([]);
    expect((await siteOf({ 'a.nim': `{.doctype: Markdown.}\n${list}` })).reported).toEqual([]);
    expect((await siteOf({ 'a.nim': '## Diff:\n##\n##     - old\n##     same\n' })).reported).toEqual([]);
  });
});
