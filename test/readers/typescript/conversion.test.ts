import { afterEach, expect, test, vi } from 'vitest';
import { signatureText, withMembers } from '../../../integration/model/symbol.ts';
import { Pipeline } from '../../../integration/pipeline.ts';
import { conversionLimits } from '../../../integration/readers/typescript/conversion/convert-all.ts';
import { ModuleConverter } from '../../../integration/readers/typescript/conversion/module-converter.ts';
import { Highlighter } from '../../../integration/site/render/highlight.ts';
import { project, writeFiles } from '../../support/project.ts';
import { published } from '../../support/published.ts';
import { siteOf } from '../../support/site.ts';
import { tsconfig } from './support.ts';

const limits = { ...conversionLimits };
afterEach(() => {
  Object.assign(conversionLimits, limits);
  vi.restoreAllMocks();
});

test('an edit converts only the modules that depend on it, and gives what a fresh run gives', async () => {
  const root = project({
    ...tsconfig,
    'hidden/leaf.ts': 'export class Leaf {}',
    'src/cup.ts': "import { Leaf } from '../hidden/leaf.ts';\nexport const leaf = new Leaf();",
    'src/lid.ts': 'export class Lid {\n  /** Shuts. */\n  shut() {}\n}',
    'src/pot.ts': "import { Lid } from './lid.ts';\nexport class Pot extends Lid { shut() {} }",
    'src/tray.ts': "export * from './pot.ts';\nexport const size = spoons;",
    'src/urn.ts': "export { Leaf } from '../hidden/leaf.ts';",
  });
  const options = { sources: ['src'], cache: false };
  const running = new Pipeline(options, { root, isWatched: true });
  await running.run();
  const convert = vi.spyOn(ModuleConverter.prototype, 'convert');
  const highlighter = new Highlighter(running.settings);
  const convertedAfter = async (edit) => {
    writeFiles(root, edit);
    convert.mockClear();
    const updated = await published(await running.run(), highlighter);
    const names = convert.mock.calls.map(([{ displayName }]) => /(\w+)\.ts$/.exec(displayName)?.[1]);
    expect(updated).toEqual(await published(await new Pipeline(options, { root }).run(), highlighter));
    return names.join(' ');
  };

  const lid = 'export class Lid {\n  /** Seals. */\n  shut() {}\n}';
  expect(await convertedAfter({ 'src/lid.ts': lid })).toBe('lid pot tray');
  // The leaf gets another home, to which the cup's kept conversion must link.
  expect(await convertedAfter({ 'src/box.ts': "export { Leaf } from '../hidden/leaf.ts';" })).toBe('box urn');
  expect(await convertedAfter({ 'hidden/leaf.ts': 'export class Leaf { age = 1 }' })).toBe('box cup urn');
  const global = 'export {};\ndeclare global { var spoons: 3 }';
  expect(await convertedAfter({ 'src/box.ts': global })).toBe('box cup lid pot tray urn');
}, 120_000);

/** Each use of `Slow` compares 90,000 strings with each other. */
const slowTypes = `
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type Many = \`\${Exclude<Digit, '0'>}\${Digit}\${Digit}\${Digit}\${Digit}\`;
type Patterns = \`\${Digit}\${Digit}\${Digit}\${Digit}-\${string}\`;
declare function slow<T>(seed: T): T extends 0 ? never : Exclude<Many, Patterns>;
`;

test('a declaration whose type takes too long is shown as written, and the rest as ever', async () => {
  conversionLimits.seconds = 1;
  const source = `/** Holds tea. */
export class Pot {
  /** Counts. */
  count(cups: Pot) { return slow(1); }
  size() { return 2; }
}
export const pot = new Pot();
${slowTypes}`;
  const { page, findings, reported } = await siteOf({ ...tsconfig, 'pot.ts': source });
  expect(reported).toEqual(['pot.ts:4:3 limit-exceeded']);
  expect(findings[0].message).toContain('"count"');
  const symbols = withMembers(page('pot').symbols);
  expect(symbols.map(signatureText)).toEqual([
    'class Pot',
    'count(cups: Pot)',
    'size(): number',
    'const pot: Pot',
  ]);
  expect(symbols[1].docs.children).toHaveLength(1);
}, 120_000);

test('after too many of those, the whole module is listed as written', async () => {
  conversionLimits.stalls = 0;
  const source = `export function pour(cups: 1): void;
export function pour(cups: 2): void;
export function pour(cups) {}
class Pot { static lid = 1; private spout = 2; constructor(cups: number) {} get full(): boolean { return true; } }
export { Pot as Kettle };
export enum Heat { low }
export namespace shelf { export type Jar = string; }
/** @internal */
export const secret = 1;`;
  const { page } = await siteOf({ ...tsconfig, 'pot.ts': source });
  expect(withMembers(page('pot').symbols).map(signatureText)).toEqual([
    'function pour(cups: 1): void',
    'function pour(cups: 2): void',
    'class Kettle',
    'static lid = 1',
    'constructor(cups: number)',
    'get full(): boolean',
    'enum Heat',
    'low',
    'namespace shelf',
    'type Jar = string',
  ]);
});
