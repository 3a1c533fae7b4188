import { Parser } from 'htmlparser2';

/** What one HTML file offers and asks for. */
export interface HtmlLinks {
  ids: Set<string>;
  /** Each address, with the offset of the first tag that has it. */
  links: Map<string, number>;
}

const attributes = `(?:"[^"]*"?|'[^']*'?|[^"'>]+)*`;
/**
 * A comment, an element whose content is not markup, or an opening tag. Highlighted code is most of a
 * site, so its spans are passed over within the pattern, which makes this far faster than a parser.
 */
const markup = new RegExp(
  String.raw`<!--.*?(?:-->|$)|<(script|style|textarea|title)\b(${attributes})>?.*?(?:</\1|$)|<(?!span(?: (?:class|style)="[^"<]*")?>)([a-z][^\s/>]*)(${attributes})`,
  'gis',
);
const attribute = /([^\s"'=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;
const mayMatter = /(?:id|href|src|srcset|name|poster)\s*=/i;

export function scanHtml(html: string): HtmlLinks {
  const found: HtmlLinks = { ids: new Set(), links: new Map() };
  for (const match of html.matchAll(markup)) {
    const list = match[2] ?? match[4];
    if (list && mayMatter.test(list)) scanTag(match[1] ?? match[3] ?? '', list, match.index, found);
  }
  return found;
}

function scanTag(tag: string, list: string, offset: number, { ids, links }: HtmlLinks): void {
  // `matchAll` would copy the pattern for each tag.
  for (let match = attribute.exec(list); match; match = attribute.exec(list)) {
    const name = match[1]?.toLowerCase();
    const value = match[2] ?? match[3] ?? match[4] ?? '';
    if (name === 'id' || (name === 'name' && /^a$/i.test(tag))) ids.add(decoded(value));
    else if (name === 'href' || name === 'src' || name === 'poster' || name === 'srcset') {
      for (const address of addressesIn(name, decoded(value)))
        links.set(address, links.get(address) ?? offset);
    }
  }
}

function addressesIn(name: string, value: string): string[] {
  if (name !== 'srcset') return [value.trim()];
  return value.includes('data:')
    ? []
    : value.split(',').map((candidate) => candidate.trim().split(/\s/)[0] ?? '');
}

function decoded(value: string): string {
  if (!value.includes('&')) return value;
  let text = value;
  const parser = new Parser({
    onattribute(_name, result) {
      text = result;
    },
  });
  parser.end(`<a b="${value.replaceAll('"', '&quot;')}">`);
  return text;
}
