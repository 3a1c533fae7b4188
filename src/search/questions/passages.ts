import type { PageRank, Separator } from '#integration/site/search/format';

/** What Pagefind's browser library gives for one record, as far as it is used here. */
export interface ProseData {
  raw_url: string;
  content: string;
  meta: { title?: string; version?: string; weight?: string };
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
  /** From 1, for the top of a page, to 6. */
  depth: number;
  text: string;
  /** How much the rest of the site makes of its page. */
  weight: number;
  isMinor: boolean;
  /** Set if its manual has several. */
  version?: string;
}

const separator: Separator = '\u2060 ';

export function passagesOf(record: ProseData): Passage[] {
  const words = record.content.split(' ');
  const pageHref = record.raw_url.replace(/#.*/, '');
  let trail: ProseAnchor[] = [];
  return record.anchors.map((anchor, count) => {
    const above = trail.filter(({ element }) => element < anchor.element);
    trail = [...above, anchor];
    const end = record.anchors[count + 1]?.location;
    const heading = asWritten(anchor.text);
    return {
      href: anchor.id ? `${pageHref}#${anchor.id}` : pageHref,
      heading,
      page: anchor.id ? (record.meta.title ?? '') : '',
      above: above.filter(({ id }) => id).map(({ text }) => asWritten(text)),
      text: asWritten(words.slice(anchor.location, end).join(' ')).slice(heading.length).trim(),
      depth: Number(anchor.element.slice(1)),
      weight: Number(record.meta.weight ?? 0),
      isMinor: record.filters.rank?.includes('minor') ?? false,
      version: record.meta.version,
    };
  });
}

function asWritten(text: string): string {
  return text.replaceAll(separator, '').trim();
}
