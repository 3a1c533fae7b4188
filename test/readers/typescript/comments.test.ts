import { expect, test } from 'vitest';
import { textOf } from '../../../integration/model/source-file.ts';
import { htmlOf } from '../markdown/support.ts';
import { readModule } from './support.ts';

test('tags', async () => {
  const { docs, symbol } = await readModule(`
    /**
     * Heats *water*. Mail \`@param\` to a@b.
     *
     * @example
     * boil(1);
     *   // more
     * @returns The seconds.
     * @param {number} [litres=1] - How much,
     *   at most two.
     * @throws {DryError} When empty.
     * @since 1.2
     * @deprecated Use \`brew\`.
     * @category Heating
     * @author A. Cook
     */
    export function boil(litres = 1) {}
    /**
    Has no stars.

    * item

    @example
    \`\`\`ts
    @decorated
    class A {}
    \`\`\`
    @default 'a*b*c'
    */
    export let bare = '';
    /** Old. @deprecated Use {@link boil}. */
    export const heat = 1;
  `);
  expect(docs('boil')).toBe(
    [
      '<p>Heats <em>water</em>. Mail <code>@param</code> to a@b.</p><dl class="field-list">',
      '<dt>Parameters</dt><dd><p><code>litres</code> – How much,\nat most two.</p></dd>',
      '<dt>Returns</dt><dd><p>The seconds.</p></dd>',
      '<dt>Throws</dt><dd><p><code>DryError</code> – When empty.</p></dd>',
      '<dt>Author</dt><dd><p>A. Cook</p></dd></dl>',
      '<p class="rubric">Example</p><pre><code>boil(1);\n  // more</code></pre>',
    ].join(''),
  );
  expect(symbol('boil')).toMatchObject({ deprecated: 'Use brew.', since: '1.2' });
  expect(docs('bare')).toBe(
    '<p>Has no stars.</p><ul><li>item</li></ul><dl class="field-list"><dt>Default</dt><dd><code>\'a*b*c\'</code></dd></dl>' +
      '<p class="rubric">Example</p><pre><code>@decorated\nclass A {}</code></pre>',
  );
  expect(symbol('heat').deprecated).toBe('');
  expect(docs('heat')).toMatch(/Deprecated<\/p><p>Use <a to="file:boil">.*<p>Old\.<\/p>/);
});

test('links keep their spans, and names in scope lead to their declarations', async () => {
  const { page, docs } = await readModule(`
    /**
     * {@link Pot.fill}, {@link Pot | the
     * pot}, {@linkplain Elsewhere}, {@link https://a.example/x_y_z site}, {@link Promise}, {@link cups},
     * \`{@link code}\` and [the guide](../guide.md#keys).
     */
    export function use(cups: number) {}
    export class Pot { fill() {} }
  `);
  expect(docs('use')).toBe(
    '<p><a to="file:Pot.fill"><code>Pot.fill</code></a>, <a to="file:Pot">the pot</a>, <a to="name:Elsewhere">Elsewhere</a>, ' +
      '<a to="url:https://a.example/x_y_z">site</a>, <span><code>Promise</code></span>, <span><code>cups</code></span>,\n' +
      '<code>{@link code}</code> and <a to="url:../guide.md#keys">the guide</a>.</p>',
  );
  expect(page.references.map(({ span }) => textOf(span))).toEqual([
    'Pot.fill',
    'Pot',
    'Elsewhere',
    'https://a.example/x_y_z',
    '../guide.md#keys',
  ]);
});

test('whose comment it is', async () => {
  const { page, docs } = await readModule(`/** @license MIT */
    /**
     * About the module.
     * @module kitchen/pots
     */
    export interface Vessel {
      /** Fills it. */
      fill(): void;
    }
    export class Pot implements Vessel { fill() {} }
    /** One. */
    export function pour(a: 1): void;
    export function pour(a: 2): void;
    /** Any. */
    export function pour(a: number) {}
    export function serve(options: {
      /** In degrees. */
      heat: number;
    }) {}
  `);
  expect([page.title, htmlOf(page.body)]).toEqual(['kitchen/pots', '<p>About the module.</p>']);
  expect(['Vessel', 'Pot.fill', 'pour', 'pour-2', 'serve.heat'].map(docs)).toEqual([
    '',
    '<p>Fills it.</p>',
    '<p>One.</p>',
    '<p>Any.</p>',
    '<p>In degrees.</p>',
  ]);
});

test('a comment cannot put script in a page', async () => {
  const { docs, findings } = await readModule(
    '/** A <img src="a.png" onerror="x()"> Array<T>\n * @param <script> y */\nexport function f() {}',
  );
  expect(docs('f')).toMatch(/^<p>A <img to="url:a.png"> Array&lt;T><\/p>.*<code>&lt;script><\/code>/);
  expect(findings).toMatchObject([{ code: 'unsafe-content', line: 1, column: 7 }]);
});

test("a link's text may stand before it", async () => {
  const { docs } = await readModule(`
    /** Fill [the pot]{@link Pot}. */
    export function use() {}
    export class Pot {}
  `);
  expect(docs('use')).toBe('<p>Fill <a to="file:Pot">the pot</a>.</p>');
});
