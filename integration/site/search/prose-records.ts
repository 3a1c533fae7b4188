import type { LinkedPage } from '../../links/linked.ts';
import type { PageVersion } from '../../model/version.ts';
import { searchKeyOf } from '../versions/manuals.ts';
import type { PageKind, PageRank, Separator } from './format.ts';
import { fragmentOf } from './fragment.ts';
import { type Block, type Section, sectionsOf } from './sections.ts';
import { exampleWeight } from './weights.ts';

/** What Pagefind takes for one page. */
export interface ProseRecord {
  url: string;
  content: string;
}

/**
 * A record ends at the first heading past this many characters. A browser fetches and scans the whole
 * record of each result, and a long manual kept as one record would match nearly every query.
 */
const recordLength = 6000;

/** A page as lean HTML, in which each section starts with a heading that has its id. `use` is from `pageWeights`. */
export function proseRecords(page: LinkedPage, rank: PageRank = 'major', use = 0): ProseRecord[] {
  const sections = sectionsOf(page);
  const weight = use + (page.kind === 'reference' ? 0 : exampleWeight(sections));
  const kind: PageKind = page.kind === 'reference' ? 'reference' : 'guide';
  const meta = `<meta data-pagefind-filter="rank:${rank}" data-pagefind-meta="weight:${weight}">${page.version ? versionHtml(page.version) : ''}`;
  const head = `<head><title>${escaped(page.title)}</title>${meta}</head>`;
  return inRuns(sections.map(sectionHtml)).map((run, part) => ({
    // Pagefind keeps one record for each address.
    url: `${page.href}#${part}`,
    content: `<html>${head}<body data-pagefind-filter="kind:${kind}">${run}</body></html>`,
  }));
}

function versionHtml(version: PageVersion): string {
  const label = escaped(version.label).replaceAll('"', '&quot;');
  return `<meta data-pagefind-filter="version:${searchKeyOf(version)}" data-pagefind-meta="version:${label}">`;
}

function inRuns(sections: string[]): string[] {
  const runs = [''];
  for (const section of sections) {
    const last = runs.pop() ?? '';
    if (last.length < recordLength) runs.push(last + section);
    else runs.push(last, section);
  }
  return runs;
}

function sectionHtml({ id, title, depth, blocks }: Section): string {
  // Without the space, Pagefind would add a full stop.
  const heading = `<h${depth} id="${fragmentOf(id)}">${indexed(title)} </h${depth}>`;
  return heading + blocks.map(blockHtml).join('');
}

function blockHtml({ text, isCode }: Block): string {
  return isCode ? `<pre data-pagefind-weight="0.5">${indexed(text)}</pre>` : ` ${indexed(text)} `;
}

const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}]`;
const hasUnspaced = new RegExp(unspaced, 'u');
const besideUnspaced = new RegExp(
  String.raw`(?:(?<=${unspaced})(?=\S)|(?<=\S)(?=${unspaced}))(?!\p{M})`,
  'gu',
);
const separator: Separator = '\u2060 ';

/**
 * In a script without spaces each character becomes a word, and the browser seeks a run of them as a phrase.
 * That works in a site of any language, and no two dictionaries have to agree on where a word ends.
 */
function indexed(text: string): string {
  return escaped(hasUnspaced.test(text) ? text.normalize('NFC').replace(besideUnspaced, separator) : text);
}

/** Pagefind must not cut those scripts again. The other words in such text are mostly English. */
export function indexLanguage(lang: string): string {
  return /^(zh|ja|th)\b/i.test(lang) ? 'en' : lang;
}

const replacements = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  // Pagefind's indexer and its browser code disagree on whether these end a word, which would shift excerpts.
  ['\u0085', ' '],
  ['\uFEFF', ''],
  // Pagefind's own markers start with `___`. A zero-width space, which it later drops, hides this from it.
  ['___', '\u200B___'],
]);

function escaped(text: string): string {
  return text.replace(/[&<\u0085\uFEFF]|___/g, (found) => replacements.get(found) ?? found);
}
