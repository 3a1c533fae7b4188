/**
 *     {{#include a.rs}}   {{#include a.rs:2}}   {{#include a.rs:2:10}}   {{#include a.rs:anchor}}
 *     {{#rustdoc_include a.rs:anchor}}     the other lines too, but hidden
 *     {{#playground a.rs editable}}        with a fence around it
 *     {{#shiftinclude auto:a.rs:anchor}}   indented less or more
 */
import { join } from 'node:path';
import type { ReadContext } from '../../../../model/readers.ts';
import type { Span } from '../../../../model/source-file.ts';
import { reportUnknownSyntax } from '../../../shared/unknown-syntax.ts';
import type { Listing } from '../../code.ts';
import type { Construct, Expansion } from '../construct.ts';
import type { Found } from '../found.ts';
import { beside, type Include, includeFile, type Selection } from './include.ts';
import { dedented, inTurn, lineRange, numberIn, region, withoutMarks } from './selections.ts';

const escaped = /\\(?<directive>\{\{\s*#[^{}]*\}\})/dg;
/** It only sets the title of the browser's tab. */
const title = /\{\{\s*#title\s[^{}]*\}\}/dg;
const directive =
  /\{\{\s*#(?<kind>include|rustdoc_include|playground|playpen|shiftinclude)\s+(?:(?<=shiftinclude\s+)(?<shift>auto|-?\d{1,3}):)?(?<target>[^\s:{}]+)(?::(?<part>[^\s{}]*))?(?:\s[^{}]*)?\}\}/dg;

const anchors = { start: /ANCHOR:\s*([\w-]+)/, end: /ANCHOR_END:\s*([\w-]+)/ };

export const mdBookIncludes: Construct = ({ context }) => ({
  expansions: [
    { pattern: escaped, read: ({ groups }) => [groups.directive ?? ''] },
    { pattern: title, read: () => [] },
    { pattern: directive, read: (found) => expand(found, beside(found, found.groups.target ?? ''), context) },
  ],
});

/**
 * A manual that has moved from mdBook often keeps its includes, with a plugin of its own. Others only
 * write about them, so a directive counts only if its file is there. An `@` stands for the site's folder.
 */
export const borrowedIncludes: Construct = ({ context, manual }) => {
  const read = (found: Found): Expansion | undefined => {
    const { target = '' } = found.groups;
    const path =
      target.startsWith('@') && manual ? join(manual.config.folder, target.slice(1)) : beside(found, target);
    return context.isFile(path) ? expand(found, path, context) : undefined;
  };
  const listing = ({ lines, span }: Listing): undefined => {
    if (!lines.some((line) => /^\s*\{\{\s*#include /.test(line))) return;
    const hint = 'If it is meant to show a file, correct its path.';
    reportUnknownSyntax(context, { what: 'an `{{#include}}` in this code', span, hint, severity: 'info' });
  };
  return { expansions: [{ pattern: directive, read }], listing };
};

function expand(found: Found, path: string, context: ReadContext): Expansion {
  const { kind = '', shift, part } = found.groups;
  const select = part ? selectionOf(part) : undefined;
  const how =
    kind === 'rustdoc_include' ? withRestHidden(select) : shift ? shifted(shift, select) : { select };
  const text = includeFile(found, context, { path, ...how });
  if (!text) return [found.typed];
  return kind.startsWith('play') ? ['````rust\n', text, '\n````'] : [text];
}

function selectionOf(part: string): Selection {
  const [, first, colon, last] = /^(\d*)(:?)(\d*)$/.exec(part) ?? [];
  if (first === undefined) return region(part, anchors);
  return lineRange(numberIn(first), numberIn(colon ? last : first));
}

function shifted(shift: string, select: Selection | undefined): Omit<Include, 'path'> {
  if (Number(shift) >= 0) return { select, indentation: ' '.repeat(Number(shift)) };
  return { select: inTurn(select, dedented(shift === 'auto' ? Infinity : -Number(shift))) };
}

function withRestHidden(select: Selection | undefined): Omit<Include, 'path'> {
  if (!select) return {};
  let shown = new Set<Span>();
  return {
    select(lines) {
      const chosen = select(lines);
      if (typeof chosen === 'string') return chosen;
      shown = new Set(chosen);
      return withoutMarks(anchors)(lines);
    },
    indentation: (line) => (shown.has(line) ? '' : '# '),
  };
}
