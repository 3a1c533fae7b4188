import { unescape as decodePercents } from 'node:querystring';
import { Parser } from 'htmlparser2';
import { remember } from '../../../base/collections.ts';
import { documentAt, type ListedDocument, splitLink } from '../../../model/inventory.ts';
import { addNimSymbol } from './symbols.ts';

interface Link {
  href: string;
  text: string;
  /** The term that it is listed under. The lists of documents and modules come before any. */
  term: string | undefined;
}

/** Reads `nim doc`'s general index, which lists a whole site in one file but leaves out its headings. */
export function readGeneralIndex(html: string): ListedDocument[] | undefined {
  const documents = new Map<string, ListedDocument>();
  const links = linksIn(html);
  if (!links.some(({ term }) => term)) return undefined;
  for (const { href, text, term } of links) {
    const [address, fragment] = splitLink(href);
    if (!/^[^:]+\.html$/.test(address)) continue;
    const document = remember(documents, address, () => ({ ...documentAt(address), isPartial: true }));
    if (term !== undefined) addEntry(document, decodePercents(fragment), term, text);
    else if (text === document.name || text === document.title) document.language = 'nim';
    else document.title = text;
  }
  return [...documents.values()];
}

function addEntry(document: ListedDocument, id: string, term: string, text: string): void {
  const title = text.replace(/^[\w./-]+: /, '').replace(/\s+/g, ' ');
  // A term's anchor is numbered from 1, and its title is that of its section.
  if (document.language && !id.endsWith('_1') && title.includes(term)) addNimSymbol(document, id, title);
  else document.places.push({ id, kind: 'term', text: term });
}

function linksIn(html: string): Link[] {
  const links: Link[] = [];
  let term: string | undefined;
  let open: { href: string; text: string; isTerm: boolean } | undefined;
  const parser = new Parser({
    onopentag(name, attributes) {
      if (name === 'a') open = { href: attributes.href ?? '', text: '', isTerm: 'name' in attributes };
    },
    ontext(text) {
      if (open) open.text += text;
    },
    onclosetag(name) {
      if (name !== 'a' || !open) return;
      if (open.isTerm) term = open.text.replace(/:$/, '');
      else links.push({ href: open.href, text: open.text, term });
      open = undefined;
    },
  });
  parser.end(html);
  return links;
}
