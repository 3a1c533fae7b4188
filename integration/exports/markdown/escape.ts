/**
 * An underscore inside a word, and an ampersand that starts no entity, mean nothing and stay readable.
 * An address must not link itself, as the link would swallow the escapes and backticks after it.
 */
const special = /[\\`*[\]<~|]|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])|&(?=#?\w*(?:;|$))|:(?=\/\/)|(?<=www)\./gi;

/** Text that reads as itself anywhere but at the start of a line. */
export function escapeText(text: string): string {
  return collapseSpace(text).replace(special, '\\$&');
}

/** Keeps a line of escaped text from starting a heading, a list, a quotation or a table. */
export function escapeLineStart(line: string): string {
  return line.replace(/^(\d+)([.)](?= |$))|^[#>+=:-]/, (mark, digits, dot) =>
    digits ? `${digits}\\${dot}` : `\\${mark}`,
  );
}

function collapseSpace(text: string): string {
  return text.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ');
}

export function codeSpan(text: string): string {
  const code = collapseSpace(text);
  if (!code.trim()) return code;
  const fence = fenceFor(code, 1);
  const padding = /^`|`$/.test(code) || (code.startsWith(' ') && code.endsWith(' ')) ? ' ' : '';
  return fence + padding + code + padding + fence;
}

export function fencedCode(code: string, language = ''): string {
  const fence = fenceFor(code, 3);
  return `${fence}${/^[\w#+.-]+$/.test(language) ? language : ''}\n${code.replace(/\r/g, '\n')}\n${fence}`;
}

function fenceFor(code: string, shortest: number): string {
  const runs: string[] = code.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

/** A link's destination. An entity in it could otherwise spell another scheme. */
export function destination(url: string): string {
  return url.replace(/[\s\p{Cc}<>\\|`]/gu, encodeURIComponent).replace(/[()]|&(?=#?\w+;)/g, '\\$&');
}
