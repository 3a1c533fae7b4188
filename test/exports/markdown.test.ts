import fc from 'fast-check';
import { toString as plainText } from 'hast-util-to-string';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { gfm } from 'micromark-extension-gfm';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import { blocks } from '../../integration/exports/markdown/blocks.ts';
import { textPublishers } from '../../integration/exports/markdown/index.ts';
import { libraryOptions, markdownOf } from '../../integration/exports/markdown/write.ts';
import { codeBlock, element, root } from '../../integration/model/tree.ts';
import { siteOf } from '../support/site.ts';

async function published(...args: Parameters<typeof siteOf>) {
  const { site } = await siteOf(...args);
  const files = new Map();
  for (const publisher of textPublishers) {
    for (const [path, content] of await publisher.publish(site)) {
      expect(publisher.serves(path, site)).toBe(true);
      files.set(path, content);
    }
  }
  return files;
}

async function copyOf(markdown: string) {
  return (await published({ 'a.md': `# A\n\n${markdown}\n` })).get('a.md').slice('# A\n\n'.length, -1);
}

const kettle = `## Boils water.
type Kettle* = object
  litres*: float ## At most **two**.
  lid*: bool
when defined(gas):
  proc boil*(k: Kettle) {.deprecated: "use heat".} =
    ## See [Kettle].
    runnableExamples: boil(Kettle())
`;

describe('llms.txt', () => {
  test('lists each copy with its summary, at the address of the site', async () => {
    const files = await published(
      { 'README.md': '# Start\n\nRead this first.\n', 'kettle.nim': kettle },
      { title: 'Tea', description: 'Hot drinks.' },
      { base: '/docs/', site: 'https://example.org' },
    );
    expect([...files.keys()].sort()).toEqual(['index.md', 'kettle.md', 'llms.txt']);
    expect(files.get('llms.txt').split('\n\n')).toEqual([
      '# Tea',
      '> Hot drinks.',
      '## Guides',
      '- [Start](https://example.org/docs/index.md): Read this first.',
      '## Reference',
      '- [kettle](https://example.org/docs/kettle.md): Boils water.\n',
    ]);
  });

  test('the home page gives way to a module called index', async () => {
    const files = await published({ 'README.md': '# Home\n', 'index.nim': '## Module.\n' });
    expect(files.get('_index.md')).toBe('# Home\n');
    expect(files.get('index.md')).toBe('# index\n\n```nim\nimport index\n```\n\nModule.\n');
  });
});

describe('a Markdown copy', () => {
  test('of a module has its symbols, documented members, badges and examples', async () => {
    const files = await published({ 'kettle.nim': kettle });
    expect(files.get('kettle.md').split('\n\n')).toEqual([
      '# kettle',
      '```nim\nimport kettle\n```',
      'Boils water.',
      '## Types',
      '### `Kettle`',
      '```nim\ntype Kettle = object\n  litres: float\n  lid: bool\n```',
      '#### `litres`',
      '```nim\nlitres: float\n```',
      'At most **two**.',
      '## Procs',
      '### `boil`',
      '```nim\nproc boil(k: Kettle)\n```',
      '*when defined(gas); Deprecated: use heat*',
      'See [Kettle](/kettle/#Kettle).',
      '**Example**',
      '```nim\nboil(Kettle())\n```\n',
    ]);
  });

  test('lists what a module re-exports', async () => {
    const files = await published({ 'a.nim': 'import b\nexport b\n', 'b.nim': 'const x* = 1\n' });
    expect(files.get('a.md')).toContain('- From [b](/b/): [`x`](/b/#x)');
  });

  test('has resolved links, whatever the format, and a dead one as text', async () => {
    const files = await published({
      'a.adoc': '= A\n\nxref:b.adoc#two[] and xref:gone.adoc[lost]\n',
      'b.adoc': '= B\n\n[#two]\n== Second\n',
    });
    expect(files.get('a.md')).toBe('# A\n\n[Second](/b/#two) and lost\n');
  });

  test.each([
    '*a* **b** ~~c~~ `d` snake_case work',
    '- a\n- b',
    '3. a\n\n   - b\n\n4. c',
    '- [x] done\n- [ ] open',
    '> a\n>\n> b',
    'one\\\ntwo',
    '````md\n```\n````',
    '| a | b |\n| - | -: |\n| `x\\|y` | \\| |',
    '<https://example.org/a_b>',
    '[a](https://example.org/\\(b\\))',
    '\\# 1. \\<b> \\&amp; \\[a]\\(b)',
  ])('keeps %j', async (markdown) => {
    expect(await copyOf(markdown)).toBe(markdown);
  });

  test.each([
    ['> [!TIP]\n> Stir.', '> **Tip**\n>\n> Stir.'],
    ['a<b>(b)</b>c', '&#x61;**(b)**&#x63;'],
    ['a[^1]\n\n[^1]: Note.', 'a<sup>[1](/a/#fn-1)</sup>\n\n<sup>[1](/a/#fnref-1)</sup> Note.'],
    [
      '<table><caption>Teas</caption><tr><th>a<tr><td><ul><li>b<li>c</ul></table>',
      '**Teas**\n\n| a |\n| - |\n| • b<br>• c |',
    ],
    ['<dl><dt>a<dd>b</dl>', '**a**\n\nb'],
    ['<table><tr><td rowspan=2>a<td><p>b<p>c<tr><td>d</table>', '| | |\n| - | - |\n| a | b<br>c |\n| | d |'],
  ])('writes %j as %j', async (markdown, expected) => {
    expect(await copyOf(markdown)).toBe(expected);
  });
});

test('text stays text, wherever it stands', async () => {
  const { site, page } = await siteOf({ 'a.md': '# A\n' });
  const syntax = [
    ...'\\`*_[]()<>&!#|~-+=:; \n',
    '<script>',
    '```',
    'amp;',
    '1.',
    '1',
    '.',
    'a',
    'http://a.b/',
    'www.a.b',
  ];
  const words = fc.string({ unit: fc.constantFrom(...syntax), minLength: 1, maxLength: 6 });
  const span = fc.tuple(fc.constantFrom('code', 'em', 'strong', 'del', 'sup', 'span', 'div'), words);
  const phrase = fc
    .tuple(words, fc.array(fc.tuple(fc.array(span, { minLength: 1, maxLength: 2 }), words), { maxLength: 2 }))
    .map(([first, rest]) => [
      first,
      ...rest.flatMap(([spans, after]) => [...spans.map(([tag, text]) => element(tag, {}, [text])), after]),
    ]);
  const nestings = ['p', 'h2', 'ul li', 'blockquote p', 'table tr td', 'table tr th'].map((path) =>
    path.split(' '),
  );
  const block = fc.oneof(
    fc
      .tuple(fc.constantFrom(...nestings), phrase)
      .map(([tags, content]) => tags.reduceRight((inner, tag) => [element(tag, {}, inner)], content)[0]),
    words.map((code) => element('ul', {}, [element('li', {}, [codeBlock(code, { language: code })])])),
  );
  const property = fc.property(block, (node) => {
    const children = blocks([node], { page: page('a'), addresses: site.addresses });
    const markdown = markdownOf(children);
    expect(markdown).toBe(toMarkdown({ type: 'root', children }, libraryOptions));
    let read = '';
    visit(fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }), (found) => {
      if (found.type === 'html') expect(found.value).toMatch(/^<(\/?(code|sup)|br)>$/);
      else if ('value' in found) read += found.value;
    });
    expect(read.replace(/\s/g, ''), markdown).toBe(plainText(root([node])).replace(/\s/g, ''));
  });
  fc.assert(property, { seed: 8, numRuns: 1500 });
});

test('a plain line is written as the library would write it', () => {
  const rare = fc.constantFrom(...'!"#$%&()*+,-./:;<=>?@[\\]^_`{|}~ 1w', '://', '\u00a0');
  const value = fc.string({ unit: fc.oneof(fc.constantFrom('a', 'é'), rare), minLength: 1, maxLength: 4 });
  const [text, code] = ['text', 'inlineCode'].map((type) => value.map((value) => ({ type, value })));
  const link = fc.record({ type: fc.constant('link'), url: value, children: fc.tuple(fc.oneof(text, code)) });
  const line = fc.oneof(
    fc.tuple(text, fc.oneof(code, link), text),
    fc.tuple(link, text),
    fc.tuple(code, link),
  );
  const marked = fc.record({ type: fc.constantFrom('emphasis', 'strong'), children: line });
  const whole = fc.oneof(line, fc.tuple(marked));
  const property = fc.property(fc.constantFrom('paragraph', 'heading'), whole, (type, inline) => {
    const children = [{ type, depth: 2, children: inline }];
    expect(markdownOf(children)).toBe(toMarkdown({ type: 'root', children }, libraryOptions));
  });
  fc.assert(property, { seed: 8, numRuns: 5000 });
});
