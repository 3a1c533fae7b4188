import { textOf } from './html.ts';

const attributes = /(?:[^">]|"[^"]*")*/.source;
const noProse = `<(pre|code|a|button|h[1-6]|script|style|textarea)\\b.*?</\\1>|<${attributes}>`;
/** What is between two brackets. Brackets inside code, as in a reference to the operator `[]`, do not count. */
const inside = `(?:<code\\b[^>]*>[^<]*</code>|</?(?:em|strong)>|[^[\\]<])+`;
/** `[name]` or `[text][name]`, but not the index in `a[i]`. */
const reference = `(?<![\\p{L}\\p{N}_])\\[(${inside})\\](?:\\[(${inside})\\])?`;
const pieces = new RegExp(`${noProse}|${reference}`, 'gsu');

/** HTML in which each bracketed name that `hrefOf` knows has become a link. Code and headings are left alone. */
export function withLinks(html: string, hrefOf: (name: string) => string | undefined): string {
  return html.replace(pieces, (piece, _tag, text?: string, name = text) => {
    const href = name && hrefOf(textOf(name));
    return href ? `<a href="${href.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}">${text}</a>` : piece;
  });
}
