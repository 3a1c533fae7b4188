import type { Doctype } from '../../../model/readers.ts';

/** The two switches that set Nim's three modes apart. Directives and roles work in all of them. */
export interface Dialect {
  /** Markdown's fences, links, tables, quotes and `#` headings are read, and markup may touch a word. */
  hasMarkdown: boolean;
  /** Where the two disagree, as on indentation and on `[brackets]`, Markdown wins over RST. */
  prefersMarkdown: boolean;
  /** Neither the module nor the options named it. */
  isPresumed: boolean;
}

/** Like Nim's `doctype` pragma, it ignores case. The default is Markdown. */
export function dialectNamed(doctype: string | undefined): Dialect {
  const name = doctype?.toLowerCase();
  return {
    hasMarkdown: name !== 'rst',
    prefersMarkdown: name !== 'rst' && name !== 'rstmarkdown',
    isPresumed: !name,
  };
}

/** The file's extension wins, because `doctype` is set for a whole source and mostly means its comments. */
export function dialectOfFile(extension: string, doctype: Doctype | undefined): Dialect {
  if (extension === '.md') return dialectNamed('Markdown');
  if (extension === '.rst') return dialectNamed(doctype === 'RST' ? 'RST' : 'RstMarkdown');
  return dialectNamed(doctype ?? (extension === '.txt' ? 'RstMarkdown' : 'Markdown'));
}
