import type { AbstractBlock, Inline } from '@asciidoctor/core';
import type { Limiter } from './limiter.ts';

type Properties = Record<string, unknown>;

const quoteTags = new Map([
  ['monospaced', 'code'],
  ['emphasis', 'em'],
  ['strong', 'strong'],
  ['mark', 'mark'],
  ['superscript', 'sup'],
  ['subscript', 'sub'],
]);
const roleTags = new Map([
  ['underline', 'u'],
  ['line-through', 'del'],
  ['small', 'small'],
]);

/**
 * Asciidoctor's inline substitutions work on strings, so this converter writes HTML, mixed with the
 * author's passthroughs. Whatever needs a span or a reference is left in `data-` attributes for
 * `Inlines`. The visible text matches Asciidoctor's own HTML, because section ids are made from it.
 */
export class InlineConverter {
  /** The text of each footnote, as HTML. */
  readonly footnotes: string[] = [];
  readonly #namedFootnotes = new Map<string, number>();
  readonly #limiter: Limiter;

  constructor(limiter: Limiter) {
    this.#limiter = limiter;
  }

  async convert(node: Inline): Promise<string> {
    const text = node.text ?? '';
    switch (node.context) {
      case 'quoted':
        return quoted(node, text);
      case 'anchor':
        return node.type === 'xref' ? this.#xref(node) : anchor(node, text);
      case 'image':
        return node.type === 'icon' ? `[${node.alt}&#93;` : imageHtml(node, node.target ?? '', node.alt);
      case 'footnote':
        return this.#footnote(node, text);
      case 'callout':
        return tag('b', { 'data-callout': text }, `(${text})`);
      case 'break':
        return `${text}<br>`;
      case 'indexterm':
        return node.type === 'visible' ? tag('span', { 'data-term': '' }, text) : '';
      case 'kbd':
        return node.attributes.keys.map((key: string) => tag('kbd', {}, key)).join('+');
      case 'menu':
        return menu(node);
      default:
        return tag('b', { 'data-role': node.context }, text);
    }
  }

  async #xref(node: Inline): Promise<string> {
    const { path, refid, fragment } = node.attributes;
    const id = typeof refid === 'string' ? refid : '';
    if (!path) {
      const text = node.text || (await this.#defaultText(node, id));
      return tag('a', { ...common(node), 'data-xref': `#${id}` }, text);
    }
    const prefix = node.document.attributes.relfileprefix ?? '';
    const properties = { 'data-xref': fragment ? id : `${id}#`, 'data-prefix': prefix || undefined };
    return tag('a', { ...common(node), ...properties }, node.text ?? '');
  }

  /** The text of an `xref` without one. If the target is unknown it is empty, and the resolver fills it. */
  async #defaultText(node: Inline, id: string): Promise<string> {
    const target: AbstractBlock | undefined = node.document.catalog.refs[id];
    if (!target) return '';
    const text = await target.xreftext(node.getAttribute('xrefstyle', null, true));
    this.#limiter.expand(text?.length ?? 0);
    const plain = text?.replace(/<sup data-footnote.*?<\/sup>|<\/?a\b[^>]*>| (?:id|data-term)="[^"]*"/g, '');
    return plain || `[${id}&#93;`;
  }

  #footnote(node: Inline, text: string): string {
    const index =
      node.type === 'xref' ? this.#namedFootnotes.get(node.target ?? '') : this.footnotes.push(text) - 1;
    if (index === undefined) return tag('sup', {}, `[${text}]`);
    if (node.id) this.#namedFootnotes.set(node.id, index);
    return tag('sup', { 'data-footnote': index }, `[${index + 1}]`);
  }
}

/** An image, block or inline, in the link that its `link` or `xref` attribute asks for. */
export function imageHtml(node: Inline | AbstractBlock, target: string, alt: string): string {
  const { width, height, title, link, xref, imagesdir } = node.attributes;
  const own = node.isInline() ? common(node) : {};
  const source = { 'data-image': target, 'data-prefix': imagesdir };
  // The default text is the file's name, which is better without a resource id's module.
  const words = 'default-alt' in node.attributes ? alt.replace(/^.*[:$]/, '') : alt;
  const image = startTag('img', { ...own, ...source, alt: words, title, width, height });
  if (xref) return tag('a', { 'data-xref': /[#.]/.test(xref) ? xref : `#${xref}` }, image);
  if (link) return tag('a', link === 'self' ? source : { href: link }, image);
  return image;
}

function quoted(node: Inline, text: string): string {
  const type = node.type ?? '';
  const words =
    type === 'double' ? `&#8220;${text}&#8221;` : type === 'single' ? `&#8216;${text}&#8217;` : text;
  if (type.endsWith('math')) return tag('code', { 'data-role': 'math', 'data-math': type }, words);
  const name = quoteTags.get(type) ?? roleTags.get(String(node.role));
  return name || node.id || node.role ? tag(name ?? 'span', common(node), words) : words;
}

function anchor(node: Inline, text: string): string {
  if (node.type === 'link') {
    const role = node.role === 'bare' ? undefined : node.role;
    return tag(
      'a',
      { href: node.target, id: node.id, title: node.attributes.title, 'data-role': role },
      text,
    );
  }
  if (node.type === 'ref') return tag('span', { id: node.id, 'data-reftext': text || undefined }, '');
  const label = `[${text || node.id}]`;
  return tag('span', { id: node.id, 'data-reftext': label }, label);
}

function menu(node: Inline): string {
  const { menu: first, submenus, menuitem } = node.attributes;
  return tag(
    'b',
    { 'data-role': 'menu' },
    [first, ...submenus, menuitem].filter(Boolean).join('&#160;&#8250; '),
  );
}

function common(node: Inline | AbstractBlock): Properties {
  return { id: node.id, 'data-role': node.role };
}

function tag(name: string, properties: Properties, content: string): string {
  return `${startTag(name, properties)}${content}</${name}>`;
}

function startTag(name: string, properties: Properties): string {
  const pairs = Object.entries(properties).filter(([, value]) => value !== undefined && value !== null);
  return `<${name}${pairs.map(([key, value]) => ` ${key}="${String(value).replaceAll('"', '&quot;')}"`).join('')}>`;
}
