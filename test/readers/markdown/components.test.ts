import { describe, expect, test } from 'vitest';
import { all, links, texts } from '../../site/support.ts';
import { siteOf } from '../../support/site.ts';
import { read } from './support.ts';

const starlight = (names) => `import { ${names} } from '@astrojs/starlight/components';\n\n`;
const docusaurus = (...names) =>
  `${names.map((name) => `import ${name} from '@theme/${name}';`).join('\n')}\n\n`;
const readMdx = (source, files = {}) => read(source, { name: 'page.mdx', files });

async function shown(source, files = {}) {
  const site = await siteOf({ 'page.mdx': source, ...files }, { sources: ['.'] });
  return { ...site, html: await site.html('page'), compiled: site.page('page').compiled };
}

describe("a generator's usual components are markup, and need no compiling", () => {
  test.each([
    [
      'Card',
      '<Card title="Pots" icon="x">Clay</Card>',
      '<div class="card"><p class="block-title">Pots</p>Clay</div>',
    ],
    [
      'LinkCard as To',
      '<To title="Care" href="care.md" description="Rinse it." />',
      '<div class="card"><p class="block-title"><a to="url:care.md">Care</a></p><p>Rinse it.</p></div>',
    ],
    ['LinkButton', '<LinkButton href="a.md">\n  Go\n</LinkButton>', '<a class="button" to="url:a.md">Go</a>'],
    ['Steps', '<Steps>\n1. Boil\n</Steps>', '<div class="steps"><ol><li>Boil</li></ol></div>'],
    ['FileTree', '<FileTree>\n- src/\n</FileTree>', '<div class="file-tree"><ul><li>src/</li></ul></div>'],
    ['Badge', 'A <Badge text="Old" variant="caution" />', '<p>A <span class="badge warning">Old</span></p>'],
    ['Icon', 'A <Icon name="star" /> {/* why */}', '<p>A <span class="icon">[star]</span> </p>'],
  ])('%s', async (names, source, expected) => {
    const { html, page, reported } = await readMdx(starlight(names) + source);
    expect([html, page.compiled, reported]).toEqual([expected, false, []]);
  });

  test("a badge or an icon does not change its heading's id", async () => {
    const source = '## Pots <Badge text="New" />\n\n<Aside>\n## Cups <Icon name="star" />\n</Aside>';
    const { page, html } = await readMdx(starlight('Badge, Icon') + source);
    expect([...page.anchors.keys()]).toEqual(['pots-', 'cups-']);
    expect(texts(html, 'span')).toEqual(['New', '[star]']);
  });

  test.each([
    ["<img src={require('./pot.png').default} />", './pot.png'],
    ["import useBaseUrl from '@docusaurus/useBaseUrl';\n\n<img src={useBaseUrl('/pot.png')} />", '/pot.png'],
    ["import pot from './pot.png';\n\n<img src={pot} />", './pot.png'],
  ])('code that only names an image is that image: %s', async (source, url) => {
    const { page, reported } = await readMdx(source, { 'pot.png': '' });
    expect(page.references).toMatchObject([{ target: { url }, usage: 'image' }]);
    expect([page.compiled, reported]).toEqual([false, []]);
  });

  test('their links are checked', async () => {
    const { reported } = await shown(`${starlight('LinkCard')}<LinkCard title="Care" href="care.md" />`);
    expect(reported).toEqual(['page.mdx:3:30 missing-page']);
  });

  test("Docusaurus's tabs have their labels, their group and their first choice", async () => {
    const { html, compiled } = await shown(
      `${docusaurus('Tabs', 'TabItem')}<Tabs groupId="tea" defaultValue="b" values={[{ value: 'b', label: 'Black' }]}>
        <TabItem value="green">Two.</TabItem>
        <TabItem value="b">Four.</TabItem>
      </Tabs>`,
    );
    expect(all(html, 'dm-tabs')[0].properties).toEqual({ dataGroup: 'tea', dataSelected: '1' });
    expect([texts(html, '.tab'), compiled]).toEqual([['greenTwo.', 'BlackFour.'], false]);
  });

  test.each([
    `import pot from './pot.txt?raw';\n${starlight('Code')}<Code code={pot} title="Pot" mark={[2, 'x']} />`,
    `import pot from '!!raw-loader!./pot.txt';\n${docusaurus('CodeBlock')}<CodeBlock title="Pot" metastring="{2}">{pot}</CodeBlock>`,
    `${docusaurus('CodeBlock')}<CodeBlock metastring='title="Pot" {2}'>\n{\`lid\nspout\`}\n</CodeBlock>`,
  ])('code comes from a literal or a file: %j', async (source) => {
    const { html, compiled } = await shown(source, { 'pot.txt': 'lid\nspout\n' });
    expect(['figcaption', 'pre', 'mark'].map((tag) => texts(html, tag))).toEqual([
      ['Pot'],
      ['lid\nspout'],
      ['spout'],
    ]);
    expect(compiled).toBe(false);
  });

  test("a list of the folder's pages", async () => {
    const files = { '10-b.md': '# Ten', '2-a.md': '# Two', 'more/index.md': '# More', '_part.md': 'x' };
    const { html } = await shown(`${docusaurus('DocCardList')}<DocCardList />`, files);
    expect(links(html)).toEqual(['Two -> /2-a/', 'Ten -> /10-b/', 'More -> /more/']);
  });
});

describe('beside code', () => {
  const statementsOf = async (source) =>
    (await readMdx(source, { 'Card.astro': '' })).page.body.data.mdx.statements;

  test("they need no package, and a page's own namesake is left alone", async () => {
    const own = "import Card from './Card.astro';";
    const source = `${own}\n${starlight('Steps')}<Card title="Code"><Steps slot="a">x</Steps></Card>`;
    expect(await statementsOf(source)).toEqual([own]);
  });

  test("one with a computed prop is docmoor's if there is one, or else the generator's", async () => {
    const source = `${starlight('Aside, Card')}<Aside title={props.a} />\n<Card title={props.b} />`;
    expect(await statementsOf(source)).toEqual([
      'import { Aside as Aside } from "docmoor/components";',
      'import { Card as Card } from "@astrojs/starlight/components";',
    ]);
  });
});

test('a component that only Docusaurus could run is reported once, and its content is kept', async () => {
  const { html, reported, compiled } = await shown(
    `import Demo from '@site/src/Demo';\n${docusaurus('Admonition')}<Demo>Kept</Demo>\n<Demo />\n<Admonition title={props.a}>Too</Admonition>`,
  );
  expect(reported).toEqual(['page.mdx:4:1 unknown-syntax', 'page.mdx:6:1 unknown-syntax']);
  expect([html, compiled]).toEqual([expect.stringMatching(/Kept.*Too/s), false]);
});
