// Projects that use an installed docmoor as the manual says. Each is a folder of the project that installed it.

import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { serve } from '../support/cli.ts';
import { starlightFiles } from '../support/host.ts';
import { printedIn } from '../support/manual.ts';
import { contentsOf, writeFiles } from '../support/project.ts';
import { desktop, eventually, overflowOf, phone, violationsOn } from './visitor.ts';

const printed = printedIn('collections.md');

const manifest = JSON.stringify({ type: 'module', dependencies: { astro: '*', docmoor: '*' } });
const configWith = (options) => `import docmoor from 'docmoor';
  export default { base: '/b', integrations: [docmoor({ title: 'Mill', strict: true, ${options} })] };`;

const library = {
  'lib/mill.nim': `type Stone* = object
proc grind*(stone: Stone) =
  ## Turns wheat into flour.
proc crush*() {.deprecated: "Use grind.".} = discard
${Array.from({ length: 20 }, (_, n) => `proc turn${n}*(stone: Stone) = discard`).join('\n')}
`,
};
const manual = {
  ...library,
  'doc/flour.md': '# Flour\n\nSince %VERSION%, [grind] it.\n',
  'doc/bread.mdx': '# Bread\n\n## Kneading\n\nFor {2 + 3} minutes, with [flour](flour.md).\n',
  'doc/cake.md': '---\ndraft: true\n---\n# Cake\n',
};

type Build = (folder: string) => Promise<unknown>;

async function built(folder: string, files, build: Build) {
  writeFiles(folder, { 'package.json': manifest, ...files });
  await build(folder);
  return contentsOf(join(folder, 'dist'));
}

async function opened(folder: string, path: string, options = desktop) {
  const server = await serve(folder, ['preview', '--out', 'dist']);
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    await server.stop();
  });
  const page = await browser.newPage({ baseURL: server.url, ...options });
  await page.goto(path);
  return page;
}

export async function expectSchemaToChangeTitles(folder: string, build: Build) {
  const collections = `import { defineCollection } from 'astro:content';
    import { z } from 'astro/zod';
    import { docmoorLoader, docmoorSchema } from 'docmoor/loader';
    export const collections = {
      handbook: defineCollection({ loader: ${printed['A loader']}, schema: ${printed['A schema']} }),
    };`;
  const config = configWith("sources: ['doc', 'lib']");
  const files = await built(
    folder,
    { ...manual, 'astro.config.mjs': config, 'src/content.config.ts': collections },
    build,
  );
  for (const [route, title] of Object.entries({
    'doc/flour': 'Flour',
    'doc/bread': 'Bread',
    'lib/mill': 'mill',
  })) {
    expect(files[`${route}/index.html`]).toContain(`<title>${title} (beta) | Mill</title>`);
    expect(files[`${route}/index.html`]).toContain(`>${title} (beta)</h1>`);
    expect(files['index.html']).toContain(`<a href="/b/${route}/">${title} (beta)</a>`);
  }
  expect(files['doc/flour/index.html']).toContain('Since 2.1');
  expect(files['doc/cake/index.html']).toBeUndefined();
}

/** The build is strict, so every link of the own route's pages lands. */
export async function expectOwnRouteToShowEntries(folder: string, build: Build) {
  const own = ['src/content.config.ts', 'src/pages/[...route].astro', 'src/pages/deprecated.astro'];
  const sources = "[{ path: 'doc', prefix: 'docs' }, { path: 'lib', prefix: 'docs' }]";
  const config = { 'astro.config.mjs': configWith(`pages: false, sources: ${sources}`) };
  const files = await built(
    folder,
    { ...manual, ...config, ...Object.fromEntries(own.map((name) => [name, printed[name]])) },
    build,
  );
  expect(
    Object.keys(files)
      .filter((name) => name.endsWith('.html'))
      .sort(),
  ).toEqual(
    ['deprecated', 'docs/bread', 'docs/cake', 'docs/flour', 'docs/mill'].map(
      (route) => `${route}/index.html`,
    ),
  );
  expect(files['docs/flour/index.html']).toContain('href="/b/docs/mill/#grind,Stone"');
  expect(files['docs/bread/index.html']).toContain('<a href="#kneading">Kneading</a>');
  expect(files['docs/bread/index.html']).toContain('For 5 minutes, with <a href="/b/docs/flour/">');
  expect(files['deprecated/index.html']).toContain('<a href="/b/docs/mill/#crush">crush</a>: Use grind.');
}

export async function expectOwnRouteToSearch(folder: string) {
  const page = await opened(folder, 'docs/flour/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('combobox').fill('grind');
  await page.getByRole('option').first().click();
  await eventually(() => page.url()).toContain('/b/docs/mill/#grind');
  expect(
    await page
      .locator('.dm-head')
      .first()
      .evaluate((head) => getComputedStyle(head).display),
  ).toBe('flex');
}

export async function expectStarlightToShowReference(folder: string, build: Build) {
  const config = printedIn('starlight.md')
    ['astro.config.mjs'].replace('sources:', 'strict: true, sources:')
    .replace('integrations:', "site: 'https://example.org', integrations:");
  const files = await built(
    folder,
    {
      ...starlightFiles,
      'package.json': manifest.replace('"astro"', '"@astrojs/starlight":"*","astro"'),
      'astro.config.mjs': config,
      'lib/mill.nim': `## See [the care guide](/care/#dusting).\n${library['lib/mill.nim']}`,
      'src/content/docs/index.md': '---\ntitle: Welcome\n---\nStart with [crush proc].\n',
      'src/content/docs/care.md':
        '---\ntitle: Care\n---\n## Dusting\n\nMind the [stone](/api/mill/#Stone).\n',
    },
    build,
  );
  expect(files['index.html']).toContain('Start with <a href="/api/mill/#crush">crush proc</a>.');
  expect(files['care/index.html']).toContain('<a href="/api/mill/"');
  expect(files['api/mill/index.html']).toContain('<title>mill | Kettle</title>');
  expect(files['api/mill/index.html']).toContain('<a href="/care/#dusting">the care guide</a>');
  expect(files['sitemap-0.xml']).toContain('/api/mill/');
  expect(Object.keys(files).filter((name) => /^(sitemap\.xml|_docmoor\/search)/.test(name))).toEqual([]);

  const page = await opened(folder, './');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('dialog input').fill('wheat');
  await page.locator('dialog').getByRole('link', { name: 'grind' }).click();
  await eventually(() => page.locator('h3:target + .dm-symbol').textContent()).toContain(
    'Turns wheat into flour.',
  );
  await eventually(() => page.locator('starlight-toc [aria-current]').textContent()).toContain('grind');

  for (const [colorScheme, { viewport }] of Object.entries({ light: desktop, dark: phone })) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await page.goto('api/mill/');
    expect(await page.locator('html').getAttribute('data-theme')).toBe(colorScheme);
    // Starlight's own search button breaks one rule.
    expect((await violationsOn(page)).filter((one) => !one.includes('data-open-modal'))).toEqual([]);
    expect(await overflowOf(page)).toBe(0);
  }
}
