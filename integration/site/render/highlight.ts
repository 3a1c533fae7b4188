import type { ElementContent } from 'hast';
import type { HighlighterCore, LanguageRegistration, ThemedToken } from 'shiki';
import { remember } from '../../base/collections.ts';
import { limits } from '../../model/limits.ts';
import type { Language } from '../../model/readers.ts';
import { element, text } from '../../model/tree.ts';
import { bundledGrammars } from './grammars.ts';
import { styleOf, type TokenStyle, tokenTheme } from './token-theme.ts';

/** Past these, code is shown plain: a grammar's time can grow with the square of a line. */
const longestLine = 2000;
const longestBlock = 200_000;

/** Splits code into classed tokens. One pass serves both colour schemes, as the colours are in the CSS. */
export class Highlighter {
  readonly #own: NonNullable<Language['grammar']>[];
  readonly #loading = new Map<string, Promise<void>>();
  /** The name of the grammar for each language that has one. */
  readonly #loaded = new Map<string, string>();
  #starting: Promise<HighlighterCore> | undefined;
  #shiki: HighlighterCore | undefined;

  constructor(languages: readonly Language[]) {
    this.#own = languages.flatMap(({ grammar }) => grammar ?? []);
  }

  /** Must come before `lines` for a language to be highlighted. */
  async load(languages: Iterable<string>): Promise<void> {
    for (const language of languages) {
      const name = language.toLowerCase();
      await remember(this.#loading, name, () => this.#load(name));
    }
  }

  lines(code: string, language = ''): ElementContent[][] {
    const lang = this.#loaded.get(language.toLowerCase());
    if (!this.#shiki || !lang || code.length > longestBlock || nestsTooDeeply(code)) {
      return code.split('\n').map((line) => [text(line)]);
    }
    // With a time limit, a busy machine would give other pages than an idle one.
    const options = { lang, theme: 'styles', tokenizeMaxLineLength: longestLine, tokenizeTimeLimit: 0 };
    return this.#shiki.codeToTokensBase(code, options).map((line) => line.map(nodeFor));
  }

  async #load(name: string): Promise<void> {
    const own = this.#own.find((grammar) => grammar.name === name || grammar.aliases?.includes(name));
    const grammars = own ? [own as LanguageRegistration] : await bundledGrammars(name);
    const grammar = grammars.at(-1);
    if (!grammar) return;
    this.#starting ??= startShiki();
    this.#shiki = await this.#starting;
    await this.#shiki.loadLanguage(grammars);
    this.#loaded.set(name, grammar.name);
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

async function startShiki(): Promise<HighlighterCore> {
  const { createHighlighterCore } = await import('shiki/core');
  const { createJavaScriptRegexEngine } = await import('shiki/engine/javascript');
  return createHighlighterCore({
    themes: [tokenTheme()],
    engine: createJavaScriptRegexEngine({ forgiving: true }),
  });
}

function nodeFor({ content, color }: ThemedToken): ElementContent {
  return token(content, styleOf(color));
}

export function token(content: string, style: TokenStyle | undefined): ElementContent {
  return style && content.trim() ? element('span', { className: [`tk-${style}`] }, [content]) : text(content);
}
