import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { readConfig } from '../../../../integration/readers/markdown/flavours/config/config.ts';
import { computed } from '../../../../integration/readers/markdown/flavours/config/literal.ts';
import { siteOf } from '../../../support/site.ts';

/** What the first file holds, as a reader's own context gives it. */
async function valueOfConfig(files) {
  let value: unknown;
  const probe = {
    name: 'probe',
    extensions: ['.probe'],
    read(_text, context) {
      value = readConfig(join(dirname(context.file.path), Object.keys(files)[0]), context).value;
      return { kind: 'guide', body: { type: 'root', children: [] } };
    },
  };
  await siteOf({ ...files, 'a.probe': 'a' }, { sources: ['a.probe'], markups: [probe] });
  return value;
}

test.for([
  ['a wrapper', 'export default defineConfig({ a: [1, true, null] })', { a: [1, true, null] }],
  ['constants', 'const b = "x"; const c = { b }; module.exports = { ...c, d: c.b }', { b: 'x', d: 'x' }],
  ['a sum of strings', 'const top = "/a/"; export default { link: top + "b" }', { link: '/a/b' }],
  ['types', 'const a: A<B> = { b: [] as C[] } satisfies D; export { a as default }', { b: [] }],
  ['a function', 'export default () => { const a = 1; return { a } }', { a: 1 }],
  ['a call', 'export default { a: list("x"), b: [1, ...glob()] }', { a: computed, b: [1, computed] }],
  ['a condition', 'export default { base: isLocal(os) ? "/a/" : "/" }', { base: computed }],
  [
    'variables of the environment',
    `const isBuild = process.env.NODE_ENV === 'production';
    export default [process.env.CI ? 1 : 2, process.env.BASE || 3, process.env['A'] ?? 4, isBuild && 5, x || 6]`,
    [2, 3, 4, 5, computed],
  ],
  ['a list that grows', 'const a = []; a.push(1); export default { a }', { a: computed }],
  ['a branch', 'function f() { if (x) return 1; return 2 } export default { a: f() }', { a: computed }],
  ['a circle', 'var a = [b], b = [a]; export default a', [[computed]]],
] as const)('reads a script with %s', async ([, script, expected]) => {
  expect(await valueOfConfig({ 'config.ts': script })).toEqual(expected);
});

test('follows relative imports, also in a circle, and no others', async () => {
  const value = await valueOfConfig({
    'config.js': `import { a } from './a.js'; import b from './b.json'; import c from 'c'; import d from './lost';
      export default { a, b, c, d }`,
    'a.ts': "import all from './config'; export const a = ['a', all]",
    'b.json': '{ "b": true }',
  });
  expect(value).toEqual({ a: ['a', computed], b: { b: true }, c: computed, d: computed });
});

test('merges what YAML inherits, and ends where files inherit from each other', async () => {
  const value = await valueOfConfig({
    'a.yml': 'INHERIT: b.yml\ntheme: { name: own }\nversion: 1.10\nkey: !ENV KEY\n',
    'b.yml': 'INHERIT: a.yml\ntheme: { name: inherited, logo: !ENV [LOGO, a.svg] }\n',
  });
  expect(value).toEqual({
    INHERIT: 'b.yml',
    theme: { name: 'own', logo: 'a.svg' },
    version: '1.10',
    key: null,
  });
});
