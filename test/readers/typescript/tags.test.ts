import { beforeAll, describe, expect, test } from 'vitest';
import { linkOf } from '../../../integration/links/link-to.ts';
import { textOf } from '../../../integration/model/source-file.ts';
import { ids, texts } from '../../site/support.ts';
import { createFolder, removeFolder } from '../../support/project.ts';
import { siteAt, siteOf } from '../../support/site.ts';
import { readModule, tsconfig } from './support.ts';

describe('{@link} names a member', () => {
  const cases = [
    ['Pot.make', '/pots/#Pot.make'],
    ['Pot#make', '/pots/#Pot.make-2'],
    ['Pot.prototype.make', '/pots/#Pot.make-2'],
    ['Pot.(make:instance)', '/pots/#Pot.make-2'],
    ['Pot#(make:static)', '/pots/#Pot.make'],
    ['Pot.fill()', '/pots/#Vessel.fill'],
    ['(Pot:constructor)', '/pots/#Pot.constructor'],
    ['Pot."lid-size"', '/pots/#Pot.lid-size'],
    ['Pot.[Symbol.iterator]', '/pots/#Pot.%5BSymbol.iterator%5D'],
    ['(pour:2)', '/pots/#pour-2'],
    ['pour:0', '/pots/#pour'],
    ['(pour:3)', undefined],
    ['(Leaf:variable)', '/pots/#Leaf-2'],
    ['Leaf', '/pots/#Leaf'],
    ['tea#Pot.make', '/pots/#Pot.make'],
    ['module:pots~Pot#make', '/pots/#Pot.make-2'],
    ['module:kitchen/pots', '/pots/'],
    ['Vessel#fill', '/pots/#Vessel.fill'],
    ['#close', '/cups/#Cup.close'],
    ['close', '/cups/#Cup.close'],
    ['Pot.gone', undefined],
  ];
  let site;
  beforeAll(async () => {
    const root = createFolder({
      ...tsconfig,
      'package.json': '{ "name": "tea", "exports": "./pots.ts" }',
      'pots.ts': `/** @module kitchen/pots */
        export class Vessel { fill() {} }
        export class Pot extends Vessel {
          constructor() { super(); }
          static make() {}
          make() {}
          'lid-size' = 1;
          *[Symbol.iterator]() {}
        }
        export function pour(a: 1): void;
        export function pour(a: 2): void;
        export function pour(a: number) {}
        export type Leaf = 1;
        export const Leaf = 1;`,
      'cups.ts': `import { Pot, pour, Leaf } from './pots.ts';
        export class Cup {
          /** ${cases.map(([name]) => `{@link ${name}}`).join('\n')} */
          drink() {}
          close() {}
        }`,
    });
    site = await siteAt(root);
    return () => removeFolder(root);
  });

  test.each(cases)('as %s', (name, href) => {
    const page = site.page('cups');
    const reference = page.references.find(({ span }) => textOf(span) === name);
    expect(linkOf(page, reference)?.href).toBe(href && decodeURI(href));
    expect(site.findings.some(({ span }) => span.start === reference.span.start)).toBe(!href);
  });

  test('and shows it without selectors', async () => {
    expect(texts(await site.html('cups'), 'a')).toEqual(
      expect.arrayContaining(['Pot.constructor', 'Pot.lid-size']),
    );
  });
});

test('@inheritDoc copies from its target, or else from the overridden member', async () => {
  const { docs, symbol, findings } = await readModule(`
    /**
     * Boils, like {@link Kettle}.
     * @param litres How much.
     * @returns Steam.
     * @example boil(1)
     */
    function boil(litres: number) {}
    /** {@inheritDoc boil}
     * @returns Nothing.
     * @deprecated */
    export function simmer(litres: number) {}
    export class Kettle {
      /** Whistles. */
      whistle() {}
    }
    export class Urn extends Kettle {
      /** @inheritdoc
       * @since 2 */
      whistle() {}
      /** @inheritDoc Kettle#whistle */
      hum() {}
    }
    /** {@inheritDoc b} A. */
    export const a = 1;
    /** {@inheritDoc a} B, but not \`{@inheritDoc c}\`. */
    export const b = 1;
    /** {@inheritDoc gone} */
    export const c = 1;
  `);
  expect(texts(docs('simmer'), 'p')).toEqual(['Boils, like Kettle.', 'litres – How much.', 'Nothing.']);
  expect(docs('simmer')).toContain('to="file:Kettle"');
  expect([symbol('simmer').deprecated, symbol('Urn.whistle').since]).toEqual(['', '2']);
  expect(['Urn.whistle', 'Urn.hum'].map(docs)).toEqual(['<p>Whistles.</p>', '<p>Whistles.</p>']);
  expect(texts(docs('a'), 'p')).toEqual(['B, but not {@inheritDoc c}.', 'A.']);
  expect(findings).toMatchObject([{ code: 'unresolved-reference', line: 28, column: 22 }]);
});

test('@category and @group give headings, and the anchors of kinds still land', async () => {
  const { html } = await siteOf({
    ...tsconfig,
    'tea.ts': `/** @category Hot water */
      export function boil(a: 1): void;
      export function boil(a: 2): void;
      export function boil(a: number) {}
      /** @group Brewing */
      export class Pot {}
      export class Cup {}
      /** @group Classes */
      export const Mug = Cup;`,
  });
  const page = await html('tea');
  expect(texts(page, 'h2')).toEqual(['Brewing', 'Hot water', 'Classes']);
  expect(
    ids(page)
      .filter((id) => /^(all|group)-/.test(id))
      .sort(),
  ).toEqual(['all-classes', 'all-functions', 'all-variables', 'group-brewing', 'group-hot-water']);
});
