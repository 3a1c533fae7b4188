import { expect, test } from 'vitest';
import { textOf } from '../../../integration/model/source-file.ts';
import { readModule } from './support.ts';

test('functions and their overloads', async () => {
  const { signatures, symbol } = await readModule(`
    export function pour(cups: number): void;
    export function pour(litres: string, ...rest: string[]): void;
    export function pour(amount: unknown) {}
    export const steep = async <T extends object>(leaf: T, minutes = 3) => [leaf];
    export default function serve({ hot }: { hot?: boolean /* or iced */ }, temperature: number, saucer?: 'plain' | 'gilt') {}
    function unexported() {}
  `);
  expect(signatures).toEqual({
    pour: 'function pour(cups: number): void',
    'pour-2': 'function pour(litres: string, ...rest: string[]): void',
    steep: 'async function steep<T extends object>(\n  leaf: T,\n  minutes: number = 3,\n): Promise<T[]>',
    serve:
      "export default function serve(\n  { hot }: { hot?: boolean },\n  temperature: number,\n  saucer?: 'plain' | 'gilt',\n): void",
  });
  expect(symbol('pour-2').groupAnchor).toBe('pour-overloads');
  expect(textOf(symbol('steep').span)).toBe('steep');
  expect(symbol('pour').shape).toEqual({ parameters: [{ name: 'cups', type: 'number' }], result: 'void' });
});

test('classes show what is public or protected', async () => {
  const { signatures } = await readModule(`
    class Hidden { inherited(): void {} }
    export abstract class Vessel extends Hidden { abstract empty(): void }
    export class Pot<T> extends Vessel {
      static readonly size = 2;
      protected lid?: T;
      private secret = 1;
      #hidden = 2;
      /** @internal */
      wire = 3;
      constructor(readonly name: string) { super(); }
      get heat(): number { return 1; }
      set heat(value: number) {}
      empty() {}
      static make = (name: string) => new Pot<string>(name);
    }
  `);
  expect(signatures).toEqual({
    Vessel: 'abstract class Vessel extends Hidden',
    'Vessel.inherited': 'inherited(): void',
    'Vessel.empty': 'abstract empty(): void',
    Pot: 'class Pot<T> extends Vessel',
    'Pot.inherited': 'inherited(): void',
    'Pot.size': 'static readonly size = 2',
    'Pot.lid': 'protected lid?: T',
    'Pot.constructor': 'constructor(name: string)',
    'Pot.name': 'readonly name: string',
    'Pot.heat': 'get heat(): number',
    'Pot.heat-2': 'set heat(value: number)',
    'Pot.empty': 'empty(): void',
    'Pot.make': 'static make(name: string): Pot<string>',
  });
});

test('interfaces, types, enums, variables and namespaces', async () => {
  const { signatures } = await readModule(`
    export interface Tap { (flow: number): void; [key: string]: unknown; 'max-flow'?: number; default: 1; __proto__: 2 }
    export type Leaf =
      | 'green'
      | 'black';
    export const Leaf = ['green', 'black'] as const;
    export type Cup = { size: number };
    export type Mug = Cup & {
      /** To hold it by. */
      handle: boolean;
    };
    export const enum Heat { Low, High = 5 }
    export let count = 0;
    export namespace Shelf { export const depth = 30; }
  `);
  expect(signatures).toEqual({
    Tap: 'interface Tap',
    'Tap.call_signature': '(flow: number): void',
    'Tap.index_signature': '[key: string]: unknown',
    'Tap.max-flow': "'max-flow'?: number",
    'Tap.default': 'default: 1',
    'Tap.__proto__': '__proto__: 2',
    Leaf: "type Leaf =\n  | 'green'\n  | 'black'",
    'Leaf-2': 'const Leaf: readonly ["green", "black"]',
    Cup: 'type Cup = { … }',
    'Cup.size': 'size: number',
    Mug: 'type Mug = Cup & { … }',
    'Mug.handle': 'handle: boolean',
    Heat: 'const enum Heat',
    'Heat.Low': 'Low = 0',
    'Heat.High': 'High = 5',
    count: 'let count: number = 0',
    Shelf: 'namespace Shelf',
    'Shelf.depth': 'const depth = 30',
  });
});

test('types read as written despite type errors and missing packages', async () => {
  const { signatures, findings } = await readModule(`
    import { type Stream, open } from 'not-installed';
    export function drain(from: Stream<string>): Unknown { return 1 + null; }
    export const tap = open();
  `);
  expect(signatures).toEqual({ drain: 'function drain(from: Stream<string>): Unknown', tap: 'const tap' });
  expect(findings).toEqual([]);
});

test('an inferred type of exponential size is cut short, and the next one is whole', async () => {
  const levels = Array.from({ length: 12 }, (_, level) => {
    const fields = [...'abcdefgh'].map((key) => `${key}: o${level}`);
    return `const o${level + 1} = { ${fields} }, t${level + 1} = [${Array(8).fill(`t${level}`)}] as const;`;
  });
  const { signatures } = await readModule(`
    const o0 = 1, t0 = 1; ${levels.join('\n')}
    export const objects = o12, tuples = t12, after = [new Map<string, number>()];
    export class Bag { [Symbol.iterator]() {} }
  `);
  expect(signatures.objects).toMatch(/^const objects: { a: .*\.\.\./);
  expect(signatures.tuples).toMatch(/^const tuples: readonly \[.*\.\.\./);
  expect(signatures.after).toBe('const after: Map<string, number>[]');
  expect(signatures['Bag.[Symbol.iterator]']).toBe('[Symbol.iterator](): void');
});
