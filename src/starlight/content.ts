// Fits docmoor's rendered HTML to Starlight. It works on the text, since an MDX page is only text by now.

import type { EntryHeading } from '#integration/site/entry';
import { textOf, unescaped } from './html.ts';

const titleHeading = /<h1\b(?:[^">]|"[^"]*")*>.*?<\/h1>/s;
const symbolHeading = /<(h[3-6])>(<a href="#([^"]+)">)/g;
const symbolBox = /<div id="([^"]*)"( class="dm-(?:group|symbol))/g;
const heading = /<h([2-6]) (?:[^<>]* )?id="([^"]*)"[^<>]*>(.*?)<\/h\1>/gs;

export function forStarlight(rendered: string): { html: string; headings: EntryHeading[] } {
  const html = withoutNoiseInSearch(withIdsOnHeadings(withoutTitle(rendered)));
  const headings = [...html.matchAll(heading)].map(([, depth, id = '', content = '']) => ({
    depth: Number(depth),
    // Starlight marks the current heading only if its link is spelt this way.
    slug: encodeURIComponent(unescaped(id)),
    // A symbol's heading also counts its overloads.
    text: textOf(content.replace(/<small data-pagefind-ignore>.*?<\/small>/, '')),
  }));
  return { html, headings };
}

/** Starlight shows the title itself. Its ids stay, for the links to them. */
function withoutTitle(html: string): string {
  return html.replace(titleHeading, (title) =>
    (title.match(/(?<=<[^<>]* )id="[^"]*"/g) ?? []).map((id) => `<span ${id}></span>`).join(''),
  );
}

/** Starlight's search and table of contents lead only to headings, so a symbol's id moves from its box to its heading. */
function withIdsOnHeadings(html: string): string {
  const targets = new Set([...html.matchAll(symbolHeading)].map(([, , , fragment = '']) => idAt(fragment)));
  const moved = new Map<string, string>();
  const withoutIds = html.replace(symbolBox, (box, id: string, rest: string) => {
    if (!targets.has(unescaped(id))) return box;
    moved.set(unescaped(id), id);
    return `<div${rest}`;
  });
  return withoutIds.replace(symbolHeading, (whole, tag: string, link: string, fragment: string) => {
    const id = moved.get(idAt(fragment));
    return id ? `<${tag} id="${id}">${link}` : whole;
  });
}

/** A symbol is not found by the names of those that use it, nor by the count of its overloads. */
function withoutNoiseInSearch(html: string): string {
  return html
    .replaceAll('<dl class="dm-uses"', '<dl data-pagefind-ignore class="dm-uses"')
    .replaceAll('</a> <small>', '</a> <small data-pagefind-ignore>');
}

function idAt(fragment: string): string {
  return unescaped(fragment).replace(/(%[\dA-F]{2})+/g, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
  );
}
