import { spawnSync } from 'node:child_process';
import { toHtml } from 'hast-util-to-html';
import { toString as plainText } from 'hast-util-to-string';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { linkOf } from '../../../integration/links/link-to.ts';
import { textOf } from '../../../integration/model/source-file.ts';
import { signatureText, withMembers } from '../../../integration/model/symbol.ts';
import { createFolder, project, removeFolder } from '../../support/project.ts';
import { siteAt } from '../../support/site.ts';

const signatures = [
  ['func move({ dx : Nat }) {}', 'func move({ dx : Nat })'],
  ['func same<T <: Int>(x : T) : T = x', 'func same<T <: Int>(x : T) : T'],
  [
    'func wide(\n    a : Nat, // why\n    b : Nat\n  ) : { c : Nat } { { c = a } }',
    'func wide(\n  a : Nat,\n  b : Nat\n) : { c : Nat }',
  ],
  ['func noted(/** how far */ by : Nat) {}', 'func noted(/** how far */ by : Nat)'],
  ['let anonymous = func(x : Nat) : Nat { x }', 'let anonymous = func(x : Nat) : Nat'],
  ['let typed : Nat -> Nat = same', 'let typed : Nat -> Nat'],
  ['let greeting : Text = "héllo 🍵"', 'let greeting : Text = "héllo 🍵"'],
  ["let cup = '🍵'", "let cup = '🍵'"],
  ['let inferred = same(1)', 'let inferred'],
  ['var count : Nat = same(0)', 'var count : Nat'],
  ['type Pair<A> = (A, ?A)', 'type Pair<A> = (A, ?A)'],
  ['class Pot<T>(size : Nat) : {} = self { let a = { b = 1 } }', 'class Pot<T>(size : Nat) : {}'],
  ['object stove { }', 'object stove'],
];

const queue = '/// Queues of thé.\nmodule {\n\t/// Adds.\n\t///\n\t/// More.\n\tpublic func add() {};\n};\n';

/** One project serves all tests, because the compiler takes a while to load. */
const files = {
  'Signatures.mo': `module {\n${signatures.map(([source]) => `  /* é */ public ${source};\n`).join('')}}`,
  'Below.mo': 'import A "a";\n/// Queues.\nmodule {}',
  'Above.mo': '/// Queues.\n\n// A licence.\nimport A "a";\nmodule {}',
  'Nested.mo': `module {
    public module Outer {
      /// Inside.
      public func member(x : Inner) {};
      public type Inner = Nat;
      func hidden() {};
    };
    public class Box() { public func open() {}; public var isOpen = false; let secret = 1 };
    public module Same { public type Same = Nat };
    public type Same = Same.Same;
    public let (left, right) = (1, 2);
    func helper() { object { public func local() {} } };
  }`,
  'Comments.mo': `module {
    /**
     * Starred, with [a link](Gone.mo).
     *
     *     code
     */
    public func starred() {};
    /** One line. */
    public func short() {};
    /// Old.
    /// @deprecated Use \`short\`.
    public func old() {};
    //// A rule.
    // A remark.
    /* /** nested */ */
    public func bare() {};
    public type Tide = {
      /// Going out.
      #ebb;
      #flood : Nat
    };
    public type Row = { /** The key. */ var key : Nat };
  }`,
  'Actor.mo': `/// Counts.
    (with migration = f)
    persistent actor Counter { public shared query ({ caller }) func get() : async Nat { 1 }; system func heartbeat() : async () {} }`,
  'Class.mo':
    'import A "a";\n/// A bucket.\nshared (msg) actor class Bucket(n : Nat) = this { public func put() {} }',
  'Nameless.mo': 'actor class () { public func put() {} }',
  'Mixin.mo': 'mixin (n : Nat) { public func mixed() {} }',
  'Script.mo': '/// Runs.\nlet a = 1;\nfunc b() {}',
  'Broken.mo': '/// Still here.\nmodule {\n  public func fine() {};\n  public func bad( {};\n}',
  'Deep.mo': `module { public let a = ${'('.repeat(101)}1${')'.repeat(101)} }`,
  'Chain.mo': `module { public type A = ${'? '.repeat(1000)}Nat }`,
  'Empty.mo': '',
  'mops.toml': '[package]\nname = "tea"\n\n[dependencies]\ncups = "./cups"\ncore = "1.0.0"',
  'src/Leaf.mo':
    'module { public type Leaf = Nat; public type T = Nat; public module In { public type Deep = Nat } }',
  'cups/src/lib.mo': 'module { public class Cup() {} }',
  'Types.mo': `import L "src/Leaf"; import { type Leaf; In } "mo:tea/Leaf"; import C "mo:cups"; import Far "mo:core/Far";
    module {
      type Alias = L.Leaf;
      public type T = Nat;
      public func f(a : L.T, b : Leaf, c : In.Deep, d : Alias, e : Far.T, f : Nat, g : T) : async C.Cup {};
      public func shadow<T>(x : T) {};
    }`,
  'Clean.mo': queue,
  'Windows.MO': Buffer.from(`\ufeff${queue.replaceAll('\n', ' \r\n').trimEnd()}`, 'utf16le'),
  'code.md': '```mo\n/* a /* b */ c */ func go(n : Nat) { if (n > 0x1F) "x" else #none }\n```',
};

let root: string;
let site: Awaited<ReturnType<typeof siteAt>>;
beforeAll(async () => {
  root = createFolder(files);
  site = await siteAt(root);
});
afterAll(() => removeFolder(root));

const symbolsOf = (route: string) => withMembers(site.page(route).symbols);
const anchorsOf = (route: string) => symbolsOf(route).map(({ anchor }) => anchor);
const symbol = (route: string, name: string) => symbolsOf(route).find((found) => found.name === name);

describe('declarations', () => {
  test('a signature is the heading as written', () => {
    expect(symbolsOf('Signatures').map(signatureText)).toEqual(signatures.map(([, shown]) => shown));
  });

  test('each is placed at its name, also after letters outside ASCII', () => {
    const all = symbolsOf('Signatures');
    expect(all.map(({ span }) => textOf(span))).toEqual(all.map(({ name }) => name));
  });

  test("nested modules and classes have members, with mo-doc's anchors", () => {
    expect(anchorsOf('Nested').join(' ')).toBe(
      'type.Outer Outer.member Outer.type.Inner type.Box Box.open Box.isOpen Same Same.type.Same type.Same left right',
    );
    expect(plainText(symbol('Nested', 'member').docs)).toBe('Inside.');
    expect(site.page('Nested').privateNames).toEqual(['helper']);
  });

  test('actors, actor classes and mixins are read, and a script has no entries', () => {
    expect(symbolsOf('Actor').map(signatureText)).toEqual([
      'shared query ({ caller }) func get() : async Nat',
    ]);
    expect(symbolsOf('Class').map(signatureText)).toEqual([
      'shared (msg) actor class Bucket(n : Nat)',
      'func put()',
    ]);
    expect(['Class', 'Mixin', 'Script'].map(anchorsOf)).toEqual([
      ['type.Bucket', 'Bucket.put'],
      ['mixed'],
      [],
    ]);
  });

  test("an actor class with no name takes its file's", () => {
    expect(anchorsOf('Nameless')).toEqual(['type.Nameless', 'Nameless.put']);
  });

  test('a shape tells the parameters and the result', () => {
    expect(['same', 'typed'].map((name) => symbol('Signatures', name).shape)).toEqual([
      { generics: ['T'], parameters: [{ name: 'x', type: 'T' }], result: 'T' },
      { generics: [], parameters: [{ name: '_', type: 'Nat' }], result: 'Nat' },
    ]);
  });
});

describe('comments', () => {
  test.each([
    ['Below', 'Queues.'],
    ['Above', 'Queues.'],
    ['Actor', 'Counts.'],
    ['Script', 'Runs.'],
  ])('%s.mo is described by %j', (route, text) => {
    expect(plainText(site.page(route).body)).toBe(text);
  });

  test.each([
    ['starred', '<p>Starred, with <a>a link</a>.</p><pre><code>code</code></pre>'],
    ['short', '<p>One line.</p>'],
    ['old', '<p>Old.</p>'],
    ['bare', ''],
    ['ebb', '<p>Going out.</p>'],
    ['key', '<p>The key.</p>'],
  ])('of %s', (name, html) => {
    expect(toHtml(symbol('Comments', name).docs).replaceAll('\n', '')).toBe(html);
  });

  test('a deprecation is a badge', () => {
    expect(symbol('Comments', 'old').deprecated).toBe('Use `short`.');
  });

  test('documented tags are entries, and their comments leave the signature', () => {
    const tide = symbol('Comments', 'Tide');
    expect(signatureText(tide)).toBe('type Tide = {\n  #ebb;\n  #flood : Nat\n}');
    expect(tide.members.map(({ anchor }) => anchor)).toEqual(['Tide.ebb', 'Tide.flood']);
  });
});

describe('types', () => {
  const linksOf = (route: string, name: string) =>
    symbol(route, name)
      .signature.filter(({ style }) => style === 'type')
      .map(
        ({ text, reference, position }) =>
          `${position} ${text} ${linkOf(site.page(route), reference)?.href ?? '-'}`,
      );

  test('link through imports, packages and private aliases', () => {
    expect(linksOf('Types', 'f')).toEqual([
      'parameter L.T /src/Leaf/#type.T',
      'parameter Leaf /src/Leaf/#type.Leaf',
      'parameter In.Deep /src/Leaf/#In.type.Deep',
      'parameter Alias /src/Leaf/#type.Leaf',
      'parameter Far.T -',
      'parameter Nat -',
      'parameter T /Types/#type.T',
      'result C.Cup /cups/src/lib/#type.Cup',
    ]);
  });

  test('follow scopes', () => {
    expect(linksOf('Types', 'shadow')).toEqual(['parameter T -']);
    expect(linksOf('Nested', 'member')).toEqual(['parameter Inner /Nested/#Outer.type.Inner']);
  });
});

describe('odd files', () => {
  test('each gets one located finding', () => {
    expect(site.reported.toSorted()).toEqual([
      'Broken.mo:4:22 syntax-error',
      'Chain.mo:1:1 limit-exceeded',
      'Comments.mo:3:31 missing-page',
      'Deep.mo:1:124 limit-exceeded',
      'Empty.mo:1:1 empty-file',
    ]);
  });

  test('what parses of a broken file is kept', () => {
    expect(plainText(site.page('Broken').body)).toBe('Still here.');
    expect(anchorsOf('Broken')).toContain('fine');
  });

  test('a file saved on Windows reads as a clean one', () => {
    const contentOf = (route: string) => [toHtml(site.page(route).body), toHtml(symbol(route, 'add').docs)];
    expect(contentOf('Windows')).toEqual(contentOf('Clean'));
  });
});

test('code blocks are highlighted', async () => {
  const html = await site.html('code');
  const tokens = [...html.matchAll(/class="tk-(\w+)">([^<]+)/g)].map(
    ([, style, text]) => `${style} ${text.trim()}`,
  );
  expect(tokens).toEqual(
    expect.arrayContaining([
      'comment /* a /* b */ c */',
      'keyword func',
      'type Nat',
      'constant 0x1F',
      'string "x"',
    ]),
  );
});

test('the process ends by itself once the files are read', () => {
  const command = new URL('../../../integration/cli/bin.ts', import.meta.url).pathname;
  const cwd = project({ 'A.mo': queue });
  expect(spawnSync(process.execPath, [command, 'check'], { cwd, timeout: 120_000 }).status).toBe(0);
});

test('internal lists private declarations, marked as such', async () => {
  const root = project({ 'Till.mo': 'module { type Cent = Nat; public func add(sum : Cent) {} }' });
  const page = (await siteAt(root, { internal: true })).page('Till');
  expect(page.symbols.map(({ name, isPrivate }) => [name, isPrivate])).toEqual([
    ['Cent', true],
    ['add', undefined],
  ]);
  expect(page.references.map((reference) => linkOf(page, reference)?.href)).toEqual(['/Till/#type.Cent']);
});
