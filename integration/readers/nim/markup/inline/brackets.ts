import { toString as plainText } from 'hast-util-to-string';
import { image, link, root } from '../../../../model/tree.ts';
import { nameReference, urlReference } from '../definitions/links.ts';
import { type Phrase, slicePhrase, trimPhrase } from '../passage.ts';
import { followsOperand } from './boundaries.ts';
import type { InlineParser, Piece } from './parser.ts';

/** The search for a closing bracket gives up at these limits, which keeps the time linear. */
const deepestBrackets = 8;
const mostMarks = 64;
const squareMarks = /\\.|``.+?``|`[^`]*`|[[\]]/gs;
const roundMarks = /\\.|[()]/gs;
/** Words that send the reader elsewhere. */
const pointer = /\b(?:see|see also|cf\.|use|uses|call|calls|prefer)\W*$/i;

/** Markdown's links, images and references. Brackets that are none of these stay as they are. */
export function brackets(parser: InlineParser, open: number): Piece | undefined {
  if (!parser.document.dialect.hasMarkdown) return undefined;
  const close = partnerOf(parser, open);
  if (close === undefined) return undefined;
  return inlineLink(parser, open, close) ?? reference(parser, open, close) ?? subscript(parser, open, close);
}

/** Splits `address "title"` or `<address>`, as links and link definitions have it. */
export function destinationOf(written: Phrase): { address: Phrase; title?: string } {
  const whole = trimPhrase(written);
  const title = /\s(?:"([^"]*)"|'([^']*)')$/.exec(whole.text);
  const bare = title ? trimPhrase(slicePhrase(whole, 0, title.index)) : whole;
  const address = /^<.*>$/.test(bare.text) ? slicePhrase(bare, 1, bare.text.length - 1) : bare;
  return { address, title: title?.[1] ?? title?.[2] };
}

function inlineLink(parser: InlineParser, open: number, close: number): Piece | undefined {
  const end = parser.text[close + 1] === '(' ? partnerOf(parser, close + 1) : undefined;
  if (end === undefined) return undefined;
  const label = parser.slice(open + 1, close);
  const { address, title } = destinationOf(parser.slice(close + 2, end));
  const isImage = followsBang(parser, open);
  const mayBeCall = !isImage && (followsOperand(parser, open) || !label.text);
  const isDoubtful = mayBeCall || (/\s/.test(address.text) && parser.text[close + 2] !== '<');
  if (!address.text || (isDoubtful && !looksLikeAddress(address.text))) return undefined;
  if (parser.surroundings.inLink && !isImage) return undefined;

  const children = parser.nested(label, { inLink: true });
  const node = isImage
    ? image(urlReference(address), { alt: plainText(root(children)) })
    : link(urlReference(address), children);
  if (title) node.properties.title = title;
  return {
    start: isImage ? open - 1 : open,
    end: end + 1,
    nodes: [node],
    spelling: label.text + address.text,
  };
}

/** `[name]`, `[name][]` and `[text][name]`. Unless Markdown is preferred, the name must be defined. */
function reference(parser: InlineParser, open: number, close: number): Piece | undefined {
  const { text, document, surroundings } = parser;
  if (followsOperand(parser, open) || text[close + 1] === '(') return undefined;
  const second = text[close + 1] === '[' ? partnerOf(parser, close + 1) : undefined;
  const end = (second ?? close) + 1;
  const label = parser.slice(open + 1, close);
  const hasOwnName = second !== undefined && second > close + 2;
  const name = trimPhrase(hasOwnName ? parser.slice(close + 2, second) : label);
  const definition = document.links.definitionOf(name.text);
  if (definition && followsBang(parser, open)) {
    return { start: open - 1, end, nodes: [image(definition, { alt: label.text })] };
  }
  if (surroundings.inLink || !name.text) return undefined;
  if (!definition && (!document.dialect.prefersMarkdown || /\]\(|:\/\/|`_|^\[|\[\^/.test(label.text))) {
    return undefined;
  }
  const manner = {
    optional: !readsAsName(name.text),
    ...(second === undefined && mayBeProse(parser, open, name.text) && { mayBeProse: true }),
    delimiters: ['[', text.slice(close, end)] as [string, string],
  };
  const node = document.links.link(nameReference(name, manner), parser.nested(label, { inLink: true }));
  return { start: open, end, nodes: [node], spelling: label.text + name.text };
}

/** `seq[T]` is text, but `nim doc` takes it for a reference, and so has `T` twice in a heading's id. */
function subscript(parser: InlineParser, open: number, close: number): Piece | undefined {
  const inside = parser.text.slice(open + 1, close);
  if (!parser.document.dialect.prefersMarkdown || !/^[A-Za-z\d, ]*$/.test(inside)) return undefined;
  return { ...parser.asTyped(open, close + 1), spelling: inside + inside };
}

function partnerOf(parser: InlineParser, open: number): number | undefined {
  const { text } = parser;
  const marks = text[open] === '[' ? squareMarks : roundMarks;
  let depth = 0;
  let seen = 0;
  for (const mark of parser.matchesFrom(marks, open)) {
    if (mark[0] === text[open]) depth++;
    else if (mark[0].length === 1 && --depth === 0) return mark.index;
    if (depth > deepestBrackets || ++seen > mostMarks) break;
  }
  return undefined;
}

function followsBang({ text, done }: InlineParser, open: number): boolean {
  return open > done && text[open - 1] === '!';
}

function looksLikeAddress(text: string): boolean {
  return /^(?:#|\w+:\/\/|mailto:)|\.(?:html?|md|rst|nim|png|jpe?g|gif|svg|pdf)(?:$|#)/.test(text);
}

/** Whether bracketed text looks like a title or a signature, unlike `[x, y]`, `[T]` or `[OPTIONS]`. */
function readsAsName(text: string): boolean {
  const [head = ''] = text.split(/[([]/, 1);
  const hasKind = /^(?:proc|func|template|macro|iterator) | (?:proc|func|template|macro|iterator)$/.test(
    text,
  );
  const isWordy =
    /^[A-Za-z`\u0080-\uffff][\w\s`./'\u0080-\uffff-]+\*?$/.test(head) && !/\.\.| - |^. . /.test(head);
  return hasKind || (isWordy && /[a-z\u0080-\uffff]/.test(head));
}

/**
 * One word in brackets is often a shape or a placeholder, as in `[batch_size]`. It is a reference if the
 * sentence points to it, or if it is spelt like a symbol, as `[fillKettle]`, and the file has no other use of it.
 */
function mayBeProse({ text, document }: InlineParser, open: number, word: string): boolean {
  if (!/^[\p{L}\d_]+$/u.test(word) || pointer.test(text.slice(Math.max(0, open - 20), open))) return false;
  return !/\p{Ll}{2}\p{Lu}/u.test(word) || document.wordsOutsideBrackets().has(word);
}
