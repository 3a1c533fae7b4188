/**
 * `nim doc`'s index files have a record on each line, with tabs between the columns:
 *
 *     Nim 2:  tag, term, link, title, summary, line
 *     Nim 1:  term, link, title?, summary?
 */
import { groupBy, remember } from '../../../base/collections.ts';
import { documentAt, type ListedDocument, splitLink } from '../../../model/inventory.ts';
import { familyOf } from '../module/listed-symbols.ts';
import { groupOf } from '../symbols/anchors.ts';
import { addNimSymbol, nimTitleOf, quoted } from './symbols.ts';

type Row = [tag: string, term: string, link: string, title: string];

const tagged = /^(markupTitle|nimTitle|heading|idx|nim|nimgrp)\t([^\t]*\t){4}\d+$/;

export function readIdx(text: string): ListedDocument[] | undefined {
  const documents = new Map<string, ListedDocument>();
  const groups = new Set<string>();
  for (const line of text.split(/\r?\n/)) {
    const columns = line.split('\t');
    const row = tagged.test(line) ? (columns as Row) : fromNim1(columns);
    const [tag, , link] = row;
    const [address, id] = splitLink(link);
    if (!/(\.html?|\/)$/.test(address)) continue;
    if (tag === 'nimgrp') groups.add(link);
    else
      addRow(
        remember(documents, address, () => documentAt(address)),
        id,
        row,
      );
  }
  if (documents.size === 0 && text.trim()) return undefined;
  for (const document of documents.values()) addGroups(document, groups);
  return [...documents.values()];
}

function addRow(document: ListedDocument, id: string, [tag, term, , title]: Row): void {
  if (tag === 'nimTitle') document.language = 'nim';
  if (tag === 'nimTitle' || tag === 'markupTitle') document.title = term || document.title;
  else if (tag === 'nim') addNimSymbol(document, id, title.replace(/\\[nt]\s*/g, ' '));
  else document.places.push({ id, kind: tag === 'idx' ? 'term' : 'heading', text: term });
}

function addGroups({ address, symbols }: ListedDocument, links: ReadonlySet<string>): void {
  for (const symbol of symbols) {
    if (links.has(`${address}#${groupOf(symbol)}`)) symbol.group = groupOf(symbol);
  }
}

/** Nim 1 has no tags: a heading's title is indented, and a symbol's starts with its module or its enum. */
function fromNim1([term = '', link = '', title = '']: string[]): Row {
  if (!link.includes('#')) return ['markupTitle', term, link, title];
  if (title.startsWith(' ')) return ['heading', term, link, title];
  const signature = /^[\w./-]+: (.*)$/.exec(title)?.[1] ?? title;
  const isSymbol = signature !== title ? signature.startsWith(term.charAt(0)) : title.endsWith(`.${term}`);
  return [isSymbol ? 'nim' : 'idx', term, link, signature];
}

/** In Nim 2's form. `link` is the page's file, from the top of the site. */
export function writeIdx(document: ListedDocument, link: string): string {
  const { name, title, language, symbols } = document;
  const isNim = language === 'nim';
  const rows: Row[] = [
    isNim ? ['nimTitle', title, link, `module ${name}`] : ['markupTitle', title, link, title],
    ...rowsOfPlaces(document, link),
  ];
  for (const symbol of symbols) {
    const path = [...(symbol.holders ?? []), symbol.name].join('.');
    const signature = isNim ? nimTitleOf(symbol) : undefined;
    if (signature) rows.push(['nim', quoted(symbol.name), `${link}#${symbol.id}`, signature]);
    // `nim doc` knows no other language's symbols, but it can link to them as terms.
    else if (!isNim) rows.push(['idx', path, `${link}#${symbol.id}`, path]);
  }
  for (const [group, [first, second]] of groupBy(isNim ? symbols : [], (symbol) => symbol.group)) {
    if (group && first && second) rows.push(['nimgrp', first.name, `${link}#${group}`, familyOf(first.kind)]);
  }
  return rows
    .map((row) => `${row.map((column) => column.replace(/\s*[\t\r\n]\s*/g, ' ')).join('\t')}\t\t0\n`)
    .join('');
}

function rowsOfPlaces({ title, language, places }: ListedDocument, link: string): Row[] {
  // `nim doc` would find a manual's title twice, and call a reference to it ambiguous.
  const titleHeading = places.find(
    ({ kind, text }) => language !== 'nim' && kind !== 'term' && text === title,
  );
  return places
    .filter((place) => place.text && place !== titleHeading)
    .map(({ id, kind, text }) =>
      kind === 'term'
        ? ['idx', text, `${link}#${id}`, title]
        : ['heading', text, `${link}#${id}`, ` ${text}`],
    );
}
