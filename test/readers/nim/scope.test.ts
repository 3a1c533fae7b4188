import { describe, expect, test } from 'vitest';
import { linkOf } from '../../../integration/links/link-to.ts';
import { variantsOf, withMembers } from '../../../integration/model/symbol.ts';
import type { Files } from '../../support/project.ts';
import { siteOf } from '../../support/site.ts';
import { lines } from './module.ts';

/** Where the linked names in the signatures of `f` lead, in order. */
async function linksIn(code: string, others: Files = {}) {
  const page = (await siteOf({ 'main.nim': code, ...others })).page('main');
  return withMembers(page.symbols)
    .filter(({ name }) => name === 'f')
    .flatMap(variantsOf)
    .flatMap(({ signature }) => signature)
    .flatMap(({ reference }) => linkOf(page, reference)?.href.replace('/main/', '') ?? []);
}

describe('every name in a signature links', () => {
  const declarations = lines(
    'type',
    '  Jar* = object of RootObj',
    '    size*: int',
    '  Spill* = object of CatchableError',
    '  Lid* = enum loose, tight',
    'const size* = 4',
    'proc newJar*(litres = 1): Jar = discard',
    'template sealed*() {.pragma.}',
    'template inline*() {.pragma.}',
  );

  test.each([
    ['proc f*() {.raises: [Spill], tags: [], gcsafe.}', ['#Spill']],
    ['proc f*() {.sealed, inline.}', ['#sealed.t']],
    ['proc f*(a: proc () {.raises: [Spill].})', ['#Spill']],
    ['proc f*[T: Jar | Lid](a: T)', ['#Jar', '#Lid']],
    ['type f* = object of Jar', ['#Jar']],
    ['type f* = array[0..size - 1, Jar]', ['#size', '#Jar']],
    ['type f* = concept x\n  x.pour is Jar', ['#Jar']],
    ['proc f*(a = size, b = tight, c = Lid.loose)', ['#size', '#Lid.tight', '#Lid', '#Lid.loose']],
    ['proc f*(a = newJar(), b = main.size)', ['#newJar,int', '#size']],
    ['const f* = [\n  loose,\n  tight]', ['#Lid.loose', '#Lid.tight']],
    // Labels, fields and local names are not the module's.
    ['proc f*(a = Jar(size: 1), b = a.size)', ['#Jar']],
    ['const f* = block:\n  let size = 1\n  size', []],
    // A parameter hides its namesake from what follows it.
    ['proc f*(size = size, step = size)', ['#size']],
    ['proc f*(Jar: typedesc): Jar', []],
    ['proc f*[size: static int](a: array[size, int])', []],
    ['proc f*(a: proc (size: int), b = size)', ['#size']],
  ])('%j', async (code, expected) => {
    expect((await linksIn(declarations + code)).map(decodeURIComponent)).toEqual(expected);
  });
});

test("an enum's value comes with the enum, and the declared type tells namesakes apart", async () => {
  const others = {
    'all.nim': 'import doors, taps\nexport doors, taps',
    'doors.nim': 'type Door* = enum open, ajar',
    'taps.nim': 'type Tap* = enum open, shut',
  };
  expect(await linksIn('import all\nproc f*(a = ajar, b: Tap = open, c = open)', others)).toEqual([
    '/doors/#Door.ajar',
    '/taps/#Tap',
    '/taps/#Tap.open',
  ]);
});

test.each([
  ['of a routine of system', 'proc len*(a: bool): int\nproc f*(s: string, n = len(s))'],
  ['with a private overload', 'proc g*(a: int): int\nproc g(a: char): int\nproc f*(n = g(x))'],
  ['that an unknown module may overload', 'import std/math\nproc sum*(a: bool): int\nproc f*(n = sum(x))'],
  ['with several overloads', 'proc g*(a: int): int\nproc g*(a: char): int\nproc f*(n = g(x))'],
])('a call %s gets no link', async (_, code) => {
  expect(await linksIn(code)).toEqual([]);
});

describe('a name from a conditional import', () => {
  const sockets = { 'win.nim': 'type Port* = object', 'unix.nim': 'type Port* = object' };
  const either = 'when defined(windows):\n  import win\nelse:\n  import unix\n';

  test.each([
    ['leads where it does on Linux', `${either}proc f*(a: Port)`, ['/unix/#Port']],
    ['follows its own branch', `${either}when defined(windows):\n  proc f*(a: Port)`, ['/win/#Port']],
    [
      'follows a condition that implies the branch',
      `${either}when defined(js) and not defined(windows):\n  proc f*(a: Port)`,
      ['/unix/#Port'],
    ],
    [
      'gets no link into a skipped import, if a module outside the project may declare it',
      'import std/net\nwhen defined(windows): import win\nproc f*(a: Port)',
      [],
    ],
    ['gets no link on a third platform', `${either}when defined(js):\n  proc f*(a: Port)`, []],
    [
      'gets no link if only a compiler knows the branch',
      'when sizeof(int) == 8: import win else: import unix\nproc f*(a: Port)',
      [],
    ],
    [
      'gets no link if Linux takes it from outside the project',
      'when defined(windows): import win else: import std/net\nproc f*(a: Port)',
      [],
    ],
    [
      'follows an imported constant',
      'import flags\nwhen isOdd: import win else: import unix\nproc f*(a: Port)',
      ['/unix/#Port'],
    ],
    [
      "follows a field's own branch",
      `${either}type T* = object\n  when defined(windows):\n    f*: Port`,
      ['/win/#Port'],
    ],
    ['gets no link if only another platform declares it', 'import shim\nproc f*(a: Port)', []],
    ['is followed through an export', 'import net\nproc f*(a: Port)', ['/unix/#Port']],
  ])('%s', async (_, code, expected) => {
    const net = 'when defined(windows):\n  import win\n  export win\nelse:\n  import unix\n  export unix';
    expect(
      await linksIn(code, {
        ...sockets,
        'net.nim': net,
        'shim.nim': 'when defined(js):\n  type Port* = int',
        'flags.nim': 'const isOdd* = defined(windows) or defined(odd)',
      }),
    ).toEqual(expected);
  });

  test('a type of another branch, or further down, does not hide it', async () => {
    const branch = 'when defined(js):\n  type Port* = int\nelse:\n  import unix\nproc f*(a: Port)';
    expect(await linksIn(branch, sockets)).toEqual(['/unix/#Port']);
    expect(await linksIn('import unix\nproc f*(a: Port)\ntype Port* = int', sockets)).toEqual([
      '/unix/#Port',
    ]);
  });
});

test("a name in an imported template is that of the template's module", async () => {
  const others = {
    'maker.nim': 'type Unit* = object\ntemplate make*(name, T) =\n  proc name*(a: Unit, b: T) = discard',
  };
  expect(await linksIn('from maker import make\ntype Unit* = int\nmake(f, Unit)', others)).toEqual([
    '/maker/#Unit',
    '#Unit',
  ]);
});

test('a reference to a type of the signatures does not lead into a module that is not imported', async () => {
  const site = await siteOf({
    'timer.nim': 'import std/times\nproc wait*(span: Duration) =\n  ## Takes a [Duration], not a [Bar].\n',
    'music.nim': 'type\n  Duration* = int\n  Bar* = int',
  });
  expect(site.hrefs('timer')).toEqual([undefined, '/music/#Bar']);
  expect(site.reported).toEqual(['timer.nim:3:15 unresolved-reference']);
  expect(site.findings[0]?.message).toContain('music.nim has one');
});

test('a skipped branch does not widen an import that names its symbols', async () => {
  const code = lines(
    'from jars import Jar',
    'import times',
    'when defined(js):',
    '  import jars',
    'proc f*(a: Jar, b: Time)',
  );
  expect(await linksIn(code, { 'jars.nim': 'type\n  Jar* = object\n  Time* = object\n' })).toEqual([
    '/jars/#Jar',
  ]);
});
