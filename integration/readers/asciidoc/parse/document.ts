import { dirname } from 'node:path';
import {
  type AbstractBlock,
  type Document,
  Extensions,
  load,
  type PreprocessorReader,
  type Registry,
} from '@asciidoctor/core';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { textOf } from '../../../model/source-file.ts';
import type { Attributes, Resources } from '../resources.ts';
import { addSpringMacros } from '../spring/macros.ts';
import { type Hooks, withHooks } from './hooks.ts';
import { Includer } from './includer.ts';
import { InlineConverter } from './inline-converter.ts';
import { Limiter } from './limiter.ts';
import { type Frame, LineTracker } from './line-tracker.ts';
import { foreignMacrosIn, withReadableMacros } from './macros.ts';
import { piecesOf } from './pieces.ts';
import { linesOf } from './selection.ts';
import { Transcript } from './transcript.ts';
import { Warnings } from './warnings.ts';

/** A parsed document, with all that is needed to make a tree of it. */
export interface Parsed {
  document: Document;
  transcript: Transcript;
  /** The text of each footnote met so far, as HTML. */
  footnotes: readonly string[];
  resources: Resources;
  context: ReadContext;
}

const clockAttribute = /^(?:local|doc)(?:date|time|datetime|year)$/i;
const defaultAttributes: Attributes = { 'attribute-missing': 'warn@' };
/** Highlighting is the site's job, and no page may learn the home folder or ask for the network. */
const fixedAttributes: Attributes = {
  backend: 'html5',
  'source-highlighter': null,
  'allow-uri-read': null,
  'user-home': '.',
};

/**
 * Parses a text and hands it to `use`. Inline text is converted only as `use` asks for it, so
 * Asciidoctor's warnings are reported afterwards. An exceeded limit is reported, and gives no result.
 */
export async function withDocument<T>(
  text: Excerpt,
  context: ReadContext,
  resources: Resources,
  use: (parsed: Parsed) => Promise<T>,
): Promise<T | undefined> {
  const run = new Run(text, context, resources);
  try {
    const result = await withHooks(run, async () => use(await run.parse()));
    run.logger.report(run.transcript, context, resources);
    return result;
  } catch (error) {
    // Asciidoctor wraps what is thrown while it parses.
    if (!run.limiter.finding) throw (error instanceof Error && error.cause) || error;
    context.report(run.limiter.finding);
    return undefined;
  }
}

class Run implements Hooks {
  readonly logger = new Warnings();
  readonly transcript: Transcript;
  readonly limiter: Limiter;
  readonly #page: Frame;
  readonly #context: ReadContext;
  readonly #resources: Resources;
  /** The attributes from outside the page. */
  readonly #given: Attributes;
  #isParsing = true;

  constructor(text: Excerpt, context: ReadContext, resources: Resources) {
    const start = text.spanOf(0);
    const lines = text.text ? linesOf(text.file, start.start) : [];
    // Asciidoctor drops final blank lines, and the tracker counts from the end.
    this.#page = {
      file: text.file,
      lines: lines.slice(0, lines.findLastIndex((line) => /\S/.test(textOf(line))) + 1),
    };
    this.transcript = new Transcript(start);
    this.limiter = new Limiter(start);
    this.#context = context;
    this.#resources = resources;
    this.#given = resources.attributes;
  }

  async parse(): Promise<Parsed> {
    const converter = new InlineConverter(this.limiter);
    const document = await load(this.#page.lines.map(textOf), {
      safe: 'safe',
      sourcemap: true,
      base_dir: dirname(this.#page.file.path),
      attributes: { ...defaultAttributes, ...this.#given, ...fixedAttributes },
      extension_registry: this.#extensions(),
      logger: this.logger,
      converter,
    });
    this.#isParsing = false;
    this.transcript.close(document);
    const { footnotes } = converter;
    return {
      document,
      footnotes,
      transcript: this.transcript,
      resources: this.#resources,
      context: this.#context,
    };
  }

  async substitute(
    node: AbstractBlock,
    text: string,
    apply: (text: string) => Promise<string>,
    subs?: string[],
  ): Promise<string> {
    // Converting these while parsing would number their footnotes and counters before earlier text's.
    if (this.#isParsing && (node.context === 'list_item' || node.context === 'table_cell')) {
      // A cell such as `9*|text` is repeated, so each copy is counted.
      this.limiter.expand(text.length);
      return text;
    }
    this.logger.subject = node;
    const isProse = !/^(verbatim|raw)$/.test(node.contentModel);
    if (isProse) for (const { name } of foreignMacrosIn(text)) this.logger.note({ macro: name });
    // A section's id is made from its title, so that stays as it is.
    const hasMacros = isProse && node.context !== 'section' && (subs?.includes('macros') ?? true);
    let html = '';
    for (const piece of piecesOf(hasMacros ? withReadableMacros(text) : text)) html += await apply(piece);
    return html;
  }

  expand(node: AbstractBlock, text: string, apply: () => string): string {
    const { attributes } = node.document;
    this.logger.subject = node;
    for (const { 1: name = '', index } of text.matchAll(/\{([^\s{}]+)\}/g)) {
      this.limiter.expand(attributes[name.toLowerCase()]?.length ?? 0);
      if (clockAttribute.test(name)) this.#context.usesClock();
      if (text[index - 1] !== '\\' && attributes['attribute-missing'] !== 'skip')
        this.#noteGapsIn(name.toLowerCase(), attributes);
    }
    return apply();
  }

  /** Asciidoctor does not look into a value that comes from outside the page, such as `https://x.org/{tag}`. */
  #noteGapsIn(holder: string, attributes: Attributes): void {
    const value = attributes[holder];
    if (typeof value !== 'string' || !Object.hasOwn(this.#given, holder)) return;
    for (const [, name = ''] of value.matchAll(/(?<!\\)\{([a-z][\w-]*)\}/g))
      if (!Object.hasOwn(attributes, name)) this.logger.note({ attribute: { name, holder } });
  }

  #extensions(): Registry {
    const registry = Extensions.create();
    let includer: Includer | undefined;
    const start = (document: Document, reader: PreprocessorReader): void => {
      // These are keyed by the author's ids and file names, and an id may be `constructor`.
      for (const table of [document.catalog.refs, document.catalog.includes])
        Object.setPrototypeOf(table, null);
      const tracker = new LineTracker(reader, this.#page, this.transcript, this.limiter);
      includer = new Includer(this.#context, this.#resources, tracker);
    };
    registry.preprocessor(function () {
      this.process(start);
    });
    registry.includeProcessor(function () {
      this.handles(() => true);
      this.process((_document, reader, target, attributes) => includer?.include(reader, target, attributes));
    });
    addSpringMacros(registry, (finding) => this.logger.note({ finding }));
    return registry;
  }
}
