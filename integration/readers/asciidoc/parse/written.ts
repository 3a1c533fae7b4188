import type { Document } from '@asciidoctor/core';
import { type Span, textOf } from '../../../model/source-file.ts';
import { foreignMacrosIn } from './macros.ts';

/** A target, an id or an attribute reference as it stands in a file. */
export interface Written {
  /** Made by `keys`. The node that Asciidoctor makes of this text gives the same key. */
  key: string;
  span: Span;
}

export const keys = {
  /** Asciidoctor rewrites the rest of an `xref`, but keeps its fragment, or else its file's stem. */
  xref: (target: string): string =>
    `xref ${/#(.+)/.exec(target)?.[1] ?? target.replace(/(?:\.a(?:scii)?doc)?#?$/, '')}`,
  address: (url: string): string => `address ${withoutFinalPunctuation(url)}`,
  id: (id: string): string => `id ${id}`,
  attribute: (name: string): string => `attribute ${name.toLowerCase()}`,
  macro: (name: string): string => `macro ${name}`,
  formula: 'formula',
};

/** Each form has one group. Lengths are bounded, so that a line of unclosed macros takes linear time. */
const forms: [pattern: RegExp, keyOf: (target: string) => string][] = [
  [/xref:([^[\]]{1,400})\[/, keys.xref],
  [/<<([^<>,]{1,400})(?:,|>>)/, keys.xref],
  [/\bxref="?([^\s",\]]{1,400})/, keys.xref],
  [/link:(?:\+\+|\$\$|pass:\w{0,9}\[)(.{1,900}?)(?:\+\+|\$\$|\])\[/, keys.address],
  [/link:([^\s[]{1,900})\[/, keys.address],
  [/(?:image|video|audio)::?([^[\]]{1,900})\[/, keys.address],
  [/\b(?:href|src|link)=["']?([^\s"',\]>]{1,900})/, keys.address],
  [/((?:(?:https?|ftp|irc|file):\/\/|mailto:)[^\s[\]<>"`]{0,900}[^\s[\]<>"`*.,;:!?)])/, keys.address],
  [/(\{[\w-]{1,99}\}[^\s[\]<>]{0,900})\[/, keys.address],
  [/\b((?:stem|latexmath|asciimath):)[a-z,]{0,40}\[/, () => keys.formula],
  [/(?:\[\[\[?|anchor:|\[[\w-]{0,30}#|\bid=["']?)([\p{L}_:][\p{L}\p{N}_:-]{0,400})/u, keys.id],
];
const shownAsTyped = /\\(?:xref:|link:|image:|<<)|`\+.{0,400}?\+`/;
const anyForm = new RegExp(
  [shownAsTyped, ...forms.map(([form]) => form)].map(({ source }) => source).join('|'),
  'dgu',
);
const attributeReference = /(?<!\\)\{([\w-]{1,99})\}/g;

/** Finds the targets, ids, macros and attribute references in a line, so that links and findings get exact spans. */
export function writtenIn(line: Span, attribute: (name: string) => string | undefined): Written[] {
  const text = textOf(line);
  if (!/[[<{:=]/.test(text) || /^\/\/(?!\/)/.test(text)) return [];
  const spanOf = (start: number, end: number): Span => ({
    file: line.file,
    start: line.start + start,
    end: line.start + end,
  });
  const expand = (target: string): string =>
    target.replace(attributeReference, (reference, name: string) => attribute(name) ?? reference);

  const targets = [...text.matchAll(anyForm)].flatMap((match) => {
    const group = match.findIndex((value, index) => index > 0 && value !== undefined);
    const keyOf = forms[group - 1]?.[1];
    const range = match.indices?.[group];
    return keyOf && range ? { key: keyOf(expand(text.slice(...range))), span: spanOf(...range) } : [];
  });
  const attributes = [...text.matchAll(attributeReference)].map(({ 0: reference, 1: name = '', index }) => ({
    key: keys.attribute(name),
    span: spanOf(index, index + reference.length),
  }));
  const macros = foreignMacrosIn(text).map(({ name, index }) => ({
    key: keys.macro(name),
    span: spanOf(index, index + name.length),
  }));
  return targets.concat(attributes, macros);
}

/** `<<Section title>>` comes back from Asciidoctor as an `xref` to the section's id. */
export function withTitleResolved(key: string, document: Document): string {
  const text = /^xref (.*)/.exec(key)?.[1];
  const id: unknown = text && !document.catalog.refs[text] && document.resolveId(text);
  return id && typeof id === 'string' ? keys.xref(id) : key;
}

function withoutFinalPunctuation(url: string): string {
  let end = url.length;
  while (end > 0 && '.,;:!?)'.includes(url.charAt(end - 1))) end--;
  return url.slice(0, end);
}
