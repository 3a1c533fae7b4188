/** What Pagefind's browser library gives for one record, as far as it is used here. */
export interface ProseData {
  raw_url: string;
  content: string;
  /** `content` with `<` and `>` escaped, and zero-width spaces between words if the language has no spaces. */
  raw_content: string;
  meta: { title?: string };
  anchors: ProseAnchor[];
  /** The places of the words that matched. */
  locations: number[];
}

interface ProseAnchor {
  id: string;
  text: string;
  location: number;
}

/** A section, or a symbol's comment, that has words of the query. */
export interface Passage {
  href: string;
  heading: Stretch[];
  /** The page's title, unless that is the heading. */
  page: string;
  excerpt: Stretch[];
}

export interface Stretch {
  text: string;
  isMatch: boolean;
}

interface Scored extends Passage {
  /** How many of the query's words it has. */
  coverage: number;
  /** 1 if its heading has them all, and 2 if it has no others. */
  headingFit: number;
  matches: number;
}

const passagesPerRecord = 2;
const excerptWords = 28;
const wordsBeforeMatch = 5;

/** The best sections of each record. Those with more of the query's words come first, then those with them in the heading. */
export function passagesOf(records: ProseData[], query: string): Passage[] {
  const stems = stemsOf(query);
  return records.flatMap((record) => bestOf(sectionsOf(record, stems), stems)).sort(byFit);
}

/** If no section has all the words, only the best one is shown. */
function bestOf(sections: Scored[], stems: string[]): Scored[] {
  const sorted = sections.toSorted((a, b) => byFit(a, b) || b.matches - a.matches);
  const whole = sorted.filter(({ coverage }) => coverage === stems.length);
  return whole.length > 0 ? whole.slice(0, passagesPerRecord) : sorted.slice(0, 1);
}

function byFit(a: Scored, b: Scored): number {
  return b.coverage - a.coverage || b.headingFit - a.headingFit;
}

/** The first letters of each word of the query. Pagefind matches by stem, so these tell which word a match is for. */
function stemsOf(query: string): string[] {
  const unspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;
  const words = query.replace(unspaced, ' $& ').split(/\s+/).map(plain).filter(Boolean);
  return [...new Set(words.map((word) => word.slice(0, Math.max(3, word.length >> 1))))];
}

function plain(word: string): string {
  return word
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

function sectionsOf(record: ProseData, stems: string[]): Scored[] {
  const matched = new Set(record.locations);
  // Pagefind shortens a word that it does not know until something matches, even a single letter.
  const isMatch = (text: string, place: number): boolean =>
    matched.has(place) && stems.some((stem) => plain(text).includes(stem));
  const words = wordsOf(record).map((text, place) => ({ text, isMatch: isMatch(text, place) }));
  const pageHref = record.raw_url.replace(/#.*/, '');

  return record.anchors.flatMap(({ id, text, location }, place) => {
    const all = words.slice(location, record.anchors[place + 1]?.location);
    if (!all.some((word) => word.isMatch)) return [];
    const heading = all.slice(0, wordCount(text, all));
    const body = all.slice(heading.length);
    const isInHeading = stemsIn(heading, stems) === stems.length;
    return {
      href: id ? `${pageHref}#${id}` : pageHref,
      heading,
      page: id ? (record.meta.title ?? '') : '',
      excerpt: excerptOf(body, isInHeading ? 0 : bestStart(body, stems)),
      coverage: stemsIn(all, stems),
      headingFit: isInHeading ? 1 + Number(heading.every((word) => word.isMatch)) : 0,
      matches: body.filter((word) => word.isMatch).length,
    };
  });
}

/** Each with the space that follows it. */
function wordsOf({ content, raw_content }: ProseData): string[] {
  if (!raw_content.includes('\u200B')) return content.split(' ').map((word) => `${word} `);
  return raw_content.replaceAll('&lt;', '<').replaceAll('&gt;', '>').split('\u200B');
}

/** How many of the first words make up a text. */
function wordCount(text: string, words: Stretch[]): number {
  if (!text) return 0;
  let left = text.length;
  const last = words.findIndex((word) => {
    left -= word.text.length;
    return left <= 0;
  });
  return last < 0 ? words.length : last + 1;
}

function stemsIn(words: Stretch[], stems: string[]): number {
  const matches = words.filter((word) => word.isMatch).map((word) => plain(word.text));
  return stems.filter((stem) => matches.some((word) => word.includes(stem))).length;
}

/** The first stretch with the most words of the query. Its first match is near its start, for narrow screens. */
function bestStart(body: Stretch[], stems: string[]): number {
  let best = { start: 0, found: 0 };
  for (const [place, { isMatch }] of body.entries()) {
    if (!isMatch) continue;
    const start = place < 2 * wordsBeforeMatch ? 0 : place - wordsBeforeMatch;
    const found = stemsIn(body.slice(start, start + excerptWords), stems);
    if (found > best.found) best = { start, found };
  }
  return best.start;
}

function excerptOf(body: Stretch[], start: number): Stretch[] {
  const end = start + excerptWords;
  const ellipsis = (isCut: boolean): Stretch[] => (isCut ? [{ text: '… ', isMatch: false }] : []);
  return [...ellipsis(start > 0), ...body.slice(start, end), ...ellipsis(end < body.length)];
}
