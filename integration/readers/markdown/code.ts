import type { Element, ElementContent } from 'hast';
import type { Code } from 'mdast';
import type { Handlers } from 'mdast-util-to-hast';
import { Excerpt } from '../../model/excerpt.ts';
import type { Span } from '../../model/source-file.ts';
import { type CodeInfo, codeBlock, type Example } from '../../model/tree.ts';
import type { Rules } from './constructs/construct.ts';
import { describeFence, settingsIn } from './fence-info.ts';
import { linesOf, rangeOf } from './positions.ts';

/** A code block on its way to the page. Constructs may change its `lines` and `code`. */
export interface Listing {
  lines: string[];
  code: CodeInfo;
  /** The language and the settings, as written after the fence. */
  info: string;
  settings: Map<string, string>;
  /** The fence's first line. */
  opening: Excerpt;
  span: Span;
}

export function codeHandlers(source: Excerpt, rules: readonly Rules[]): Handlers {
  return {
    code(_state, node: Code): ElementContent {
      const [start, end] = rangeOf(node);
      const openingEnd = Math.min(source.text.indexOf('\n', start) + 1 || end, end);
      const info = `${node.lang ?? ''} ${node.meta ?? ''}`;
      const listing = listingOf(node.value, info, source.slice(start, openingEnd));
      if (listing.settings.has('test')) {
        const code = new Excerpt(listing.span.file, linesOf(source, node.value, [openingEnd, end]));
        listing.code.example = exampleOf(code, listing.settings);
      }
      for (const rule of rules) {
        const shown = rule.listing?.(listing);
        if (shown) return shown;
      }
      return showListing(listing);
    },
  };
}

export function listingOf(text: string, info: string, opening: Excerpt): Listing {
  const lines = text.split('\n');
  const code = describeFence(info, lines.length);
  return { lines, code, info, settings: settingsIn(info), opening, span: opening.spanOf(0) };
}

export function showListing({ lines, code }: Listing): Element {
  return codeBlock(lines.join('\n'), code);
}

function exampleOf(code: Excerpt, settings: Map<string, string>): Example {
  const status = Number.parseInt(settings.get('status') ?? '', 10) || undefined;
  return { kind: 'block', code, command: settings.get('test') || undefined, status };
}
