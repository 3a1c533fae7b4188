import type { Element, ElementContent, Text } from 'hast';
import { toHtml } from 'hast-util-to-html';

/** Elements with no rules of their own: they have an end tag, and their text is escaped. */
const plainTags = new Set(
  'a b blockquote button code dd details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 li ol p pre small span strong summary table tbody td th thead tr ul'.split(
    ' ',
  ),
);

const attributeNames = new Map([
  ['id', 'id'],
  ['href', 'href'],
  ['className', 'class'],
  ['tabIndex', 'tabindex'],
  ['open', 'open'],
  ['ariaCurrent', 'aria-current'],
  ['ariaExpanded', 'aria-expanded'],
  ['ariaLabel', 'aria-label'],
  ['dataLanguage', 'data-language'],
  ['dataStart', 'data-start'],
  ['dataSymbol', 'data-symbol'],
]);

/** HTML in the place of a text node. It is a class so that no reader's plain data can pass for it. */
class Written implements Text {
  readonly type = 'text';
  readonly value: string;

  constructor(html: string) {
    this.value = html;
  }
}

/**
 * Writes an element at once, as its HTML takes a tenth of the memory of its tree. What it gives
 * may only stand among elements with plain tags and attributes, which `htmlOf` writes itself.
 */
export function written(node: Element): ElementContent {
  return new Written(htmlOf([node]));
}

/**
 * Writes what `toHtml` writes, over twice as fast: see `bench/html.ts`. Nearly all of a page is a few
 * plain tags and attributes, and any other element goes to `toHtml` itself.
 */
export function htmlOf(nodes: readonly ElementContent[]): string {
  // A string that is made with `+` keeps all its pieces, and takes several times the memory.
  const pieces: string[] = [];
  write(nodes, pieces);
  return pieces.join('');
}

function write(nodes: readonly ElementContent[], pieces: string[]): void {
  for (const node of nodes) {
    if (node.type === 'text') {
      pieces.push(node instanceof Written ? node.value : escaped(node.value, /[<&]/g));
      continue;
    }
    const attributes = node.type === 'element' ? plainAttributesOf(node) : undefined;
    if (node.type !== 'element' || attributes === undefined) pieces.push(toHtml(node));
    else {
      pieces.push(`<${node.tagName}${attributes}>`);
      write(node.children, pieces);
      pieces.push(`</${node.tagName}>`);
    }
  }
}

function plainAttributesOf({ tagName, properties }: Element): string | undefined {
  if (!plainTags.has(tagName)) return undefined;
  let attributes = '';
  for (const key in properties) {
    const value = properties[key];
    if (value === undefined || value === null || value === false) continue;
    const name = attributeNames.get(key);
    if (!name || (key === 'open' && value !== true)) return undefined;
    const text = Array.isArray(value) ? value.join(' ').trim() : String(value);
    attributes += value === true ? ` ${name}` : ` ${name}="${escaped(text, /["&'`\0]/g)}"`;
  }
  return attributes;
}

function escaped(text: string, special: RegExp): string {
  return special.test(text) ? text.replace(special, characterReference) : text;
}

function characterReference(character: string): string {
  return `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
}
