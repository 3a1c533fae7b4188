import type { AbstractBlock } from '@asciidoctor/core';
import type { Element, ElementContent, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import type { Schema } from 'hast-util-sanitize';
import { eachElement } from '../../../base/hast.ts';
import { Excerpt } from '../../../model/excerpt.ts';
import type { Span } from '../../../model/source-file.ts';
import { anchored, annotated, element, link, text } from '../../../model/tree.ts';
import { cleanHtml, htmlSchema } from '../../shared/raw-html.ts';
import type { Parsed } from '../parse/document.ts';
import type { Substitutor } from '../parse/hooks.ts';
import { lineOf } from '../parse/transcript.ts';
import { keys } from '../parse/written.ts';
import { toFile } from '../resources.ts';
import { attachReference, takeProperty } from './references.ts';

const converterProperties = [
  'Xref',
  'Image',
  'Prefix',
  'Footnote',
  'Callout',
  'Term',
  'Reftext',
  'Role',
  'Math',
];
const schema: Schema = {
  ...htmlSchema,
  attributes: {
    ...htmlSchema.attributes,
    '*': [...(htmlSchema.attributes?.['*'] ?? []), ...converterProperties.map((name) => `data${name}`)],
  },
};
const entities = new Map([
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&amp;', '&'],
]);

/** Turns the HTML of inline text into safe nodes, with references for links and anchors for ids. */
export class Inlines {
  readonly #parsed: Parsed;
  /** Keyed by the converter's index, in the order in which the page refers to them. */
  readonly #footnotes = new Map<number, { number: number; note: Element }>();
  #terms = 0;

  constructor(parsed: Parsed) {
    this.#parsed = parsed;
  }

  /** The notes that belong at the page's end. */
  footnotes(): Element[] {
    return [...this.#footnotes.values()].map(({ note }) => note);
  }

  /** Converts inline AsciiDoc, with the substitutions that apply in a block. */
  async of(block: AbstractBlock, source: string): Promise<ElementContent[]> {
    return this.fromHtml(String(await (block as Substitutor).applySubs(source)), lineOf(block));
  }

  /** Converts a block's title. Its links are sought in the lines above the block. */
  titleOf(block: AbstractBlock, html: string = block.captionedTitle()): ElementContent[] {
    return this.fromHtml(html, this.#parsed.transcript.headOf(lineOf(block)));
  }

  fromHtml(html: string, line: number): ElementContent[] {
    if (!/<|&(?!lt;|gt;|amp;)/.test(html)) {
      return html ? [text(html.replace(/&\w+;/g, (entity) => entities.get(entity) ?? entity))] : [];
    }
    const tree = this.#clean(html, this.#parsed.transcript.startOf(line));
    const elements: Element[] = [];
    eachElement(tree, (node) => elements.push(node));
    for (const node of elements) this.#finish(node, line);
    return tree.children.filter((node) => node.type === 'element' || node.type === 'text');
  }

  #clean(html: string, span: Span): Root {
    const source = new Excerpt(span.file, [span]);
    return cleanHtml(fromHtml(html, { fragment: true }), source, this.#parsed.context, schema);
  }

  #finish(node: Element, line: number): void {
    const { transcript } = this.#parsed;
    const { id } = node.properties;
    const reftext = takeProperty(node, 'dataReftext');
    if (typeof id === 'string') {
      anchored(node, id, { span: transcript.take(keys.id(id), line), text: reftext, explicit: true });
    }
    if (takeProperty(node, 'dataTerm') !== undefined) {
      anchored(node, `_indexterm_${++this.#terms}`, { span: transcript.startOf(line), term: true });
    }
    const math = takeProperty(node, 'dataMath');
    if (math) {
      const notation = math === 'latexmath' ? 'tex' : 'asciimath';
      annotated(node, { drawing: { notation, span: transcript.take(keys.formula, line) } });
    }
    const footnote = takeProperty(node, 'dataFootnote');
    if (footnote) this.#referToFootnote(node, Number(footnote), line);
    attachReference(node, line, this.#parsed);
  }

  #referToFootnote(mark: Element, index: number, line: number): void {
    const { transcript, context, footnotes } = this.#parsed;
    const span = transcript.startOf(line);
    const known = this.#footnotes.get(index);
    const number = known?.number ?? this.#footnotes.size + 1;
    const linkTo = (id: string, label: string): Element =>
      link({ ...toFile(context.file.path, id), span }, [label]);
    mark.properties.className = ['footnote-ref'];
    mark.children = [linkTo(`_footnotedef_${number}`, `${number}`)];
    if (known) return;

    anchored(mark, `_footnoteref_${number}`, { span });
    const note = anchored(element('div', { className: ['footnote'] }), `_footnotedef_${number}`, { span });
    this.#footnotes.set(index, { number, note });
    note.children = [
      element('span', { className: ['footnote-label'] }, [linkTo(`_footnoteref_${number}`, `${number}.`)]),
      element('p', {}, this.fromHtml(footnotes[index] ?? '', line)),
    ];
  }
}
