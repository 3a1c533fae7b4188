// Finds the tags of written pages. Patterns do that far faster than a parser, and leave the rest of the text as it is.

import { Parser } from 'htmlparser2';

const attributes = `(?:"[^"]*"?|'[^']*'?|[^"'>]+)*`;

/**
 * A comment, an element whose content is not markup (its name, attributes and content are groups 1 to 3), or an
 * opening tag (its name and attributes are groups 4 and 5). Highlighted code is most of a site, so its spans are
 * passed over within the pattern.
 */
export const tagPattern = new RegExp(
  String.raw`<!--.*?(?:-->|$)|<(script|style|textarea|title)\b(${attributes})>?(.*?)(?:</\1[^>]*>?|$)|<(?!span(?: (?:class|style)="[^"<]*")?>)([a-z][^\s/>]*)(${attributes})>?`,
  'gis',
);

/** An attribute's name, and its value in double, single or no quotes. */
const attributePattern = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** An attribute's value without its character references. */
function decodeAttribute(value: string): string {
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

/** By their names in lower case. */
export function readAttributes(list: string): Map<string, string> {
  const found = new Map<string, string>();
  // `matchAll` would copy the pattern for each tag.
  for (let match = attributePattern.exec(list); match; match = attributePattern.exec(list)) {
    const name = match[1]?.toLowerCase() ?? '';
    if (!found.has(name)) found.set(name, decodeAttribute(match[2] ?? match[3] ?? match[4] ?? ''));
  }
  return found;
}
