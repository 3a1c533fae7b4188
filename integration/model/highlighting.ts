/** Code and signatures share their styles, so that a type looks the same in both. */
export type TokenStyle = 'keyword' | 'name' | 'type' | 'string' | 'constant' | 'comment';

/** A stretch of code that has a style. It may span lines. */
export interface CodeToken {
  start: number;
  end: number;
  style: TokenStyle;
}

/** A language's own way to highlight its code, in place of a grammar. */
export interface Highlighting {
  /** What code blocks call the language, in lower case. */
  languages: string[];
  /** In order. It is called as a page is rendered and its result is not kept, so it must be quick. */
  tokensOf(code: string): CodeToken[];
}
