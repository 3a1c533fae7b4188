import fc from 'fast-check';
import type { Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { expect, test } from 'vitest';
import { eachElement } from '../../../../integration/base/hast.ts';
import type { Reference } from '../../../../integration/model/reference.ts';
import { type Span, textOf } from '../../../../integration/model/source-file.ts';
import { project } from '../../../support/project.ts';
import { doctypes, textReader } from './text.ts';

const settings = { seed: 2024, numRuns: 3000 };
const doctype = fc.constantFrom(...doctypes);

const spaces = [' ', ' ', '  ', '\t', '\n', '\n', '\n\n', '\n  ', '\n    ', '\n\n   '];
const inlineMarks = [
  '*',
  '**',
  '`',
  '``',
  '`_',
  '_',
  '_`',
  '\\',
  '[',
  ']',
  '](',
  '(',
  ')',
  '<',
  '>',
  '|',
  ':',
  'é',
  '語',
];
const blockMarks = [
  ...['* ', '- ', '1. ', 'a) ', '# ', '> ', '>>> ', '| ', ': ', ':f: ', '--o  ', '::', '====', '----'],
  ...['==  ==', '--  --', '+---+---+', '|---|---|', '.. note:: ', '.. [1] ', '[^1]: ', '.. odd:: '],
  ...['.. topic:: ', '.. table:: ', '.. list-table:: ', '.. parsed-literal:: ', '.. rubric:: '],
];
/** These hide the words after them by design: a comment, a definition, an argument. */
const hidingMarks = [
  ...['.. ', '.. _l: ', '.. _l:', '__ ', '[l]: x.html', '.. |s| replace:: ', '|s|', '[#]_', '```', '~~~'],
  ...['.. code:: ', '.. image:: ', '.. include:: ', '.. raw:: html', '.. csv-table::', '.. role:: ', ':idx:'],
  ...[
    '.. default-role:: ',
    '.. importdoc:: ',
    '.. contents::',
    ':test:',
    'https://a.b/',
    ',',
    '"',
    '\u{1f375}',
  ],
];

/** Marks and spaces in any order, among words that each occur once. */
function soup(marks: string[]) {
  const part = fc.oneof(fc.constant(undefined), fc.constantFrom(...spaces), fc.constantFrom(...marks));
  return fc
    .array(part, { maxLength: 60, size: 'max' })
    .map((parts) => parts.map((mark, index) => mark ?? `w${index}x`).join(''));
}

const anyText = fc.oneof(
  soup([...inlineMarks, ...blockMarks, ...hidingMarks]),
  fc.string({ unit: 'binary' }),
);

function annotationsOf(tree: Root) {
  const references: Reference[] = [];
  const spans: Span[] = [];
  eachElement(tree, ({ data }) => {
    if (data?.reference) references.push(data.reference);
    if (data?.anchor) spans.push(data.anchor.span);
  });
  return { references, spans: [...spans, ...references.map(({ span }) => span)] };
}

test('any text is read, and every location is inside it', async () => {
  const read = textReader(project());
  const property = fc.asyncProperty(anyText, doctype, async (text, doctype) => {
    const { body, findings } = await read(text, doctype);
    const spans = [...annotationsOf(body).spans, ...findings.map(({ span }) => span)];
    expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
  });
  await fc.assert(property, settings);
});

test('every word is shown, or is the target of a link', async () => {
  const read = textReader(project());
  const property = fc.asyncProperty(soup([...inlineMarks, ...blockMarks]), doctype, async (text, doctype) => {
    const { body, findings } = await read(text, doctype);
    // A word that serves as a role, a language or an unused target is not shown.
    fc.pre(!/```|__ /.test(text) && !findings.some(({ code }) => code === 'unknown-role'));
    const targets = annotationsOf(body).references.map(({ span }) => textOf(span));
    const kept = [plainText(body), ...targets].join(' ');
    expect(text.match(/w\d+x/g)?.filter((word) => !kept.includes(word)) ?? []).toEqual([]);
  });
  await fc.assert(property, settings);
});

test("a link's span is its address, wherever the link stands", async () => {
  const read = textReader(project());
  const link = fc.constantFrom(' `a <to.html>`_ ', ' [a](to.html) ', ' `a\n<to.html>`_ ');
  const context = soup([...blockMarks, 'é', '語', '|']);
  const property = fc.asyncProperty(context, link, context, doctype, async (before, link, after, doctype) => {
    const { references } = annotationsOf((await read(before + link + after, doctype)).body);
    const links = references.filter(({ target }) => target.kind === 'url' && target.url === 'to.html');
    expect(links.map(({ span }) => textOf(span))).toEqual(links.map(() => 'to.html'));
  });
  await fc.assert(property, settings);
});
