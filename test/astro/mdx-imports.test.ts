import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { searchForCulprit } from '../../integration/astro/mdx/blame.ts';
import { docmoor, repositoryRoot } from '../support/cli.ts';
import { contentsOf, createFolder, removeFolder } from '../support/project.ts';

const modules = {
  'Sound.astro': '<b>Sound</b><script>document.title = "ran"</script>',
  'typo.js': 'export const a = ;',
  'next/Chip.tsx': 'export default () => <i />;',
  'next/tsconfig.json': '{ "compilerOptions": { "jsx": "preserve" } }',
  'Island.tsx': 'export default () => <i />;',
  'Virtual.astro': "---\nimport data from 'virtual:elsewhere';\n---\n{data}",
  'Scripted.astro': '<i /><script>import "./gone.js";</script>',
  'one.js': 'export const one = 1;',
  'imports.css': '@import "./gone.css";',
  'junk.png': 'not an image',
  'throws.js': 'throw new Error("Out of grain");',
  'broken.json': '{ unquoted',
};

/** By page: its import, its use of that, and what its finding says. */
const broken = {
  syntax: ["{ a } from '../typo.js'", '{a}', ':1:20 .*"../typo.js" cannot be bundled'],
  jsx: ["Chip from '../next/Chip'", '<Chip />', '"../next/Chip" cannot be bundled: .*JSX'],
  island: ["Island from '../Island'", '<Island client:load />', 'react/jsx-runtime'],
  virtual: ["Virtual from '../Virtual.astro'", '<Virtual />', 'virtual:elsewhere'],
  starlight: [
    "{ Code } from '@astrojs/starlight/components'",
    '<Code code="a" />{Code.name}',
    'starlight/components',
  ],
  script: ["Scripted from '../Scripted.astro'", '<Scripted />', '"../Scripted.astro" .*gone.js'],
  export: ["{ two } from '../one.js'", '{two}', '"two" is not exported by "one.js"'],
  style: ["'../imports.css'", '', 'gone.css'],
  image: ["junk from '../junk.png'", '{junk.src}', 'image metadata'],
  throws: ["'../throws.js'", '', 'Out of grain'],
  json: ["data from '../broken.json'", '{data.a}', 'cannot be bundled'],
};

const page = (from, use) => `import ${from};\n\nStill readable.\n\n${use}\n`;
let root;
let result;
let files;

beforeAll(async () => {
  root = createFolder({
    ...modules,
    ...Object.fromEntries(
      Object.entries(broken).map(([name, [from, use]]) => [`doc/${name}.mdx`, page(from, use)]),
    ),
    'doc/sound.mdx': page("Sound from '../Sound.astro';\nimport { one } from '../one.js'", '<Sound />{one}'),
  });
  symlinkSync(join(repositoryRoot, 'node_modules'), join(root, 'node_modules'));
  result = await docmoor(root, ['build', 'doc']);
  expect(result.status, result.stderr).toBe(0);
  files = contentsOf(join(root, '_site'));
});
afterAll(() => removeFolder(root));

test.each(Object.entries(broken))(
  'the page "%s" is named, and shown without its components',
  (name, [, , says]) => {
    expect(result.stderr).toMatch(new RegExp(`^doc/${name}\\.mdx(?=:).*${says}`, 'm'));
    expect(files[`${name}/index.html`]).toContain('Still readable.');
  },
);

test('a sound page keeps its components and their scripts', () => {
  expect(result.stderr).not.toContain('sound.mdx');
  expect(files['sound/index.html']).toMatch(/<b>Sound<\/b>.*document\.title/s);
});

test('the search for a culprit finds it in any place, and blames none for the rest of the project', async () => {
  const suspects = ['a', 'b', 'c', 'd', 'e'];
  const error = new Error('Bad');
  const searchWith = (bad) =>
    searchForCulprit(suspects, error, async (without) => (without.includes(bad) ? undefined : error));
  for (const id of suspects) expect(await searchWith(id)).toEqual([{ id, cause: 'Bad' }]);
  expect(await searchWith('a page of the host')).toEqual([]);
});
