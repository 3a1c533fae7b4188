import { expect, test } from 'vitest';
import { brief, type Case, changesBetween, outcomesOf } from '../../history/support.ts';

const cases: Case[] = [
  [
    "function a(x: Array<'p' | 'q'>, o: { n: 1; m?: 2 }): void {}",
    'function a(\n  x: ("q" | "p")[],\n  o: {\n    m?: 2\n    n: 1\n  },\n): void {}',
  ],
  [
    'function b<T extends object>(f: (x: T) => void): T[] {}',
    'function b<U extends object>(f: (item: U) => void): U[] {}',
  ],
  ['class C<T> { get(): T {} }', 'class C<Item> { constructor() {} get(): Item {} private p = 1 }'],
  ['function d(o: { n: number }): void {}', 'function d(o: {\n  /** Size. */\n  n: number }): void {}'],
  ["type E = 'a' | 'b'", "type E =\n  | 'b'\n  | 'a'"],

  ['function f(a: number) {}', 'function f(a: number, b?: string, c = 1, ...d: number[]) {}', 'changed f'],
  ['function g(a: number) {}', 'function g(count: number | string) {}', 'changed g'],
  ['function h(): string | undefined {}', 'function h(): string {}', 'changed h'],
  ['function i(o: { a: 1 }): void {}', 'function i(o: { a: 1; b?: 2 }): number {}', 'changed i'],
  ['function j(a: number): void {}', 'const j = (a: number): void => {}'],
  ["const k = '1.0'", "const k = '1.1'", 'changed k'],
  ["type L = 'a'", "type L = 'a' | 'b'", 'changed L'],
  ['interface M { a: 1 }', 'interface M<T = 1> { a: 1; b?: T }', 'changed M', 'added M.b'],
  ['interface N { a: 1 }', 'type N = { a: 1 }', 'changed N'],
  [
    'class O { a = 1 }',
    'class O { get a(): number {} set a(v: number) {} b(): void {} }',
    'changed O.a',
    'added O.b',
  ],
  [
    'class P { a(): void {} }',
    'class Base { a(): void {} }\nexport class P extends Base {}',
    'changed P',
    'added Base',
  ],
  ['enum Q { A }', 'enum Q { A, B }', 'added Q.B'],
  ['function r(): void {}', 'function r2(): void {}\nexport { r2 as r }', 'changed r', 'added r2'],
  [
    'function s(a: string): void {}',
    'function s(a: number): void;\nexport function s(a: string): void;\nexport function s(a) {}',
    'added s',
  ],

  ['function t(a: number) {}', 'function t(a: string) {}', 'changed t: parameterTypeChanged'],
  ['function u(a?: number) {}', 'function u(a: number) {}', 'changed u: defaultRemoved'],
  [
    'function v(from: string, to: string) {}',
    'function v(to: string, from: string) {}',
    'changed v: parameterMoved',
  ],
  ['function w(o: { a: 1 }) {}', 'function w(o: { a: 1; b: 2 }) {}', 'changed w: parameterTypeChanged'],
  ['function x(): string {}', 'async function x(): Promise<string> {}', 'changed x: resultChanged'],
  ['function y() { return 1 + 1 }', "function y() { return 1 + '1' }", 'changed y: resultChanged'],
  ['const z = 1', "const z = 'one'", 'changed z: typeChanged'],
  ["type A = 'a' | 'b'", "type A = 'a'", 'changed A: definitionChanged'],
  ['interface B { a: 1 }', 'interface B { a: 1; b: 2 }', 'added B.b: memberRequired'],
  [
    'type D = { a?: 1; b: 2; c: 3 }',
    'type D = { a: 1; b?: 2 }',
    'removed D.c: removed',
    'changed D.a: madeRequired',
    'changed D.b: madeOptional',
  ],
  [
    'class F { a = 1; b(): void {} }',
    'class F { readonly a: number = 1; protected b(): void {} }',
    'changed F.a: madeReadOnly',
    'changed F.b: madeRestricted',
  ],
  ['class G { a(): void {} }', 'class G { static a(): void {} }', 'changed G.a: kindChanged'],
  ['class H {}', 'class H { constructor(a: number) {} }', 'added H.constructor: parameterAdded'],
  ['class I {}', 'abstract class I {}', 'changed I: kindChanged'],
  ['class J extends Error {}', 'class J {}', 'changed J: baseRemoved'],
  ['function K(): void {}', 'default function K(): void {}', 'changed K: kindChanged'],
  ['namespace R { export const a = 1, b = 2 }', 'namespace R { export const a = 1 }', 'removed R.b: removed'],
];

test('what breaks callers is told from what does not', async () => {
  expect(await outcomesOf(cases, '.ts', (code) => `export ${code}\n`)).toEqual(cases);
}, 60_000);

test("a package's API is what its entry points give", async () => {
  const manifest = (subpath) =>
    JSON.stringify({ name: 'pot', exports: { '.': './src/index.ts', [subpath]: './src/lid.ts' } });
  const [pour, lid] = ['export function pour(): void {}\n', 'export const lid = 1;\n'];
  const changes = await changesBetween(
    {
      'package.json': manifest('./lid'),
      'src/index.ts': "export { pour } from './a.ts';\n",
      'src/a.ts': `${pour}export function helper(): void {}\n`,
      'src/lid.ts': lid,
    },
    {
      'package.json': manifest('./cover'),
      'src/index.ts': "export * from './b.ts';\n",
      'src/b.ts': pour,
      'src/lid.ts': lid,
    },
  );
  expect(changes.map(brief)).toEqual(['moved pour', 'moved lid: importChanged']);
}, 60_000);
