import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { repositoryRoot } from '../support/cli.ts';
import { createHost } from '../support/host.ts';
import { removeFolder } from '../support/project.ts';
import { eventually, visitorOf } from './visitor.ts';

const sections = ['Soak', 'Dry', 'Grind']
  .map((title) => `## ${title}\n\n${'Barley.\n\n'.repeat(40)}`)
  .join('');
const sources = {
  'doc/README.md': '# Mill\n\nRead about [malt](malt.mdx).\n\n```sh\nmill\n```\n',
  'doc/mill.nim': 'proc grind*() =\n  ## Turns the stone.\n',
  'doc/malt.mdx': `# Malt

Call [grind](mill.nim#grind).

\`\`\`sh number-lines=7
steep
\`\`\`

<Tabs>
  <TabItem label="Pale">Low heat</TabItem>
  <TabItem label="Dark">High heat</TabItem>
</Tabs>

${sections}`,
};

async function expectSearchToWork(page) {
  await page.keyboard.press('/');
  await page.keyboard.type('barley');
  await eventually(() => page.getByRole('option').count()).toBeGreaterThan(0);
  expect(await page.getByRole('listbox').evaluate((list) => getComputedStyle(list).overflowY)).toBe('auto');
  await page.keyboard.press('Escape');
}

describe('under <ClientRouter>', () => {
  const root = createHost(
    "integrations: [docmoor({ sources: ['doc'], components: { Layout: './Routed.astro' } })]",
    {
      ...sources,
      'Routed.astro': `---
import { ClientRouter } from 'astro:transitions';
import Layout from '${join(repositoryRoot, 'src/components/Layout.astro')}';
---
<Layout {...Astro.props}><ClientRouter slot="head" /><slot /></Layout>`,
    },
  );
  const visit = visitorOf(root);
  afterAll(() => removeFolder(root));

  test('every script works on the next page, and only once', async () => {
    const page = await visit('');
    const theme = () => page.locator('html').getAttribute('data-theme');
    await expectSearchToWork(page);
    await page.click('.dm-theme-switch');
    await page.evaluate('window.isSameLoad = true');
    await page.click('article >> text=malt');

    await eventually(() => page.locator('.dm-code:has-text("steep") .dm-copy').count()).toBe(1);
    expect(await page.evaluate('[window.isSameLoad, document.documentElement.dataset.js]')).toEqual([
      true,
      '',
    ]);
    expect(await theme()).toBe('dark');
    await page.click('.dm-theme-switch');
    expect(await theme()).toBe('light');

    await page.getByRole('tab', { name: 'Dark' }).click();
    expect(await page.getByRole('tabpanel').filter({ visible: true }).allInnerTexts()).toContain('High heat');
    await page.hover('article a[data-symbol]');
    await eventually(() => page.getByRole('tooltip').allInnerTexts()).toEqual([
      expect.stringContaining('Turns'),
    ]);
    await page.click('.dm-toc >> text=Dry');
    await eventually(() => page.locator('.dm-toc [aria-current]').allInnerTexts()).toEqual(['Dry']);
    await expectSearchToWork(page);
  });
});

describe('with an adapter, islands and a content security policy', () => {
  const root = createHost(
    `output: 'server', adapter: node({ mode: 'standalone' }), security: { csp: true }, redirects: { '/was': '/malt' },
    integrations: [preact(), docmoor({ sources: ['doc'], accent: 'teal', strict: true, rawHtml: 'trust' })]`,
    {
      ...sources,
      'doc/flow.md': `[Level](/level/), [sack](/sacks/7/) and [was](/was/).\n\n<b style="color:red">Red</b>

\`\`\`mermaid\ngraph LR\nPond --> Wheel\n\`\`\`\n`,
      'doc/count.mdx': "import Tally from '../Tally.jsx';\n\n# Count\n\n<Tally client:load start={2} />\n",
      'Tally.jsx': `import { useState } from 'preact/hooks';
        export default function Tally({ start }) {
          const [sacks, setSacks] = useState(start);
          return <button onClick={() => setSacks(sacks + 1)}>{sacks} sacks</button>;
        }`,
      'src/pages/level.astro': '<p>{Date.now()}</p>',
      'src/pages/sacks/[id].astro': '<p>{Astro.params.id}</p>',
    },
    { node: '@astrojs/node', preact: '@astrojs/preact' },
  );
  // The build is strict, so it only passes if the routes on demand count as there.
  const visit = visitorOf(root);
  afterAll(() => removeFolder(root));

  async function visitWatchingPolicy(path) {
    const page = await visit('');
    await page.addInitScript(`window.violations = [];
      addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));`);
    await page.goto(path);
    expect(await page.locator('meta[http-equiv=content-security-policy]').count()).toBe(1);
    return page;
  }

  test('no page breaks the policy, nor does the search', async () => {
    const page = await visitWatchingPolicy('flow/');
    expect(await page.locator('article b').evaluate((bold) => getComputedStyle(bold).color)).toBe(
      'rgb(255, 0, 0)',
    );
    await expectSearchToWork(page);
    expect(await page.evaluate('violations')).toEqual([]);
    await page.goto('malt/');
    await page.getByRole('tab', { name: 'Dark' }).click();
    expect(await page.evaluate('violations')).toEqual([]);
  });

  test('an island comes to life', async () => {
    const page = await visitWatchingPolicy('count/');
    await page.locator('astro-island:not([ssr])').getByText('2 sacks').click();
    await eventually(() => page.locator('astro-island').innerText()).toBe('3 sacks');
    expect(await page.evaluate('violations')).toEqual([]);
  });
});
