import { expect, test } from 'vitest';
import { type Case, outcomesOf } from '../../history/support.ts';

const cases: Case[] = [
  [
    'func a<T>(x : T, g : (n : Nat) -> T) : [T] { [] }',
    'func a<X>(\n  x:X, // the item\n  g : Nat -> X,\n) : [X] { [] }',
  ],
  ['type B = { x : Nat; y : Text }', 'type B = {\n  y : Text;\n  /// Across.\n  x : Nat;\n}'],
  ['func c() {}', 'func c() : () {}'],

  ['func d(x : Nat) : Nat { x }', 'func d(count : Nat) : Nat { count }', 'changed d'],
  ['func e(x : Nat) : Nat { x }', 'let e : (x : Nat) -> Nat = other'],
  ['type F = { #a; #b : Nat }', 'type F = { #c; #a; #b : Nat }', 'changed F'],
  ['let g : Nat = 1', 'let g : Nat = 2', 'changed g'],
  ['class H() { public func a() {} }', 'class H() { public func a() {}; public func b() {} }', 'added H.b'],
  ['func i() {}', 'func i2() {};\n/// @deprecated Use i2.\npublic func i() {}', 'deprecated i', 'added i2'],

  ['func j(x : Nat) {}', 'func j(x : Text) {}', 'changed j: parameterTypeChanged'],
  ['func k(x : Nat) {}', 'func k(x : Nat, y : ?Nat) {}', 'changed k: parameterAdded'],
  ['func l() : Nat { 1 }', 'func l() : async Nat { 1 }', 'changed l: resultChanged'],
  ['func m() {}', 'func m<system>() {}', 'changed m: genericsChanged'],
  ['type N = { #a; #b }', 'type N = { #a }', 'changed N: definitionChanged'],
  ['type O = { x : Nat }', 'type O = { x : Nat; y : Nat }', 'changed O: definitionChanged'],
  [
    'class P(x : Nat) { public var v : Nat = x }',
    'class P() { public let v : Nat = 1 }',
    'changed P: parameterRemoved',
    'changed P.v: madeReadOnly',
  ],
  ['module Q { public func a() {} }', 'module Q { func a() {} }', 'removed Q.a: removed'],
];

test('what breaks callers is told from what does not', async () => {
  expect(await outcomesOf(cases, '.mo', (code) => `module {\npublic ${code};\n}\n`)).toEqual(cases);
}, 60_000);
