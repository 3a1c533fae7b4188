import type { HighlighterCore, LanguageRegistration } from 'shiki';
import { lazily, remember } from '../../base/collections.ts';
import { limits } from '../../model/limits.ts';
import type { Language } from '../../model/readers.ts';
import type { Task } from '../../work/task.ts';
import { type Lines, linesOf } from './lines.ts';
import { styleOf, tokenTheme } from './token-theme.ts';

export type Grammar = NonNullable<Language['grammar']>;

export interface Snippet {
  code: string;
  language: string;
}

/** Past these, code is shown plain: a grammar's time can grow with the square of a line. */
const longestLine = 2000;
const longestBlock = 200_000;

/** Highlights the code of one page, given the readers' own grammars. */
export const task: Task<Grammar[], Snippet[], Lines[]> = {
  module: import.meta.url,
  threadSize: 1_000_000,
  start(grammars) {
    const tokenizer = new Tokenizer(grammars);
    return (snippets) => Promise.all(snippets.map((snippet) => tokenizer.linesOf(snippet)));
  },
};

/** Splits code into tokens with Shiki, which it loads, like each grammar, only when code needs it. */
export class Tokenizer {
  readonly #own: readonly Grammar[];
  readonly #shikis = new Map<string, Promise<HighlighterCore>>();
  /** For each language that has a grammar: its name, and the Shiki that has loaded it. */
  readonly #loaded = new Map<string, Promise<{ lang: string; shiki: HighlighterCore } | undefined>>();

  constructor(own: readonly Grammar[]) {
    this.#own = own;
  }

  async linesOf({ code, language }: Snippet): Promise<Lines> {
    if (code.length > longestBlock || nestsTooDeeply(code)) return linesOf(code);
    const name = language.toLowerCase();
    const { lang, shiki } = (await remember(this.#loaded, name, () => this.#load(name))) ?? {};
    // There is no time limit, so that the result does not depend on how busy the machine is.
    const options = { lang, theme: 'styles', tokenizeMaxLineLength: longestLine, tokenizeTimeLimit: 0 };
    const lines = shiki?.codeToTokensBase(code, options);
    return (
      lines?.map((line) => line.map(({ content, color }) => ({ text: content, style: styleOf(color) }))) ??
      linesOf(code)
    );
  }

  async #load(name: string): Promise<{ lang: string; shiki: HighlighterCore } | undefined> {
    const own = this.#own.find((grammar) => grammar.name === name || grammar.aliases?.includes(name));
    const grammars = own ? [own as LanguageRegistration] : await bundledGrammars(name);
    const grammar = grammars.at(-1);
    if (!grammar) return undefined;
    const shiki = await remember(this.#shikis, grammar.name, () => startShiki(grammars, grammar.name));
    return { lang: grammar.name, shiki };
  }
}

/** A grammar's time for each token grows with the number of brackets that are open. */
function nestsTooDeeply(code: string): boolean {
  let depth = 0;
  for (const bracket of code.match(/[()[\]{}]/g) ?? []) {
    depth = '([{'.includes(bracket) ? depth + 1 : Math.max(depth - 1, 0);
    if (depth > limits.nesting) return true;
  }
  return false;
}

/** Shiki's grammar for a language, last, after those that it builds on. Empty if there is none. */
async function bundledGrammars(name: string): Promise<LanguageRegistration[]> {
  const { bundledLanguages } = await import('shiki/langs');
  const load = new Map(Object.entries(bundledLanguages)).get(/^(cc|cxx|hpp)$/.test(name) ? 'cpp' : name);
  return load ? (await load()).default : [];
}

/** The JavaScript engine starts sooner, but takes over a second to translate the grammar of C++. Oniguruma need not. */
const engines = {
  javascript: lazily(async () =>
    (await import('shiki/engine/javascript')).createJavaScriptRegexEngine({ forgiving: true }),
  ),
  oniguruma: lazily(async () =>
    (await import('shiki/engine/oniguruma')).createOnigurumaEngine(import('shiki/wasm')),
  ),
};

/**
 * Each language has a Shiki of its own. In a shared one, Markdown would use the grammar of JavaScript only
 * if an earlier page had loaded that, and a page would depend on the thread that it fell to.
 */
async function startShiki(langs: LanguageRegistration[], name: string): Promise<HighlighterCore> {
  const { createHighlighterCore } = await import('shiki/core');
  const engine = name === 'cpp' ? engines.oniguruma() : engines.javascript();
  return createHighlighterCore({ themes: [tokenTheme()], langs, engine, warnings: false });
}
