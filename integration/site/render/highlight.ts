import type { ElementContent, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { lazily } from '../../base/collections.ts';
import { digest } from '../../base/digest.ts';
import { eachElement } from '../../base/hast.ts';
import type { Highlighting, TokenStyle } from '../../model/highlighting.ts';
import { type Page, treesOf } from '../../model/page.ts';
import type { Language } from '../../model/readers.ts';
import { element, text } from '../../model/tree.ts';
import type { Settings } from '../../options/settings.ts';
import { Batch, type Means, meansOf } from '../../work/batch.ts';
import type { Job } from '../../work/task.ts';
import { type Lines, linesOf } from './lines.ts';
import { type Grammar, type Snippet, Tokenizer, task } from './tokenizer.ts';

interface Queue {
  add(page: Page): void;
  /** Must come before any of its pages is loaded. */
  close(): void;
}

/** Loading a grammar takes about as long as highlighting this many characters. */
const grammarSize = 40_000;

/** Has the code of pages highlighted. One pass serves both colour schemes, as the colours are in the CSS. */
export class Highlighter {
  readonly #own: Map<string, Highlighting>;
  readonly #grammars: Grammar[];
  readonly #grammarsKey: string;
  readonly #means: Means;
  readonly #tokenizer: Tokenizer;
  /** What waits for a page's code, by its body. That stays the same for as long as its reading is kept. */
  readonly #started = new WeakMap<Root, () => Promise<void>>();
  readonly #languagesMet = new Set<string>();
  readonly #known = new Map<string, Lines>();

  constructor(settings: Settings) {
    this.#own = ownHighlightingOf(settings.languages);
    this.#grammars = settings.languages.flatMap(({ grammar }) => grammar ?? []);
    this.#grammarsKey = digest([JSON.stringify(this.#grammars)]);
    this.#means = meansOf(settings);
    this.#tokenizer = new Tokenizer(this.#grammars);
  }

  /** Sets threads to work on pages as they come, which will be loaded later. */
  ahead(): Queue {
    return this.#open(true);
  }

  startOn(pages: readonly Page[], queue: Queue = this.ahead()): void {
    for (const page of pages) queue.add(page);
    queue.close();
  }

  /** Must come before `lines` for the code of these pages to be highlighted. */
  async load(pages: readonly Page[]): Promise<void> {
    this.startOn(pages, this.#open(false));
    for (const { body } of pages) await this.#started.get(body)?.();
  }

  lines(code: string, language = ''): Lines {
    const own = this.#own.get(language.toLowerCase());
    if (own) return linesOf(code, own.tokensOf(code));
    return this.#known.get(keyOf({ code, language })) ?? linesOf(code);
  }

  #open(hasOtherWork: boolean): Queue {
    const batch = new Batch(task, {
      ...this.#means,
      setup: this.#grammars,
      here: (snippets) => Promise.all(snippets.map((snippet) => this.#tokenize(snippet))),
      hasOtherWork,
    });
    const add = (page: Page): void => {
      if (this.#started.has(page.body)) return;
      const snippets = snippetsOf(page, (language) => !this.#own.has(language.toLowerCase()));
      const result = snippets.length > 0 ? batch.add(this.#jobFor(snippets)) : undefined;
      this.#started.set(
        page.body,
        lazily(() => this.#keep(snippets, result?.())),
      );
    };
    return { add, close: () => batch.close() };
  }

  /** After a save, most of a page's code is as it was. */
  async #tokenize(snippet: Snippet): Promise<Lines> {
    return this.#known.get(keyOf(snippet)) ?? this.#tokenizer.linesOf(snippet);
  }

  #jobFor(snippets: Snippet[]): Job<Snippet[]> {
    let size = 0;
    for (const { code, language } of snippets) {
      size += code.length + (this.#languagesMet.has(language) ? 0 : grammarSize);
      this.#languagesMet.add(language);
    }
    return { input: snippets, key: ['highlight', this.#grammarsKey, JSON.stringify(snippets)], size };
  }

  async #keep(snippets: Snippet[], result: Promise<Lines[]> | undefined): Promise<void> {
    const highlighted = (await result) ?? [];
    for (const [index, snippet] of snippets.entries())
      this.#known.set(keyOf(snippet), highlighted[index] ?? linesOf(snippet.code));
  }
}

/** By the name of a code block's language. The first reader to claim a name has it, with a lexer or a grammar. */
function ownHighlightingOf(languages: readonly Language[]): Map<string, Highlighting> {
  const byName = new Map<string, Highlighting>();
  for (const { highlighting, grammar } of languages.toReversed()) {
    for (const name of grammar ? [grammar.name, ...(grammar.aliases ?? [])] : []) byName.delete(name);
    if (highlighting) for (const name of highlighting.languages) byName.set(name, highlighting);
  }
  return byName;
}

function snippetsOf(
  { body, symbols, importLine, reader }: Page,
  needsGrammar: (language: string) => boolean,
): Snippet[] {
  const snippets = importLine && needsGrammar(reader) ? [{ code: importLine, language: reader }] : [];
  for (const tree of treesOf({ body, symbols })) {
    eachElement(tree, (node) => {
      const language = node.data?.code?.language;
      if (language && needsGrammar(language)) snippets.push({ code: plainText(node), language });
    });
  }
  return snippets;
}

function keyOf({ code, language }: Snippet): string {
  return `${language}\0${code}`;
}

export function token(content: string, style: TokenStyle | undefined): ElementContent {
  return style && content.trim() ? element('span', { className: [`tk-${style}`] }, [content]) : text(content);
}
