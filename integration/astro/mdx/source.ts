import type { Element, ElementContent, Root } from 'hast';
import { parseDocument } from 'yaml';
import { linkOf } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { MdxCode } from '../../model/mdx.ts';
import { SourceFile } from '../../model/source-file.ts';
import { element, root, text } from '../../model/tree.ts';
import { splitFrontMatter } from '../../read/front-matter.ts';
import type { Highlighter } from '../../site/render/highlight.ts';
import { htmlOf } from '../../site/render/html.ts';
import { renderProse } from '../../site/render/prose.ts';
import type { SymbolContext } from '../../site/render/symbols.ts';
import type { Site } from '../../site/site.ts';
import type { Words } from '../../site/words.ts';
import { embeddedSymbols } from './symbols.ts';

/** Sets code apart in rendered HTML. No text holds it: a file with a NUL is refused as binary. */
const mark = '\0';

/**
 * The MDX that Astro compiles for a page: its author's code, around HTML that is rendered like any
 * other page's. So links, ids and code blocks are right whichever Markdown engine Astro uses.
 * The highlighter must have loaded the languages of the page and of the symbols that it embeds.
 */
export function mdxSource(page: LinkedPage, highlighter: Highlighter, { words, codeLinks }: Site): string {
  if (!page.compiled) {
    // Another page may import this one's front matter.
    const head = page.body.data?.mdx ? [frontMatterOf(page)] : [];
    return [...head, htmlCode(plainHtml(page, highlighter, words)).join('')].join('\n\n');
  }
  const statements = page.body.data?.mdx?.statements ?? [];
  const markup = new Markup({
    page,
    highlighter,
    words,
    codeLinks,
    permalinkLabel: words.permalink,
  }).toString();
  return [frontMatterOf(page), ...statements, `<>\n${markup}\n</>\n`].join('\n\n');
}

/** The page as it reads with each component replaced by its content. */
export function plainHtml(page: LinkedPage, highlighter: Highlighter, words: Words): string {
  return htmlOf(renderProse(page.body, { page, highlighter, words, permalinkLabel: words.permalink }));
}

/** Astro would import a `layout`, but the page has the site's. */
function frontMatterOf({ file }: LinkedPage): string {
  const lines = file.text
    .slice(0, splitFrontMatter(SourceFile.of(file)).body.spanOf(0).start)
    .trimEnd()
    .split('\n');
  const document = parseDocument(lines.slice(1, -1).join('\n'));
  if (!document.contents) return '';
  if (document.has('layout')) document.delete('layout');
  return `---\n${document}---`;
}

class Markup {
  readonly #context: SymbolContext;
  readonly #overrides: string[];
  /** Each stands in the HTML as its index between two marks. */
  readonly #codes: string[] = [];

  constructor(context: SymbolContext) {
    this.#context = context;
    this.#overrides = context.page.body.data?.mdx?.overrides ?? [];
  }

  /** One tag or expression on each line, so that nothing is read as Markdown again. */
  toString(): string {
    const rendered = renderProse(root(this.#withCode(this.#context.page.body)), this.#context);
    return htmlOf(this.#withOverrides(rendered))
      .split(mark)
      .flatMap((piece, index) => (index % 2 ? (this.#codes[Number(piece)] ?? []) : htmlCode(piece)))
      .join('\n');
  }

  #withCode(parent: Pick<Root | Element, 'children'>): ElementContent[] {
    return parent.children.flatMap((node): ElementContent[] => {
      if (node.type !== 'element') return node.type === 'text' ? [node] : [];
      const { mdx, reference, code } = node.data ?? {};
      // A copy of a code block would not find its links.
      if (code && !mdx) return [node];
      const isDead = reference && !linkOf(this.#context.page, reference);
      if (!mdx || isDead) return [{ ...node, children: this.#withCode(node) }];
      return mdx.kind === 'expression' ? [this.#code(mdx.code)] : this.#tag(node, mdx);
    });
  }

  #tag(
    node: Element,
    { name, attributes, hasCaption, embeds }: MdxCode & { kind: 'element' },
  ): ElementContent[] {
    const { page } = this.#context;
    const reference = node.data?.reference;
    const decided = [
      ['id', node.properties.id?.toString()],
      [name === 'img' ? 'src' : 'href', linkOf(page, reference)?.href],
    ].flatMap(([key, value]) => (value ? `${key}={${JSON.stringify(value)}}` : []));
    const caption = node.children.slice(0, Number(hasCaption));
    const content = this.#withCode({ children: node.children.slice(caption.length) });
    const embedded = embeds ? htmlCode(htmlOf(embeddedSymbols(root(caption), this.#context))) : [];
    return this.#enclosed(
      name,
      [...attributes, ...decided],
      [...content, ...embedded.map((code) => this.#code(code))],
    );
  }

  #withOverrides(nodes: ElementContent[]): ElementContent[] {
    if (this.#overrides.length === 0) return nodes;
    return nodes.flatMap((node) => {
      if (node.type !== 'element') return node;
      const children = this.#withOverrides(node.children);
      if (!this.#overrides.includes(node.tagName)) return { ...node, children };
      const attributes = htmlOf([element('br', node.properties)])
        .slice('<br'.length, -1)
        .trim();
      return this.#enclosed(`components.${node.tagName}`, attributes ? [attributes] : [], children);
    });
  }

  #enclosed(name: string, attributes: string[], content: ElementContent[]): ElementContent[] {
    const opening = [name, ...attributes].join(' ');
    if (name && content.length === 0) return [this.#code(`<${opening} />`)];
    return [this.#code(`<${opening}>`), ...content, this.#code(`</${name}>`)];
  }

  #code(code: string): ElementContent {
    return text(`${mark}${this.#codes.push(code) - 1}${mark}`);
  }
}

/** Astro joins what it renders as text, so a piece need not close the elements that it opens. */
function htmlCode(html: string): string[] {
  // A fragment of nothing but spaces renders as nothing.
  if (!html.trim()) return html ? [`{${JSON.stringify(html)}}`] : [];
  // Vite replaces these words even inside strings.
  const inert = html.replace(/\b(import|process)\.(meta|env)\b/g, '$1&#46;$2');
  return [`<Fragment set:html={${JSON.stringify(inert)}} />`];
}
