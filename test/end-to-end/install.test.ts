import { appendFileSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { repositoryRoot, start } from '../support/cli.ts';
import { withPackages } from '../support/host.ts';
import { printedIn } from '../support/manual.ts';
import { contentsOf, createFolder, project, removeFolder, writeFiles } from '../support/project.ts';
import {
  expectOwnRouteToSearch,
  expectOwnRouteToShowEntries,
  expectSchemaToChangeTitles,
  expectStarlightToShowReference,
} from './installed-hosts.ts';

const printed = printedIn('getting-started.md');

const kettle = {
  'README.md': '# Kettle\n',
  'src/kettle.nim': 'proc boil*(litres: int) =\n  ## Heats water.\n',
  'doc/guide.mdx':
    "import { Aside } from 'docmoor/components';\n\n# Guide\n\n<Aside>See [boil proc].</Aside>\n",
};

const withoutMdx = { 'src/kettle.nim': kettle['src/kettle.nim'], 'doc/guide.md': 'See [boil proc].\n' };

const machinePath = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const node24Path = dirname(process.execPath) + delimiter + machinePath;
const quietNpm = { npm_config_audit: 'false', npm_config_fund: 'false', npm_config_prefer_offline: 'true' };

async function shell(script, cwd, env) {
  const { status, stdout, stderr } = await start('sh', ['-ec', script], cwd, { ...quietNpm, ...env })
    .finished;
  expect(status, `${script}\n${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}

function expectSite(folder, module) {
  const files = contentsOf(folder);
  expect(files['src/kettle/index.html']).toContain('Heats water.');
  expect(files['doc/guide/index.html']).toContain(`href="${module}#boil,int"`);
  expect(Object.keys(files).some((name) => name.endsWith('pagefind.js'))).toBe(true);
}

/** Adds the manual's example language and markup to an installed project, from outside the package. */
async function expectOwnReadersToWork(root, PATH) {
  writeFiles(root, {
    ...printedIn('architecture.md'),
    'astro.config.mjs': `import docmoor from 'docmoor';
      import { notes } from './notes.mjs';
      import { shell } from './shell.mjs';
      export default { integrations: [docmoor({ sources: ['src', 'doc'], languages: [shell], markups: [notes] })] };`,
    'src/tea.sh': '# Calls [boil proc], then [waits](#stepe).\nbrew() { :; }\nsteep() { :; }\n',
    'doc/tips.note': 'Run @brew first.',
  });
  await shell('npx docmoor build', root, { PATH });
  const files = contentsOf(join(root, 'dist'));
  expect(files['doc/tips/index.html']).toContain('href="/src/tea/#brew"');
  expect(files['src/tea/index.html']).toContain('href="/src/kettle/#boil,int"');
  const findings = JSON.parse(await shell('npx docmoor check --format json || true', root, { PATH }));
  expect(findings).toMatchObject([{ file: 'src/tea.sh', line: 1, column: 35, suggestions: ['#steep'] }]);
}

/** An edit to one of docmoor's own files sends the build through Astro and the collection. */
async function expectLayoutToMatchAstro(root, PATH) {
  const bare = project({ ...withoutMdx, 'doc/ja/guide.md': '[boil proc] を見てください。\n' });
  const flags = '--base /docs/ --site https://example.org --locale en --locale ja --strict';
  const build = async () => {
    await shell(`"${join(root, 'node_modules/.bin/docmoor')}" build ${flags}`, bare, { PATH });
    expectSite(join(bare, '_site'), '/docs/src/kettle/');
    return Object.entries(contentsOf(join(bare, '_site')));
  };
  // The bundles' names differ.
  const pagesOf = (files) =>
    files
      .filter(([name]) => name.endsWith('.html'))
      .map(([name, html]) => [name, html.replace(/_astro\/[^"]*/g, '')]);

  const compiled = await build();
  appendFileSync(join(root, 'node_modules/docmoor/src/styles/index.css'), '.patched{top:0}');
  const throughAstro = await build();
  expect(pagesOf(compiled)).toEqual(pagesOf(throughAstro));
  expect(throughAstro.join()).toContain('.patched{');
  expect(compiled).toEqual(
    expect.arrayContaining(Object.entries(contentsOf(join(root, 'node_modules/docmoor/dist/layout/client')))),
  );
}

/** What users write in TypeScript. Each expected error shows that a type has not become `any`. */
const typedFiles = {
  'tsconfig.json': JSON.stringify({
    extends: 'astro/tsconfigs/strict',
    include: ['astro.config.mjs', 'typed'],
  }),
  'typed/Footer.astro': `---
import Layout from 'virtual:docmoor/Layout';
import { frame as site } from 'virtual:docmoor/site';
import { Aside } from 'docmoor/components';
import Footer from 'docmoor/components/Footer.astro';
import type { PageProps } from 'docmoor/components/props.ts';
import Search from 'docmoor/components/Search.astro';
import type { ComponentProps } from 'astro/types';

type Props = PageProps;
const { entry, frame } = Astro.props;
// @ts-expect-error
entry.nothing;
// @ts-expect-error
site.nothing;
// @ts-expect-error
site.words.nothing;
// @ts-expect-error
({ entry: { title: 1 } }) satisfies ComponentProps<typeof Layout>;
---
<Layout {entry}><Search frame={site} /><Footer {entry} {frame}><Aside type="tip">{frame.words.index}</Aside></Footer></Layout>
`,
  'typed/collections.ts': `import { z } from 'astro/zod';
    import { docmoorSchema, docmoorSymbolSchema } from 'docmoor/loader';

    const page = docmoorSchema({ extend: z.object({ tags: z.array(z.string()) }) }).parse({});
    export const names: string[] = [...page.tags, ...page.backlinks.map(({ title }) => title)];
    // @ts-expect-error
    page.nothing;
    // @ts-expect-error
    docmoorSymbolSchema().parse({}).nothing;`,
  'typed/reader.ts': `import docmoor from 'docmoor';
    import { type Language, root, type SourceFile, type Span } from 'docmoor/reader';

    const fileOf = (span: Span): SourceFile => span.file;
    const lines: Language = {
      name: 'lines',
      extensions: ['.lines'],
      read(file) {
        const span = file.span(0, 1);
        // @ts-expect-error
        span.file.nothing;
        return { kind: 'reference', title: fileOf(span).lineText(span.file.locate(span.start).line), body: root() };
      },
    };
    export default docmoor({ languages: [lines] });`,
};

async function expectTypesToCheck(root, PATH) {
  writeFiles(root, typedFiles);
  const report = await shell(`"${join(repositoryRoot, 'node_modules/.bin/astro-check')}"`, root, { PATH });
  expect(report).toContain('Result (4 files)');
}

let packed;

beforeAll(async () => {
  packed = createFolder();
  // Packing writes `dist` anew, and other tests are using the layout in it.
  const copy = withPackages(createFolder());
  for (const name of ['integration', 'src', 'types', 'package.json', 'tsconfig.json', 'tsconfig.build.json'])
    cpSync(join(repositoryRoot, name), join(copy, name), { recursive: true });
  await shell(`npm pack --pack-destination "${packed}"`, copy).finally(() => removeFolder(copy));
});

afterAll(() => removeFolder(packed));

test('the command, installed globally, builds, checks and previews a package', async () => {
  const prefix = project();
  const env = { npm_config_prefix: prefix, PATH: join(prefix, 'bin') + delimiter + machinePath };
  await shell(printed['Install the command'], packed, env);
  const root = project(kettle);
  for (const folder of [root, project(withoutMdx)]) {
    await shell(printed['Build and check'], folder, env);
    expectSite(join(folder, '_site'), '/src/kettle/');
  }

  const { child, output } = start('sh', ['-c', `exec ${printed.Preview}`], root, env);
  onTestFinished(() => void child.kill());
  const url = await vi.waitUntil(() => /Serving (\S+)/.exec(output.stdout)?.[1], { timeout: 90_000 });
  expect(await (await fetch(`${url}src/kettle/`)).text()).toContain('Heats water.');
  writeFiles(root, { 'src/lid.nim': '## Keeps the steam in.' });
  await expect
    .poll(async () => (await fetch(`${url}src/lid/`)).text(), { timeout: 30_000 })
    .toContain('Keeps the steam in.');
});

/** Each is installed once. Astro 5 is what npm itself picks on Node 20, and Astro 7 on Node 24. */
describe.each([
  { major: 5, PATH: machinePath, asked: 'astro@5 @astrojs/mdx@4' },
  { major: 6, PATH: node24Path, asked: 'astro@6 @astrojs/mdx@5' },
  { major: 7, PATH: node24Path },
])('with Astro $major', ({ major, PATH, asked }) => {
  let root;
  const astroBuild = (folder) => shell(`"${join(root, 'node_modules/.bin/astro')}" build`, folder, { PATH });

  beforeAll(async () => {
    const written = ['astro.config.mjs', 'src/content.config.ts', 'src/pages/modules.astro'].map((name) => [
      name,
      printed[name],
    ]);
    root = createFolder({ ...kettle, ...Object.fromEntries(written) });
    cpSync(packed, root, { recursive: true });
    const isNpmsChoice = !asked || (await shell('node --version', root, { PATH })).startsWith('v20.');
    const install = printed['Install the integration'].trim() + (isNpmsChoice ? '' : ` ${asked}`);
    await shell(install, root, { PATH });
    const { version } = JSON.parse(readFileSync(join(root, 'node_modules/astro/package.json'), 'utf8'));
    expect(version).toMatch(new RegExp(`^${major}\\.`));
  });
  afterAll(() => removeFolder(root));

  test('the integration and the command build a site', async () => {
    await shell(printed['Build with Astro'], root, { PATH });
    expectSite(join(root, 'dist'), '/src/kettle/');
    const ownPage = readFileSync(join(root, 'dist/modules/index.html'), 'utf8');
    expect(ownPage).toContain('<a href="/src/kettle/">kettle</a>: 1 symbols');
    expect(ownPage).toContain('Heats water.');

    await shell('npx docmoor build --out again --base /docs/ --strict', root, { PATH });
    expectSite(join(root, 'again'), '/docs/src/kettle/');
    expect(existsSync(join(root, 'again/modules/index.html'))).toBe(true);
  });

  test.runIf(major === 7)('with no config, the compiled layout gives the pages that Astro would', () =>
    expectLayoutToMatchAstro(root, PATH),
  );

  test.runIf(major !== 6)("readers of the user's own work", () => expectOwnReadersToWork(root, PATH));

  test.runIf(major === 7)('the published types check', () => expectTypesToCheck(root, PATH));

  test('a schema changes every title', () => expectSchemaToChangeTitles(join(root, 'retitled'), astroBuild));

  test("with `pages: false`, the project's own route shows the entries", async () => {
    await expectOwnRouteToShowEntries(join(root, 'own-route'), astroBuild);
    if (major === 7) await expectOwnRouteToSearch(join(root, 'own-route'));
  });

  test.runIf(major === 7)("the plugin puts the reference in Starlight's layout and search", async () => {
    await shell('npm install @astrojs/starlight', root, { PATH });
    await expectStarlightToShowReference(join(root, 'starlight'), astroBuild);
  });
});
