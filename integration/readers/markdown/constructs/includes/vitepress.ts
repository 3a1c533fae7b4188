/**
 *     <<< @/a.js#region{2,4-6 ts:line-numbers} [Title]     a code block
 *     <!--@include: ./a.md#region{3,10}-->                 Markdown, also by a heading's anchor
 */
import { basename, extname, join } from 'node:path';
import { slug } from 'github-slugger';
import type { Element } from 'hast';
import { textOf } from '../../../../model/source-file.ts';
import { codeBlock } from '../../../../model/tree.ts';
import { listingOf, showListing } from '../../code.ts';
import { applyComments } from '../code-marks.ts';
import type { Construct, Expansion, Reading } from '../construct.ts';
import type { Found } from '../found.ts';
import { beside, includeFile, type Selection } from './include.ts';
import { dedented, inTurn, lineRange, numberIn, region, withoutFrontMatter } from './selections.ts';

const snippet =
  /<<<[ \t]*(?<target>[^\s#{[][^\n#{[]*?)(?:#(?<part>[\w.-]+))? ?(?:\{(?<lines>[\d,-]*) ?(?<info>[^{}\n]*)\})? ?(?:\[(?<title>.+)\])?[ \t]*$/dmy;
const include =
  /<!--\s*@include:\s*(?<target>[^\s#{][^\n#{]*?)(?:#(?<part>[^\s{]+?))?(?:\{(?<first>\d*),(?<last>\d*)\})?\s*-->/dg;

const regionMark = (word: string): RegExp =>
  new RegExp(
    String.raw`^\s*(?:(?:/[/*]|<!--|--|::|REM|\(\*|#) *#?|#pragma )${word}\b *([\w.]+(?:-+[\w.]+)*)?`,
    'i',
  );
const regions = { start: regionMark('region'), end: regionMark('end ?region') };

export const vitePressIncludes: Construct = (reading) => ({
  expansions: [{ pattern: include, read: (found) => expand(found, reading) }],
  blocks: [{ pattern: snippet, read: (found) => ({ build: () => showSnippet(found, reading) }) }],
});

function expand(found: Found, reading: Reading): Expansion | undefined {
  const { part, first, last } = found.groups;
  const range = first === undefined ? undefined : lineRange(numberIn(first), numberIn(last));
  const select = part || range ? inTurn(part ? regionOrSection(part) : undefined, range) : withoutFrontMatter;
  const text = includeFile(found, reading.context, { path: pathOf(found, reading), select });
  return text && [text];
}

function showSnippet(found: Found, reading: Reading): Element {
  const { target = '', part, lines, info = '', title } = found.groups;
  const select = part ? inTurn(region(part, regions), dedented()) : undefined;
  const included = includeFile(found, reading.context, {
    path: pathOf(found, reading),
    select,
    isCode: true,
  });
  if (!included) return codeBlock(found.typed);
  const language = /^\w/.test(info) ? '' : extname(target).slice(1);
  const listing = listingOf(included.text, `${language}${info} {${lines ?? ''}}`, found.excerpt());
  listing.code.title = title ?? basename(target);
  applyComments(listing);
  return showListing(listing);
}

/** `@` is the folder of the manual's pages. */
function pathOf(found: Found, { manual }: Reading): string {
  const { target = '' } = found.groups;
  return target.startsWith('@') && manual ? join(manual.root, target.slice(1)) : beside(found, target);
}

function regionOrSection(name: string): Selection {
  return (lines) => {
    const inRegion = region(name, regions)(lines);
    if (typeof inRegion !== 'string') return inRegion;
    let isCode = false;
    const headings = lines.map(textOf).map((line) => {
      if (/^\s*(?:```|~~~)/.test(line)) isCode = !isCode;
      const [, marks, words = '', id] = /^(#{1,6}) +(.*?)(?: *\{#([^{}\s]+)\})?\s*$/.exec(line) ?? [];
      return marks && !isCode ? { depth: marks.length, id: id ?? slug(words) } : undefined;
    });
    const start = headings.findIndex((heading) => heading?.id === name);
    const depth = headings[start]?.depth;
    if (!depth) return inRegion;
    const end = headings.findIndex((heading, index) => index > start && heading && heading.depth <= depth);
    return lines.slice(start + 1, end < 0 ? undefined : end);
  };
}
