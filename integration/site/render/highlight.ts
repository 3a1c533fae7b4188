import type { ElementContent } from 'hast';
import type { HighlighterCore, LanguageRegistration, ThemedToken } from 'shiki';
import { remember } from '../../base/collections.ts';
import { limits } from '../../model/limits.ts';
import type { Language } from '../../model/readers.ts';
import { element, text } from '../../model/tree.ts';
import { styleOf, type TokenStyle, tokenTheme } from './token-theme.ts';

/** Past these, code is shown plain: a grammar's time can grow with the square of a line. */
const longestLine = 2000;
const longestBlock = 200_000;

/** Splits code into classed tokens. One pass serves both colour schemes, as the colours are in the CSS. */
export class Highlighter {
  readonly #own: NonNullable<Language['grammar']>[];
  readonly #loading = new Map<string, Promise<void>>();
  readonly #shikiByEngine = new Map<string, Promise<HighlighterCore>>();
  /** For each language that has a grammar: its name, and the Shiki that has loaded it. */
  readonly #loaded = new Map<string, { lang: string; shiki: HighlighterCore }>();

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
    const { lang, shiki } = this.#loaded.get(language.toLowerCase()) ?? {};
    if (!shiki || code.length > longestBlock || nestsTooDeeply(code)) {
      return code.split('\n').map((line) => [text(line)]);
    }
    // There is no time limit, so that the result does not depend on how busy the machine is.
    const options = { lang, theme: 'styles', tokenizeMaxLineLength: longestLine, tokenizeTimeLimit: 0 };
    return shiki.codeToTokensBase(code, options).map((line) => line.map(nodeFor));
  }

  async #load(name: string): Promise<void> {
    const own = this.#own.find((grammar) => grammar.name === name || grammar.aliases?.includes(name));
    const grammars = own ? [own as LanguageRegistration] : await bundledGrammars(name);
    const grammar = grammars.at(-1);
    if (!grammar) return;
    const engine = grammar.name === 'cpp' ? 'oniguruma' : 'javascript';
    const shiki = await remember(this.#shikiByEngine, engine, () => startShiki(engine));
    await shiki.loadLanguage(grammars);
    this.#loaded.set(name, { lang: grammar.name, shiki });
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
  javascript: async () =>
    (await import('shiki/engine/javascript')).createJavaScriptRegexEngine({ forgiving: true }),
  oniguruma: async () => (await import('shiki/engine/oniguruma')).createOnigurumaEngine(import('shiki/wasm')),
};

async function startShiki(engine: keyof typeof engines): Promise<HighlighterCore> {
  const { createHighlighterCore } = await import('shiki/core');
  return createHighlighterCore({ themes: [tokenTheme()], engine: engines[engine]() });
}

function nodeFor({ content, color }: ThemedToken): ElementContent {
  return token(content, styleOf(color));
}

export function token(content: string, style: TokenStyle | undefined): ElementContent {
  return style && content.trim() ? element('span', { className: [`tk-${style}`] }, [content]) : text(content);
}
