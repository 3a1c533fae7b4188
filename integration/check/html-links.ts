import { readAttributes, tagPattern } from '../base/html-tags.ts';
import { isExternal } from '../links/urls.ts';

/** What one HTML file offers and asks for. */
export interface HtmlLinks {
  ids: Set<string>;
  /** Each address, with the offset of the first tag that has it. */
  links: Map<string, number>;
}

const mayMatter = /(?:id|href|src|srcset|name|poster)\s*=/i;

export function scanHtml(html: string): HtmlLinks {
  const found: HtmlLinks = { ids: new Set(), links: new Map() };
  // A module's page links to the same few types over and over.
  const seen = new Set<string>();
  for (const match of html.matchAll(tagPattern)) {
    const list = match[2] ?? match[5];
    if (!list || !mayMatter.test(list) || seen.has(match[0])) continue;
    seen.add(match[0]);
    scanTag(match[1] ?? match[4] ?? '', list, match.index, found);
  }
  return found;
}

/** The same, with only the links that need the rest of the site to be checked. Most are to the page's own anchors. */
export function linksToCheck(html: string): HtmlLinks {
  const { ids, links } = scanHtml(html);
  for (const address of links.keys())
    if (!address || isExternal(address) || (address[0] === '#' && ids.has(address.slice(1))))
      links.delete(address);
  // A slice keeps the whole of its page in memory. A copy does not.
  return structuredClone({ ids, links });
}

function scanTag(tag: string, list: string, offset: number, { ids, links }: HtmlLinks): void {
  for (const [name, value] of readAttributes(list)) {
    if (name === 'id' || (name === 'name' && /^a$/i.test(tag))) ids.add(value);
    else if (name === 'href' || name === 'src' || name === 'poster' || name === 'srcset') {
      for (const address of addressesIn(name, value)) links.set(address, links.get(address) ?? offset);
    }
  }
}

function addressesIn(name: string, value: string): string[] {
  if (name !== 'srcset') return [value.trim()];
  return value.includes('data:')
    ? []
    : value.split(',').map((candidate) => candidate.trim().split(/\s/)[0] ?? '');
}
