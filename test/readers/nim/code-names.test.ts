import { describe, expect, test } from 'vitest';
import { codeBlocksIn } from '../../../integration/links/code-blocks.ts';
import { withMembers } from '../../../integration/model/symbol.ts';
import { siteOf } from '../../support/site.ts';

const modules = {
  'src/kettle.nim': `
type
  Kettle* = object
    volume*: int
  Heat* = enum
    gentle, rolling
const capacity* = 2
proc newKettle*(volume = 1): Kettle = discard
proc spareKettle*(): Kettle = discard
proc boil*(k: Kettle) = discard
proc fill*(k: Kettle) = discard
proc fill*(k: Kettle, volume: int) = discard
proc volume*(cups: int): int = discard
proc lid*(k: Kettle): int = discard
proc parts*(k: Kettle): tuple[spout, base: int] = discard
proc spout*(size: int): int = discard
proc wash*(k: Kettle) = discard
proc len*(k: Kettle): int = discard
proc cups*(k: Kettle): seq[int] = discard
iterator cups*(k: Kettle): int = discard
template timed*(body: untyped) = discard
macro inline*(body: untyped) = discard
proc rack*[T](): int = discard
`,
  'src/home/cup.nim': 'type Cup* = object\nproc wash*(c: Cup) = discard\nproc sip*(c: Cup) = discard\n',
  'src/home/tray.nim': 'proc carry*() = discard\n',
  'src/kitchen.nim': 'import kettle, home/cup\nexport kettle except boil\nexport sip\n',
  'src/shop.nim': 'import kettle, elsewhere\nexport kettle, elsewhere\n',
  'src/basics.nim': 'import kettle\n',
};

/** For each block of a page, its links as `name>address`. */
async function linksIn(files, route) {
  const { page, site } = await siteOf(files, { sources: ['src'] });
  const { body, symbols } = page(route);
  return [body, ...withMembers(symbols).map(({ docs }) => docs)].flatMap(codeBlocksIn).map(({ node, text }) =>
    site.codeLinks
      .within(node)
      .map(({ start, end, link }) => `${text.slice(start, end)}>${decodeURI(link.href)}`)
      .join(' '),
  );
}

const fenced = (code) => `\`\`\`nim\n${code}\n\`\`\`\n`;
const inGuide = (blocks, more = {}) =>
  linksIn({ ...modules, ...more, 'src/guide.md': blocks.join('\n') }, 'guide');
const namesOnly = (links) => links.replace(/>\S+/g, '');

test('a name leads to its entry, an overloaded one to its group, and a module to its page', async () => {
  const [links] = await inGuide([fenced('import kettle\nlet k: Kettle = new_kettle()\nk.fill(capacity)')]);
  expect(links.split(' ')).toEqual([
    'kettle>/kettle/',
    'Kettle>/kettle/#Kettle',
    'new_kettle>/kettle/#newKettle,int',
    'fill>/kettle/#fill-procs-all',
    'capacity>/kettle/#capacity',
  ]);
});

test('a loop takes the iterator, and a call the proc of the same name', async () => {
  const code = 'import kettle\nfor c in k.cups: discard\necho k.cups\necho toSeq(k.cups)';
  expect(await inGuide([fenced(code)])).toEqual([
    'kettle>/kettle/ cups>/kettle/#cups.i,Kettle cups>/kettle/#cups,Kettle',
  ]);
});

describe('which names are certain', () => {
  const uses = {
    'calls of every form': ['boil(k); k.boil; boil k\ntimed:\n  rack[int]()', 'boil boil boil timed rack'],
    'comments and strings': ['# boil(k)\n#[ boil(k) ]#\n## boil(k)\necho "boil(k)", """\nboil(k)"""', ''],
    'the first letter counts': ['Boil(k); kettle(k); bOIL(k)', 'bOIL'],
    'enum values': ['echo gentle, Heat.rolling', 'gentle Heat rolling'],
    'a pragma of its own': ['proc p() {.inline, timed.} = discard', 'timed'],
    'a routine that is not called': ['k.withValue(lid): echo lid, lid[0] + 1', 'lid'],
    variables: ['var x, capacity = 1\nlet (y, boil) = z\necho capacity, boil(k)', ''],
    'a section': ['var\n  x = 1\n  capacity {.used.}: int\n  (y, lid) = z\necho capacity, lid(k)', ''],
    'a variable after a colon': ['if x: var capacity = 1; echo capacity', ''],
    parameters: ['proc p(x, capacity: int; k: var Kettle) = echo capacity', 'Kettle'],
    'generic parameters': ['proc p[Kettle](k: Kettle) = discard\ntype Box[Heat] = seq[Heat]', ''],
    'loop variables': ['for i, (x, capacity) in xs: echo capacity', ''],
    lambdas: ['xs.map(capacity => capacity + 1).map((x, gentle) => gentle)', ''],
    'a do block': ['run do (capacity: int): echo capacity', ''],
    'an exception': ['try: discard\nexcept E as capacity: echo capacity', ''],
    routines: ['proc boil(x: int) = discard\nboil(1)\nproc `lid`(x: int) = lid(x)', ''],
    types: ['type\n  Kettle* {.pure.} = object\n  Heat[T] = ref T\nvar k: Kettle\nvar h: Heat[int]', ''],
    'its own enum values': [
      'type Mood = enum gentle,\n  rolling = 3\necho gentle, rolling, capacity',
      'capacity',
    ],
    'its own fields': [
      'type Pot = object\n  lid: int\n  case boil: bool\n  of true: wash: int\nk.lid; k.boil; k.wash',
      '',
    ],
    'named arguments': ['newKettle(capacity = 1)\nboil k, capacity = capacity', 'newKettle boil capacity'],
    'the fields of a constructor': ['echo Kettle(capacity: 1), (lid: 1).lid', 'Kettle'],
    'a field that is also a routine': ['echo k.volume, volume(2), k.parts.spout', 'volume parts'],
    'a field that is set': ['k.lid = 2', ''],
    'a name of system': ['echo k.len, len(k), kettle.len(k)', 'len'],
  };
  const imports = {
    'no import': ['boil(Kettle())', ''],
    except: ['import kettle except boil, gentle\nboil(k); fill(k); echo gentle', 'kettle fill'],
    from: [
      'from kettle import boil, Heat\nboil(k); fill(k); kettle.lid(k); echo gentle',
      'kettle boil Heat boil lid gentle',
    ],
    'from, with nil': ['from kettle import nil\nboil(k); kettle.fill(k)', 'kettle fill'],
    as: ['import kettle as pot, home/cup\npot.wash(k)', 'kettle cup wash'],
    brackets: ['import home / [cup,\n  tray]\nsip(c); carry()', 'cup tray sip carry'],
    'a name that two modules have': ['import kettle, home/cup\nwash(k); cup.wash(c)', 'kettle cup wash'],
    'a variable named as a module': ['import kettle, home/cup\nvar cup = 1\ncup.wash()', 'kettle cup'],
    're-exports': ['import kitchen\nfill(k); boil(k); sip(Cup()); echo gentle', 'kitchen fill sip gentle'],
    'what a module only imports': ['import basics\nboil(k)', 'basics'],
    include: ['include basics\nboil(k)', 'basics boil'],
    'an unknown include': ['import kettle\ninclude other\nboil(Kettle())', 'kettle'],
    'an undocumented import': [
      'import kettle, std/os\nboil(Kettle(), capacity, gentle)',
      'kettle Kettle capacity',
    ],
    'a constructor beside an undocumented import': [
      'import kettle, std/os\nnewKettle(); spareKettle()',
      'kettle newKettle',
    ],
    'an undocumented re-export': ['import shop\nboil(Kettle())', 'shop Kettle'],
    'a part of an undocumented import': ['import kettle\nfrom os import lid\nboil(k); lid(k)', 'kettle boil'],
    'a library module named as one of the project': ['import std/kettle\nboil(Kettle())', ''],
  };
  const cases = [
    ...Object.entries(uses).map(([title, [code, names]]) => [
      title,
      `import kettle\n${code}`,
      `kettle ${names}`.trim(),
    ]),
    ...Object.entries(imports).map(([title, [code, names]]) => [title, code, names]),
  ];

  test.each(cases)('%s', async (_, code, names) => {
    expect((await inGuide([fenced(code)])).map(namesOnly)).toEqual([names]);
  });
});

describe('the type of a variable tells which routine or field is meant', () => {
  test.each([
    ['var c: Cup\nc.wash(); wash(c)', 'Cup>/home/cup/#Cup wash>/home/cup/#wash,Cup wash>/home/cup/#wash,Cup'],
    ['let k = newKettle()\necho k.len', 'newKettle>/kettle/#newKettle,int len>/kettle/#len,Kettle'],
    ['proc p(k: var Kettle) = echo k.volume', 'Kettle>/kettle/#Kettle volume>/kettle/#Kettle.volume'],
    ['var c: Cup\nfor c in pots: c.wash()', 'Cup>/home/cup/#Cup'],
    ['let c = Cup().saucer\nc.wash()', 'Cup>/home/cup/#Cup'],
    ['let c = Cup() & x\nc.wash()', 'Cup>/home/cup/#Cup'],
    ['let c = $Cup()\nc.wash()', 'Cup>/home/cup/#Cup'],
    ['var c: seq[Cup]\nc.wash(); wash(c[0])', 'Cup>/home/cup/#Cup'],
    ['var c: Cup\ntray.c.wash(); c.len', 'Cup>/home/cup/#Cup'],
  ])('%j', async (code, links) => {
    const found = await inGuide([fenced('import kettle, home/cup, std/os'), fenced(code)]);
    expect(found[1]).toBe(links);
  });
});

test('a block without imports goes on from those above it, until the next heading', async () => {
  const found = await inGuide([
    fenced('import kettle\nproc lid(x: int) = discard'),
    fenced('boil(k); lid(1)'),
    fenced('import kettle\nlid(k)'),
    '## Next\n',
    fenced('boil(k)'),
  ]);
  expect(found.map(namesOnly)).toEqual(['kettle', 'boil', 'kettle lid', '']);
});

test('the code in a comment has its module imported, but not the imports of that module', async () => {
  const stove = `import kettle
proc light*() =
  ## \`\`\`nim
  ## light(); boil(k)
  ## \`\`\`
  runnableExamples:
    stove.light(); boil(k); hidden()
proc hidden() = discard
`;
  const found = await linksIn({ ...modules, 'src/stove.nim': stove }, 'stove');
  expect(found).toEqual(['light>/stove/#light', 'light>/stove/#light']);
});

test('where system is documented, its names link unless another module may be meant', async () => {
  const files = {
    'src/system.nim': `type int* = object
proc len*(s: string): int = discard
proc len*(s: cstring): int = discard
proc quit*() = discard
when defined(nimscript):
  proc remove*(path: string) = discard
import system/repr_v2
export repr_v2
`,
    'src/pure/bags.nim': 'proc len*(b: Bag): int = discard\nproc repr*(b: Bag) = discard\n',
    'src/pure/files.nim': 'proc remove*(path: string) = discard\n',
    'src/guide.md': [
      fenced('var n: int = x.len; remove(x); quit()'),
      fenced('import std/files\nremove(x); echo x.len'),
      fenced('import bags\necho x.len, x.repr'),
    ].join('\n'),
  };
  expect(await linksIn(files, 'guide')).toEqual([
    'int>/system/#int quit>/system/#quit',
    'files>/pure/files/ remove>/pure/files/#remove,string len>/system/#len-procs-all',
    'bags>/pure/bags/',
  ]);
});

test('code that is not Nim, or is broken, gives no finding', async () => {
  const guide = [
    fenced('import kettle\nboil(( "\n]] `'),
    fenced('import\nfrom\nenum = , . for'),
    '```js\nimport kettle\n```',
  ];
  const { findings } = await siteOf({ ...modules, 'src/guide.md': guide.join('\n') }, { sources: ['src'] });
  expect(findings).toEqual([]);
  expect((await inGuide(guide)).map(namesOnly)).toEqual(['kettle boil', '', '']);
});
