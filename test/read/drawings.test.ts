import { describe, expect, test } from 'vitest';
import { diagram, displayFormula, inlineFormula, root } from '../../integration/model/index.ts';
import { all, ids, texts } from '../site/support.ts';
import { siteOf } from '../support/site.ts';

/** Each source is a file's worth of one notation, so that no markup's syntax is in the way. */
async function drawn(build, ...sources) {
  const markup = {
    name: 'drawings',
    extensions: ['.draw'],
    read: (text) => ({ kind: 'guide', body: root(sources.map((source) => build(source, text.spanOf(2)))) }),
  };
  const { html, findings, reported } = await siteOf(
    { 'a.draw': 'x\ny' },
    { sources: ['.'], markups: [markup] },
  );
  return { html: await html('a'), reported, messages: findings.map(({ message }) => message) };
}

describe('a formula', () => {
  test('becomes MathML, in a sentence or on its own', async () => {
    expect((await drawn(inlineFormula, 'a<b^2')).html).toContain(
      '<span class="dm-formula"><math><mrow><mi>a</mi><mo>&#x3C;</mo>',
    );
    const { html, reported } = await drawn(displayFormula, '\\frac12 \\label{a}');
    expect(all(html, 'math')[0].properties).toEqual({ display: 'block', className: ['tml-display'] });
    expect([ids(html), reported]).toEqual([[], []]);
  });

  test('can use a macro of an earlier one', async () => {
    const { html } = await drawn(
      inlineFormula,
      '\\newcommand{\\twice}[1]{#1#1}',
      '\\def\\one{y}',
      '\\twice\\one',
    );
    expect(texts(html, 'math').at(-1)).toBe('yy');
  });

  test.each([
    ['\\nope', 'Unsupported function name: \\nope'],
    ['\\includegraphics{a.png}', 'Function "\\includegraphics" is not trusted'],
    ['\\longdiv{2}', 'not every browser can draw its "longdiv"'],
    ['\\eqref{a}', 'references to other formulas are not supported'],
    ['\\def\\a{\\a\\a}\\a', 'Too many expansions'],
    ['x'.repeat(10_001), 'more than 10000 characters'],
  ])('is shown as its source, with a note, if it cannot be drawn: case %#', async (source, reason) => {
    const { html, reported, messages } = await drawn(displayFormula, source);
    expect(texts(html, 'pre')).toEqual([source]);
    expect(reported).toEqual(['a.draw:2:1 undrawn']);
    expect(messages[0]).toContain(reason);
  });
});

describe('a diagram', () => {
  test.each([
    ['graph TD;A-->B;B--->C;', ['A', 'B', 'C'], 2],
    ['flowchart\n  a --> b\n  b[Later label] -. maybe .-> c((End))', ['maybe', 'a', 'Later label', 'End'], 2],
    ['graph LR\n  a["list[0]; f(x)"] -- yes --> b & c', ['yes', 'yes', 'list[0]; f(x)', 'b', 'c'], 2],
    ['graph LR\n  茶 ==>|hot| 湯[/in/]', ['hot', '茶', 'in'], 1],
    ['%%{init: {}}%%\ngraph LR\n  subgraph pot [Pot]\n  a\n  end\n  b-->pot', ['Pot', 'b', 'a'], 1],
    ['stateDiagram-v2\n  [*] --> Cold\n  Cold --> Hot: heat', ['heat', 'Cold', 'Hot'], 2],
    [
      'sequenceDiagram\n  participant K as Kettle\n  K-xCup: pour<br/>slowly',
      ['pourslowly', 'Kettle', 'Cup'],
      0,
    ],
    [
      'graph TD\n  a@{ shape: diam, label: "Hot, yet?" } e1@--> b\n  e1@{ animate: true }',
      ['Hot, yet?', 'b'],
      1,
    ],
    ['graph TD\n  link --> b["two\n  lines"] %% why\n  click b "x.html"', ['link', 'twolines'], 1],
    ['stateDiagram-v2\n  Idle\n  Cold --> Hot:::red\n  classDef red fill:red', ['Idle', 'Cold', 'Hot'], 1],
    [
      'sequenceDiagram\n  autonumber 5 5\n  A->>B: boil\n  B-->>A: done',
      ['5. boil', '10. done', 'A', 'B'],
      0,
    ],
    [
      'classDiagram\n  <<interface>> Pot\n  Pot<|--Urn\n  style Urn fill:red',
      ['<<interface>>', 'Pot', 'Urn'],
      1,
    ],
    [
      'sequenceDiagram\n  actor Tea Pot\n  Tea Pot ->>+ Cup: from Tea Pot',
      ['from Tea Pot', 'Tea Pot', 'Cup'],
      0,
    ],
    ['stateDiagram\n  state hot <<choice>>\n  hot --> Pour', ['hot (choice)', 'Pour'], 1],
    ['stateDiagram\n  a --> b\n  b: Boiling', ['Boiling', 'a'], 1],
    ['classDiagram\n  Pot <|-- Kettle\n  Pot : +int size', ['Pot', '+ size: int', 'Kettle'], 1],
    ['erDiagram\n  POT ||--o{ CUP : fills', ['POT', '(no attributes)', 'CUP', '(no attributes)', 'fills'], 1],
  ])('shows every label and arrow of %j', async (source, labels, arrows) => {
    const { html, messages } = await drawn(diagram, source);
    expect(messages).toEqual([]);
    expect(texts(html, 'text').filter(Boolean)).toEqual(labels);
    expect(all(html, 'polyline').filter(({ properties }) => !/^0 0/.test(properties.points))).toHaveLength(
      arrows,
    );
    expect(texts(all(html, 'details')[0], 'pre')).toEqual([source]);
  });

  test('has ids of its own, and runs and loads nothing', async () => {
    const source = 'graph TD\n a["<img src=x onerror=y>"] --> b\n style a fill:url(https://example.org/x)';
    const { html } = await drawn(diagram, source, source);
    const svgs = html.match(/<svg.*?<\/svg>/gs);
    expect(new Set(ids(html)).size).toBe(4);
    for (const svg of svgs) {
      expect(svg).not.toMatch(/https?:|<style|style=|<img/);
      expect(ids(svg)).toContain(/url\(#(.+?)\)/.exec(svg)[1]);
    }
  });

  test('is named by its title', async () => {
    const { html } = await drawn(diagram, '---\ntitle: Brewing\n---\ngraph TD\n a --> b');
    expect(texts(html, 'figcaption')).toEqual(['Brewing']);
    expect(all(html, 'svg')[0].properties).toMatchObject({ role: 'img', ariaLabel: 'Brewing' });
  });

  test.each([
    ['gantt\n  title Tea', 'does not draw the kind "gantt"'],
    ['graph TD\n  a@{ img: "pot.png" }', 'cannot draw the line "a@{ img: "pot.png" }"'],
    ['classDiagram\n  class A\n  class B\n  A .. B', 'cannot draw one of its arrows'],
    ['graph TD\n  a --> ', 'cannot draw the line "a -->"'],
    ['stateDiagram-v2\n  a --> b\n  note right of a: hot', 'cannot draw the line "note right of a: hot"'],
    [
      `graph TD\n  ${[...'abcdefghijklmno'].join(' & ')} --> ${[...'ABCDEFGHIJKLMNO'].join(' & ')}`,
      '200 arrows',
    ],
  ])('is shown as its source rather than in part: case %#', async (source, reason) => {
    const { html, messages } = await drawn(diagram, source);
    expect(all(html, 'svg')).toEqual([]);
    expect(texts(html, 'pre')).toEqual([source.trim()]);
    expect(messages).toEqual([expect.stringContaining(reason)]);
  });
});
