import type { Reference } from '../../../../model/reference.ts';
import { nameReference, urlReference } from '../definitions/links.ts';
import { type Phrase, slicePhrase, trimPhrase } from '../passage.ts';
import { withoutEscapes } from './escapes.ts';
import type { InlineParser, Piece } from './parser.ts';

/** `` `name`_ `` or `` `text <address>`_ ``, given where its backticks are. Two underscores make it anonymous. */
export function phraseReference(
  parser: InlineParser,
  open: number,
  close: number,
  underscores: number,
): Piece {
  const { links, dialect } = parser.document;
  const content = parser.slice(open + 1, close);
  const end = close + 1 + underscores;
  const split = startOfAddress(content.text);
  const address =
    split < 0 ? undefined : trimPhrase(slicePhrase(content, split + 1, content.text.length - 1));
  const written = address ? content.text.slice(0, split).trimEnd() : content.text;
  const label = withoutEscapes(written, dialect) || (address?.text ?? '');
  if (parser.surroundings.inLink) return { start: open, end, nodes: [label] };

  const reference = address
    ? addressReference(address)
    : ((underscores === 2 ? links.takeAnonymous() : undefined) ?? nameReference(content, {}, label));
  if (address && underscores === 1) links.imply(label, reference);
  return {
    start: open,
    end,
    nodes: [links.link(reference, [label])],
    spelling: written.replaceAll('\\`', '`') + (address?.text ?? ''),
  };
}

/** An address, or the name of one: `https://example.org`, `name_`, `` `two words`_ ``. */
export function addressReference(address: Phrase): Reference {
  const { text } = address;
  if (/^`[^`]+`_$/.test(text)) return nameReference(slicePhrase(address, 1, text.length - 2));
  if (/^[^#/:]+_$/.test(text)) return nameReference(slicePhrase(address, 0, text.length - 1));
  return urlReference(address);
}

/** The offset of the `<` in `text <address>`, or -1. Either part may hold an operator such as `<=`. */
function startOfAddress(text: string): number {
  if (!text.endsWith('>')) return -1;
  const last = text.lastIndexOf('<');
  const hash = text.lastIndexOf('#', last);
  const inOperatorAnchor = hash > 0 && /^[!-/:-@]*$/.test(text.slice(hash, last));
  const earlier = inOperatorAnchor ? text.lastIndexOf('<', hash) : -1;
  const start = earlier < 0 ? last : earlier;
  return start >= 0 && /[\w#/\u0080-\uffff]/.test(text.slice(start)) ? start : -1;
}
