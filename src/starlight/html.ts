const named = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
]);

/** The text of a piece of HTML that a serialiser wrote. Those use few named references. */
export function textOf(html: string): string {
  return unescaped(html.replace(/<(?:[^">]|"[^"]*")*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();
}

export function unescaped(html: string): string {
  return html.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (reference, number?: string, name = '') =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (named.get(name) ?? reference),
  );
}
