import type { PageRank, Separator } from '#integration/site/search/format';

/** What Pagefind's browser library gives for one record, as far as it is used here. */
export interface ProseData {
  raw_url: string;
  content: string;
  /** `content` with `<` and `>` escaped, and zero-width spaces between words if Pagefind has had to find them. */
  raw_content: string;
  meta: { title?: string };
  filters: { rank?: PageRank[] };
  anchors: ProseAnchor[];
}

interface ProseAnchor {
  /** `h1` to `h6`. */
  element: string;
  id: string;
  text: string;
  location: number;
}

/** A section, or a symbol's comment. */
export interface Passage {
  href: string;
  heading: string;
  /** The page's title, unless that is the heading. */
  page: string;
  /** The headings above it, as far as its record has them. */
  above: string[];
  text: string;
  isMinor: boolean;
}

const separator: Separator = '\u2060 ';

/** The sections of a record in which Pagefind found a word. `places` are those of the words. */
export function passagesOf(record: ProseData, places: number[]): Passage[] {
  const words = wordsOf(record);
  const pageHref = record.raw_url.replace(/#.*/, '');
  let trail: ProseAnchor[] = [];
  return record.anchors.flatMap((anchor, count) => {
    const above = trail.filter(({ element }) => element < anchor.element);
    trail = [...above, anchor];
    const end = record.anchors[count + 1]?.location ?? words.length;
    if (!places.some((place) => place >= anchor.location && place < end)) return [];
    const heading = asWritten(anchor.text);
    return {
      href: anchor.id ? `${pageHref}#${anchor.id}` : pageHref,
      heading,
      page: anchor.id ? (record.meta.title ?? '') : '',
      above: above.filter(({ id }) => id).map(({ text }) => asWritten(text)),
      text: asWritten(words.slice(anchor.location, end).join('')).slice(heading.length).trim(),
      isMinor: record.filters.rank?.includes('minor') ?? false,
    };
  });
}

/** Each with the space that follows it. */
function wordsOf({ content, raw_content }: ProseData): string[] {
  if (!raw_content.includes('\u200B')) return content.split(' ').map((word) => `${word} `);
  return raw_content.replaceAll('&lt;', '<').replaceAll('&gt;', '>').split('\u200B');
}

function asWritten(text: string): string {
  return text.replaceAll(separator, '').trim();
}
