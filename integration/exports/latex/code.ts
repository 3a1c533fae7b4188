import type { Element } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { linkOf } from '../../links/link-to.ts';
import type { Link } from '../../links/linked.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { titleOfCode } from '../../site/words/labels.ts';
import { environment, type TexContext } from './context.ts';
import { escapeCode, longestWord, wrapped } from './escape.ts';
import { words } from './inline.ts';
import { linked } from './links.ts';

interface Token {
  text: string;
  style?: string;
  link?: Link;
}

interface Line {
  tokens: Token[];
  number?: number;
}

/** TeX sets each line of code as one box, which cannot span pages, so a longer line is split into several. */
const mostRowsInBox = 8;
const shortBlock = 8;
const tabWidth = 4;
/** What starts each line of a block that has marked lines. */
const signs = { marked: '> ', inserted: '+ ', removed: '- ', none: '  ' };

export function codeBlock(node: Element, context: TexContext): string {
  const { language, firstLine, callouts, markedLines } = node.data?.code ?? {};
  const title = titleOfCode(node.data?.code ?? {}, context.site.words);
  const code = plainText(node);
  const highlighted = context.highlighter
    .lines(code, language)
    .slice(0, code.endsWith('\n') ? -1 : undefined);
  const lines = highlighted.map((tokens, index) => ({
    tokens: [
      ...(markedLines?.size ? [{ text: signs[markedLines.get(index) ?? 'none'], style: 'keyword' }] : []),
      ...tokens.map(({ text, style }) => ({ text, style: text.trim() ? style : undefined })),
      ...(callouts?.get(index) ?? []).map((mark) => ({ text: ` (${mark})`, style: 'keyword' })),
    ],
    number: firstLine === undefined ? undefined : firstLine + index,
  }));
  const caption = title ? `\\dmcaption{${wrapped(words(title, context))}}\n` : '';
  return caption + environment('dmcode', ['code'], rows(lines, context));
}

/** `anchors` go in its first line, so that they are on the same page. */
export function signatureBlock({ signature }: ApiSymbol, anchors: string, context: TexContext): string {
  const lines: Line[] = [{ tokens: [] }];
  for (const { text, style, reference } of signature) {
    const link = linkOf(context.page, reference);
    for (const [index, piece] of text.split('\n').entries()) {
      if (index > 0) lines.push({ tokens: [] });
      lines.at(-1)?.tokens.push({ text: piece, style: link ? undefined : style, link });
    }
  }
  return environment('dmcode', ['signature'], rows(lines, context, anchors));
}

/** A short block stays on one page, and no page has only one line of a long one. */
function rows(lines: Line[], context: TexContext, lead = ''): string {
  const boxes = lines.flatMap((line) => boxesOf(line, Math.max(context.room, 10) * mostRowsInBox));
  return boxes
    .map(({ tokens, number = '' }, index) => {
      const content = tokens.map((token) => styled(token, context)).join('');
      const after = boxes.length - 1 - index;
      const holds = after > 0 && (index === 0 || after === 1 || boxes.length <= shortBlock);
      const hanging = Math.min(indentOf(tokens) + tabWidth, Math.floor(context.room / 3));
      return `\\dmline{${number}}{${hanging}}{${index === 0 ? lead : ''}${content}}${holds ? '\\nobreak' : ''}`;
    })
    .join('\n');
}

function indentOf(tokens: Token[]): number {
  const line = tokens.map(({ text }) => text).join('');
  return line.length - line.trimStart().length;
}

function boxesOf({ tokens, number }: Line, capacity: number): Line[] {
  const boxes: Line[] = [{ tokens: [], number }];
  const slices = new RegExp(`\\t|[^\\t]{1,${capacity}}`, 'gu');
  let column = 0;
  for (const token of tokens) {
    for (const slice of token.text.match(slices) ?? []) {
      const text = slice === '\t' ? ' '.repeat(tabWidth - (column % tabWidth)) : slice;
      if (column > 0 && column + text.length > capacity) {
        boxes.push({ tokens: [] });
        column = 0;
      }
      boxes.at(-1)?.tokens.push({ ...token, text });
      column += text.length;
    }
  }
  return boxes;
}

/** Tokens often touch, so a line may also break between any two. */
function styled({ text, style, link }: Token, context: TexContext): string {
  const tex = escapeCode(text, Math.min(longestWord, Math.floor(context.room * 0.7)));
  const shown = linked(style ? `\\dm${style}{${tex}}` : tex, link, context);
  return /[,;([{=]$/.test(text) ? `${shown}\\dmbreak{}` : shown;
}
