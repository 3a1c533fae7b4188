/** Where Python-Markdown reads plain Markdown otherwise than CommonMark does. */
import { anchored } from '../../../model/tree.ts';
import { showListing } from '../code.ts';
import { definesLabel } from '../rewrite/labels.ts';
import { holdsTable } from '../rewrite/tables.ts';
import type { Construct, Respelling } from './construct.ts';
import type { Found } from './found.ts';

const tightHeading = /#{1,6}(?<space>\u00A0?)(?=\p{L})/dmuy;
const codeWithPipe = /(?<ticks>`+)(?=[^`\n]*\|)(?<code>[^`\n]+)\k<ticks>(?!`)/dy;
/**
 * Only the first bracket is matched, so that the link's text is still searched for constructs. A check box
 * or a footnote's mark is no link's text.
 */
const spacedReference =
  /\[(?![ xX]\]|\^)(?=[^\][]{1,500}\](?<gap> |\n[ \t>]*)\[(?<label>[^\][^]{1,500})\](?![(:[]))/dy;
/** A definition may follow a paragraph without a blank line. */
const definitionAfterText =
  /(?=\[[^\]^\n]+\]: *\S+(?: +["'(].*)? *$)(?<=^(?![ \t>]*\[.*\]:).*[^\s>].*\n[ \t>]*)/dmy;
const addressWithSpace = /\]\((?<address>[^\s<>()"']+(?: +[^\s<>()"']+)+)(?: +"[^"\n]*")?\)/dy;

export const pythonMarkdown: Construct = ({ manual }) => ({
  layout: { nestsByStep: true },
  blocks: [
    ...(manual?.config.mentions('saneheaders') ? [] : [{ pattern: tightHeading, read: spaceAfter }]),
    { pattern: definitionAfterText, read: ({ range: [start] }) => [insertion(start, '\n')] },
  ],
  inlines: [
    { pattern: codeWithPipe, read: escapePipes },
    { pattern: spacedReference, read: closeGap },
    { pattern: addressWithSpace, read: bracketAddress },
  ],
  listing(listing) {
    // An indented block names its language in its first line: `:::python`.
    const language = listing.info.trim() ? undefined : /^:::([\w#+-]+)$/.exec(listing.lines[0] ?? '')?.[1];
    if (language) Object.assign(listing, { lines: listing.lines.slice(1), code: { language } });
    // A fence has its id among its attributes: `{ .python #setup }`.
    const id = /\{(?:[^{}"']*\s)?#([\w-]+)/.exec(listing.info)?.[1] ?? listing.settings.get('id');
    return id ? anchored(showListing(listing), id, { span: listing.span, explicit: true }) : undefined;
  },
});

/** A heading's marks need no space after them, and that may be a no-break one. */
function spaceAfter(found: Found): Respelling {
  const [, end] = found.range;
  return [{ range: found.rangeOf('space') ?? [end, end], text: ' ' }];
}

/** A `|` in code does not end a table's cell. */
function escapePipes({ typed, range: [start], subject }: Found): Respelling | undefined {
  if (!holdsTable(subject.text)) return undefined;
  return [...typed.matchAll(/(?<!\\)\|/g)].map(({ index }) => insertion(start + index, '\\'));
}

/** `[text] [label]` is one link, also across a line break. */
function closeGap(found: Found): Respelling | undefined {
  const range = found.rangeOf('gap');
  const isDefined = definesLabel(found.subject.source, found.groups.label ?? '');
  return range && isDefined ? [{ range, text: '' }] : undefined;
}

function bracketAddress(found: Found): Respelling | undefined {
  const range = found.rangeOf('address');
  return range && [insertion(range[0], '<'), insertion(range[1], '>')];
}

const markdownTag = /<[a-z]\w*\b[^<>\n]*?\smarkdown(?:=(?!["']?0)[^\s<>]+)?(?=[\s>])[^<>\n]*>/dmy;
const closingTag =
  /<\/(?:div|figure|section|details|article|aside|center|p|table)>(?=[ \t]*\n[ \t>]*[^\s<])/dmy;

/** An element with the attribute `markdown` holds Markdown. In CommonMark, a blank line says so. */
export const markdownInHtml: Construct = () => ({
  blocks: [markdownTag, closingTag].map((pattern) => ({ pattern, read: blankLineAfter })),
});

export function blankLineAfter({ range: [, end], subject: { text } }: Found): Respelling {
  return [insertion(end, /^[ \t]*\n/.test(text.slice(end, end + 80)) ? '\n' : '\n\n')];
}

function insertion(offset: number, text: string): Respelling[number] {
  return { range: [offset, offset], text };
}
