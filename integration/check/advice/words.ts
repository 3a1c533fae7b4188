const alphabet = [...'abcdefghijklmnopqrstuvwxyz'];
/** Shorter words are too often one letter away from other words. */
const shortestTelling = 5;

/** What `nim doc` writes for punctuation in a heading's anchor. */
const punctuationNames = new Map(
  Object.entries({
    '!': 'emark',
    $: 'dollar',
    '%': 'percent',
    '&': 'amp',
    '*': 'star',
    '+': 'plus',
    '-': 'minus',
    '.': 'dot',
    '/': 'slash',
    ':': 'colon',
    '<': 'lt',
    '=': 'eq',
    '>': 'gt',
    '?': 'qmark',
    '@': 'at',
    '\\': 'backslash',
    '^': 'roof',
    '|': 'bar',
    '~': 'tilde',
  }),
);

/** In lower case, without accents. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Equal for texts that differ only in case, accents, spacing and punctuation. */
export function looseKey(text: string): string {
  return wordsOf(text).join('');
}

/** The loose keys of all the ways in which tools make an anchor of a heading. */
export function spellingsOf(heading: string): string[] {
  const spelt = (marks: RegExp): string => heading.replace(marks, (mark) => punctuationNames.get(mark) ?? '');
  const unnumbered = heading.replace(/^\d\d?(\.\d\d?)*[.):]?\s+/, '');
  const forms = [heading, unnumbered, spelt(/[^\w\s]/g), spelt(/[^\w\s-]/g), heading.replaceAll('&', 'and')];
  return [...new Set([...new Set(forms)].map(looseKey))].filter(Boolean);
}

/**
 * The words that a slip of the fingers would turn into this one: two letters swapped, one doubled, or one
 * added or dropped inside it. Such a slip seldom makes another real word.
 */
export function slipsOf(word: string): string[] {
  const slips = [word + word.slice(-1), word.replace(/^(.)\1|(.)\2$/, '$1$2')];
  for (let at = 1; at < word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    slips.push(head.slice(0, -1) + tail.charAt(0) + head.slice(-1) + tail.slice(1));
    if (tail.length > 1) slips.push(head + tail.slice(1));
    for (const letter of alphabet) slips.push(head + letter + tail);
  }
  return telling(slips, word);
}

/** The words with one other letter inside. A first or last letter makes `mount` of `count`. */
export function mistypingsOf(word: string): string[] {
  return neighboursOf(word).filter(
    (other) => other[0] === word[0] && other.at(-1) === word.at(-1) && other.length === word.length,
  );
}

/** Every word that is one letter away. Many are real words, so a match needs other evidence. */
export function neighboursOf(word: string): string[] {
  const words = [word.slice(1), word.slice(0, -1), ...slipsOf(word)];
  for (const letter of alphabet) {
    words.push(letter + word, word + letter);
    for (let at = 0; at < word.length; at++) words.push(word.slice(0, at) + letter + word.slice(at + 1));
  }
  return telling(words, word);
}

/** Equal for phrases that differ only in how far their words are abbreviated. */
export function outlineOf(words: string[]): string {
  return words.map((word) => word.slice(0, 3)).join(' ');
}

/** As `ref` does `reference`, and `procs` does `procedures`. */
export function abbreviates(short: string, long: string): boolean {
  const stem = short.replace(/s$/, '');
  return short.length <= 5 && long.length >= short.length + 4 && long.startsWith(stem);
}

/** Whether a text, such as a link's, has a name among its words. */
export function mentions(text: string, name: string): boolean {
  const wanted = wordsOf(name).join(' ');
  return wanted !== '' && ` ${wordsOf(text).join(' ')} `.includes(` ${wanted} `);
}

/** Another number makes another thing: `sha1` is no misspelling of `sha2`. */
function telling(variants: string[], word: string): string[] {
  const digitsOf = (text: string): string => text.replace(/\D/g, '');
  const kept = variants.filter((variant) => variant !== word && variant.length >= shortestTelling);
  return [
    ...new Set(/\d/.test(word) ? kept.filter((variant) => digitsOf(variant) === digitsOf(word)) : kept),
  ];
}
