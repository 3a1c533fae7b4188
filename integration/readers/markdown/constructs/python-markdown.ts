/** Where Python-Markdown reads plain Markdown otherwise than CommonMark does. */
import type { Construct, Respelling } from './construct.ts';
import type { Found } from './found.ts';

const tightHeading = /#{1,6}(?=\p{L})/dmuy;
const codeWithPipe = /(?<ticks>`+)(?=[^`\n]*\|)(?<code>[^`\n]+)\k<ticks>(?!`)/dy;
const tableRule = /^[ \t>]*\|?[ \t:]*-[- \t:]*\|[- \t:|]*$/m;
const addressWithSpace = /\]\((?<address>[^\s<>()"']+(?: +[^\s<>()"']+)+)(?: +"[^"\n]*")?\)/dy;

export const pythonMarkdown: Construct = ({ manual }) => ({
  layout: { nestsByFour: true },
  blocks: manual?.config.mentions('saneheaders') ? [] : [{ pattern: tightHeading, read: spaceAfter }],
  inlines: [
    { pattern: codeWithPipe, read: escapePipes },
    { pattern: addressWithSpace, read: bracketAddress },
  ],
});

function spaceAfter({ range: [, end] }: Found): Respelling {
  return [insertion(end, ' ')];
}

/** A `|` in code does not end a table's cell. */
function escapePipes({ typed, range: [start], subject }: Found): Respelling | undefined {
  if (!tableRule.test(subject.text)) return undefined;
  return [...typed.matchAll(/(?<!\\)\|/g)].map(({ index }) => insertion(start + index, '\\'));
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
