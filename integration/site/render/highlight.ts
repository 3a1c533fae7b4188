import type { ElementContent, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { lazily } from '../../base/collections.ts';
import { digest } from '../../base/digest.ts';
import { eachElement } from '../../base/hast.ts';
import type { Page } from '../../model/page.ts';
import { withMembers } from '../../model/symbol.ts';
import { element, text } from '../../model/tree.ts';
import type { Settings } from '../../options/settings.ts';
import type { Job } from '../../work/task.ts';
import { Workshop } from '../../work/workshop.ts';
import type { TokenStyle } from './token-theme.ts';
import { type Grammar, type Lines, plainLines, type Snippet, Tokenizer, task } from './tokenizer.ts';

/** Has the code of pages highlighted. One pass serves both colour schemes, as the colours are in the CSS. */
export class Highlighter {
  readonly #grammars: Grammar[];
  readonly #workshop: Workshop;
  readonly #tokenizer: Tokenizer;
  /** What waits for a page's code, by its body. That stays the same for as long as its reading is kept. */
  readonly #started = new WeakMap<Root, () => Promise<void>>();
  readonly #known = new Map<string, Lines>();

  constructor(settings: Settings) {
    this.#grammars = settings.languages.flatMap(({ grammar }) => grammar ?? []);
    this.#workshop = new Workshop(settings);
    this.#tokenizer = new Tokenizer(this.#grammars);
  }

  /** Sets threads to work on pages that will be loaded later. */
  startOn(pages: readonly Page[]): void {
    this.#start(pages, true);
  }

  /** Must come before `lines` for the code of these pages to be highlighted. */
  async load(pages: readonly Page[]): Promise<void> {
    this.#start(pages, false);
    for (const { body } of pages) await this.#started.get(body)?.();
  }

  lines(code: string, language = ''): Lines {
    return this.#known.get(keyOf({ code, language })) ?? plainLines(code);
  }

  #start(pages: readonly Page[], hasOtherWork: boolean): void {
    const fresh = new Map(
      pages.filter(({ body }) => !this.#started.has(body)).map((page) => [snippetsOf(page), page]),
    );
    if (fresh.size === 0) return;
    const grammars = digest([JSON.stringify(this.#grammars)]);
    const results = this.#workshop.start(task, {
      jobs: [...fresh.keys()].filter(({ length }) => length > 0).map((input) => jobFor(input, grammars)),
      setup: this.#grammars,
      here: (snippets) => Promise.all(snippets.map((snippet) => this.#tokenize(snippet))),
      hasOtherWork,
    });
    for (const [snippets, { body }] of fresh)
      this.#started.set(
        body,
        lazily(() => this.#keep(snippets, results.get(snippets)?.())),
      );
  }

  /** After a save, most of a page's code is as it was. */
  async #tokenize(snippet: Snippet): Promise<Lines> {
    return this.#known.get(keyOf(snippet)) ?? this.#tokenizer.linesOf(snippet);
  }

  async #keep(snippets: Snippet[], result: Promise<Lines[]> | undefined): Promise<void> {
    const highlighted = (await result) ?? [];
    for (const [index, snippet] of snippets.entries())
      this.#known.set(keyOf(snippet), highlighted[index] ?? plainLines(snippet.code));
  }
}

function snippetsOf({ body, symbols, importLine, reader }: Page): Snippet[] {
  const snippets = importLine ? [{ code: importLine, language: reader }] : [];
  for (const tree of [body, ...withMembers(symbols).map(({ docs }) => docs)]) {
    eachElement(tree, (node) => {
      const language = node.data?.code?.language;
      if (language) snippets.push({ code: plainText(node), language });
    });
  }
  return snippets;
}

function jobFor(snippets: Snippet[], grammars: string): Job<Snippet[]> {
  return {
    input: snippets,
    key: ['highlight', grammars, JSON.stringify(snippets)],
    size: snippets.reduce((sum, { code }) => sum + code.length, 0),
  };
}

function keyOf({ code, language }: Snippet): string {
  return `${language}\0${code}`;
}

export function token(content: string, style: TokenStyle | undefined): ElementContent {
  return style && content.trim() ? element('span', { className: [`tk-${style}`] }, [content]) : text(content);
}
