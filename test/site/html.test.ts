import fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import { expect, test } from 'vitest';
import { element, root, text } from '../../integration/model/tree.ts';
import { htmlOf } from '../../integration/site/render/html.ts';

const words = fc.string({ unit: fc.constantFrom(...'a <>&"\'`\0\né😀'), maxLength: 6 });
const properties = fc.dictionary(
  fc.constantFrom(
    'id',
    'href',
    'className',
    'tabIndex',
    'open',
    'ariaLabel',
    'dataSymbol',
    'colSpan',
    'hidden',
  ),
  fc.oneof(words, fc.boolean(), fc.nat(3), fc.constant(undefined)),
  { maxKeys: 3 },
);
const { nodes } = fc.letrec((tie) => ({
  nodes: fc.array(fc.oneof({ maxDepth: 4 }, words.map(text), tie('element')), { maxLength: 3 }),
  element: fc
    .tuple(
      fc.constantFrom('a', 'p', 'pre', 'details', 'br', 'img', 'script', 'svg', 'my-tag'),
      fc.oneof(properties, fc.record({ className: fc.array(words, { maxLength: 2 }) })),
      tie('nodes'),
    )
    .map(([tagName, given, children]) => element(tagName, given, children)),
}));

test('writes what hast-util-to-html writes', () => {
  fc.assert(
    fc.property(nodes, (tree) => {
      expect(htmlOf(tree)).toBe(toHtml(root(tree)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
