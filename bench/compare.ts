// How much of what `nim doc` wrote a docmoor site says too.
// Usage: node bench/compare.ts NIM_DOC_FOLDER SITE_FOLDER [--show N]
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Element } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement, hasClass } from '../integration/base/hast.ts';
import { tryDecode } from '../integration/links/addresses.ts';

/** What docmoor's page has, to look each of the peer's items up in. */
interface Contents {
  ids: Set<string>;
  links: Set<string>;
  text: string;
}

interface Measure {
  /** The item that an element of the peer's page is, if it is one. */
  itemOf(node: Element, page: string): string | undefined;
  isKept(item: string, ours: Contents): boolean;
}

/** The two sites wrap lines differently, so white space does not count. */
const squeezed = (node: Element): string => plainText(node).replace(/\s+/g, '');

const textOf = (isItem: (node: Element) => boolean): Measure => ({
  itemOf: (node) => (isItem(node) ? squeezed(node) : undefined),
  isKept: (item, { text }) => text.includes(item),
});

const measures: Record<string, Measure> = {
  Anchors: {
    // Those of symbols and headings. The numbered ones are of `nim doc`'s own sections, such as Imports.
    itemOf: ({ properties: { id = '' } }) => (/^(tocRoot|\d+)$/.test(String(id)) ? undefined : String(id)),
    isKept: (id, { ids }) => ids.has(id),
  },
  Links: {
    itemOf: (node, page) => (hasClass(node, 'reference') ? linkOf(node, page) : undefined),
    isKept: (link, { links }) => links.has(link),
  },
  // The label above an example is `nim doc`'s, not the author's.
  Paragraphs: textOf((node) => node.tagName === 'p' && !plainText(node).startsWith('Example:')),
  'Code spans': textOf((node) => node.tagName === 'tt' && hasClass(node, 'literal')),
  'Code blocks': textOf((node) => node.tagName === 'pre' && hasClass(node, 'listing')),
  'Table cells': textOf(({ tagName }) => tagName === 'td'),
  'List items': textOf(({ tagName }) => tagName === 'li'),
};

/** `os.html`, `pure/os.html` and `pure/os/index.html` are all the page `os`. */
function nameOf(path: string): string {
  return path.replace(/(?:[\\/](?:index\.html)?|\.html)$/, '').replace(/^.*[\\/]/, '');
}

/** A link within the site, as `page#id`. */
function linkOf({ properties: { href } }: Element, page: string): string | undefined {
  if (typeof href !== 'string' || /^\w+:/.test(href)) return undefined;
  const [path = '', ...fragment] = href.split('#');
  return `${nameOf(path) || page}#${tryDecode(fragment.join('#'))}`;
}

/** The elements of each page's text, without its navigation. Of pages with one name, the nearest to the top counts. */
function pagesIn(folder: string, isText: (node: Element) => boolean): Map<string, () => Element[]> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.html'),
  );
  const read = (file: string): Element[] => {
    const elements: Element[] = [];
    eachElement(fromHtml(readFileSync(join(folder, file), 'utf8')), (node) => {
      if (elements.length > 0 || !isText(node)) return;
      elements.push(node);
      eachElement(node, (inner) => elements.push(inner));
    });
    return elements;
  };
  return new Map(files.sort((a, b) => b.length - a.length).map((file) => [nameOf(file), () => read(file)]));
}

function contentsOf(elements: Element[], page: string): Contents {
  return {
    ids: new Set(elements.map(({ properties }) => String(properties.id))),
    links: new Set(elements.flatMap((node) => linkOf(node, page) ?? [])),
    text: elements[0] ? squeezed(elements[0]) : '',
  };
}

const { values, positionals } = parseArgs({ options: { show: { type: 'string' } }, allowPositionals: true });
const [peerFolder, siteFolder] = positionals;
if (!peerFolder || !siteFolder) throw new Error('Name the folder that nim doc wrote, and then the site.');

const peer = pagesIn(peerFolder, ({ properties }) => properties.id === 'content');
const site = pagesIn(siteFolder, ({ tagName }) => tagName === 'main');
// Each tool makes its own home page and general index.
const paired = [...peer.keys()].filter((name) => site.has(name) && !/^(the)?index$/.test(name));
const texts = new Map(paired.map((name) => [name, peer.get(name)?.().slice(1) ?? []]));
const ours = new Map(paired.map((name) => [name, contentsOf(site.get(name)?.() ?? [], name)]));
const targets = new Set(
  [...texts].flatMap(([name, nodes]) => [
    `${name}#`,
    ...nodes.map(({ properties }) => `${name}#${properties.id}`),
  ]),
);

console.log(`${paired.length} of nim doc's ${peer.size} pages have a page of the same name.`);
for (const [title, { itemOf, isKept }] of Object.entries(measures)) {
  const items = [...ours].flatMap(([page, contents]) =>
    [...new Set(texts.get(page)?.flatMap((node) => itemOf(node, page) || []))]
      // A link that is dead in the peer, or leaves the paired pages, is nothing to keep.
      .filter((item) => title !== 'Links' || targets.has(item))
      .map((item) => ({ page, item, isLost: !isKept(item, contents) })),
  );
  const lost = items.filter(({ isLost }) => isLost);
  const share = items.length > 0 ? `${(100 - (100 * lost.length) / items.length).toFixed(2)}%` : 'none';
  console.log(`${title}: ${share} of ${items.length}`);
  for (const { page, item } of lost.slice(0, Number(values.show ?? 0)))
    console.log(`  ${page}: ${item.slice(0, 100)}`);
}
