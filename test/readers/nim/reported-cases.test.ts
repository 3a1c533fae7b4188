import { describe, expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';
import { blocks, lines, readModule } from './module.ts';

describe('declarations that nim doc mishandles', () => {
  test('a routine under `when` is listed with its condition', async () => {
    const { symbol } = await readModule('when defined(gzip):\n  proc squeeze*(s: string): string = s');
    expect(symbol('squeeze,string').conditions).toEqual(['when defined(gzip)']);
  });

  test('one routine in two branches is one entry, with the text of the documented branch', async () => {
    const { anchors, docs, symbol } = await readModule(
      lines(
        'when defined(windows):',
        '  proc beep*(hz: int) =',
        '    ## Makes a noise.',
        '    discard',
        'else:',
        '  proc beep*(hz: int) = discard',
      ),
    );
    expect(anchors).toEqual(['beep,int']);
    expect(docs('beep')).toEqual(['Makes a noise.']);
    expect(symbol('beep').conditions).toBeUndefined();
  });

  test('a field has an anchor, markup and checked links', async () => {
    const type = 'type Kettle* = object\n  litres*: float ## at most **two**, see [boil]\n';
    const whole = await siteOf({ 'kettle.nim': `${type}proc boil*() = discard`, 'README.md': '# Hi' });
    expect(await whole.html('kettle')).toMatch(/id="Kettle\.litres".*<strong>two<\/strong>/s);
    expect(whole.hrefs('kettle')).toEqual([expect.stringMatching(/#boil$/)]);
    expect((await siteOf({ 'kettle.nim': type })).reported).toEqual(['kettle.nim:2:43 unresolved-reference']);
  });

  test('a field with a pragma keeps its text', async () => {
    const { docs } = await readModule('type Row* = object\n  key* {.indexed.}: int ## lookup key');
    expect(docs('Row.key')).toEqual(['lookup key']);
  });

  test('enum values have their own text, and the type has none of it', async () => {
    const { docs } = await readModule('type Tide* = enum\n  ebb, ## going out\n  flood ## coming in');
    expect([docs('Tide'), docs('Tide.ebb'), docs('Tide.flood')]).toEqual([[], ['going out'], ['coming in']]);
  });

  test('fields under `when` have their types and conditions', async () => {
    const { symbol, signature } = await readModule(
      'type Slot*[T] = object\n  when T is ref:\n    item*: T\n  else:\n    used*: bool',
    );
    expect([signature('item'), symbol('item').conditions]).toEqual(['item: T', ['when T is ref']]);
    expect([signature('used'), symbol('used').conditions]).toEqual(['used: bool', ['when not (T is ref)']]);
  });

  test.each(['  ', '    '])('so do fields under `case`, with branches indented by %j', async (indent) => {
    const { symbol, anchors } = await readModule(
      lines(
        'type Cup* = object',
        '  case drink*: Drink',
        `${indent}of tea, mate: leaves*: int`,
        `${indent}else:`,
        `${indent}  fizzy*: bool`,
        '  warm*: bool',
      ),
    );
    expect(anchors).toEqual(['Cup', 'Cup.drink', 'Cup.leaves', 'Cup.fizzy', 'Cup.warm']);
    expect(['leaves', 'fizzy', 'warm'].map((name) => symbol(name).conditions)).toEqual([
      ['case drink of tea, mate'],
      ['case drink else'],
      undefined,
    ]);
  });

  test('a re-exported symbol can be linked through the module that exports it', async () => {
    const { reported, hrefs, html } = await siteOf({
      'kitchen.nim': 'import ./impl/oven\nexport bake',
      'impl/oven.nim': 'proc bake*() =\n  ## Heats it.\n  discard',
      'menu.nim': '## See [kitchen.bake] and [it](kitchen.html#bake).\nimport kitchen',
    });
    expect(reported.filter((finding) => !finding.endsWith('moved-symbol'))).toEqual([]);
    expect(hrefs('menu')).toEqual([expect.stringMatching(/#bake$/), expect.stringMatching(/#bake$/)]);
    expect(await html('kitchen')).toMatch(/impl\/oven[^"]*#bake"/);
  });

  test('an async routine keeps its text', async () => {
    const { docs } = await readModule('proc poll*() {.async.} =\n  ## Asks again.\n  discard');
    expect(docs('poll')).toEqual(['Asks again.']);
  });

  test('what a local template declares is listed', async () => {
    const { anchors } = await readModule('template mk() =\n  proc ping*() {.inject.} = discard\nmk()');
    expect(anchors).toEqual(['ping']);
  });

  test('overloads that differ in a constraint alone are numbered', async () => {
    const { anchors } = await readModule('proc half*[N: SomeInteger](n: N)\nproc half*[N: SomeFloat](n: N)');
    expect(anchors).toEqual(['half,N', 'half,N_2']);
  });

  test('a default that is no literal leaves its parameter out of the anchor', async () => {
    const { anchors } = await readModule('const gap = 4\nproc pad*(width = gap) = discard');
    expect(anchors).toEqual(['pad']);
  });

  test('an example is shown as written', async () => {
    const { page } = await readModule('runnableExamples:\n  ## a note\n  let q = "it\'s"');
    expect(blocks(page.body)).toEqual(['import main\n## a note\nlet q = "it\'s"']);
  });

  test('an example after code is shown, and one that is nested in code is reported', async () => {
    const shown = await readModule('proc hum*() =\n  echo 1\n  runnableExamples: hum()');
    expect(shown.docs('hum')).toEqual(['hum()']);
    const nested = await readModule('proc hum*() =\n  if true:\n    runnableExamples: hum()');
    expect(nested.reported).toEqual(['main.nim:3:5 misplaced-documentation']);
  });

  test('`since` and `deprecated` become badges', async () => {
    const { symbol } = await readModule(
      lines(
        'since (1, 3):',
        '  proc fresh*() = discard',
        'proc newer*() {.since: (1, 3, 5).} = discard',
        'proc stale*() {.deprecated: "use brew".} = discard',
      ),
    );
    expect([symbol('fresh').since, symbol('newer').since]).toEqual(['1.3', '1.3.5']);
    expect(symbol('stale').deprecated).toBe('use brew');
  });
});
