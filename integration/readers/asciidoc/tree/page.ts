import type { Document } from '@asciidoctor/core';
import type { Element, Root } from 'hast';
import { anchored, element, root } from '../../../model/tree.ts';
import { splitAliases } from '../antora/routes.ts';
import type { Parsed } from '../parse/document.ts';
import { lineOf } from '../parse/transcript.ts';
import { keys } from '../parse/written.ts';
import { convertBlock } from './blocks.ts';
import { Builder, textOfHtml } from './builder.ts';

export interface PageText {
  title?: string;
  /** The page's name in a navigation file. */
  label?: string;
  description?: string;
  /** The resource ids in `page-aliases`. */
  aliases: string[];
  body: Root;
}

export async function pageText(parsed: Parsed): Promise<PageText> {
  const { document } = parsed;
  // The header's attributes are read first, since the body may change them.
  const facts = {
    title: textOfHtml(document.header?.title ?? '') || undefined,
    label: attributeOf(document, 'navtitle') ?? attributeOf(document, 'reftext'),
    description: attributeOf(document, 'description'),
    aliases: splitAliases(attributeOf(document, 'page-aliases') ?? ''),
  };
  const builder = new Builder(parsed, convertBlock);
  const header = [...titleOf(document, builder), ...bylineOf(document), ...manualNameOf(document, builder)];
  const body = await builder.children(document);
  return { ...facts, body: root([...header, ...body, ...builder.inlines.footnotes()]) };
}

function attributeOf(document: Document, name: string): string | undefined {
  return textOfHtml(`${document.attributes[name] ?? ''}`) || undefined;
}

function titleOf(document: Document, { inlines, parsed }: Builder): Element[] {
  if (!document.hasHeader()) return [];
  const title = element('h1', {}, inlines.fromHtml(document.header.title ?? '', lineOf(document.header)));
  if (!document.id) return [title];
  return [
    anchored(title, document.id, { span: parsed.transcript.take(keys.id(document.id), 1), explicit: true }),
  ];
}

/** What the page itself says of its authors and its revision, but not what holds for the whole site. */
function bylineOf(document: Document): Element[] {
  const fields = Object.entries({
    Author: 'authors',
    Version: 'revnumber',
    Date: 'revdate',
    Remark: 'revremark',
  });
  const items = fields.flatMap(([label, name]) => {
    const value = document.isAttributeLocked(name) ? undefined : attributeOf(document, name);
    return value ? [element('dt', {}, [label]), element('dd', {}, [value])] : [];
  });
  return items.length > 0 ? [element('dl', { className: ['field-list'] }, items)] : [];
}

/** Asciidoctor turns the first section of a man page into attributes. */
function manualNameOf(document: Document, { inlines, parsed }: Builder): Element[] {
  const {
    manname,
    mannames = [manname],
    manpurpose,
    'manname-title': title,
    'manname-id': id,
  } = document.attributes;
  if (document.doctype !== 'manpage' || !manpurpose) return [];
  const heading = element('h2', {}, inlines.fromHtml(title ?? 'Name', 1));
  if (id) anchored(heading, id, { span: parsed.transcript.startOf(1) });
  return [heading, element('p', {}, inlines.fromHtml(`${mannames.join(', ')} - ${manpurpose}`, 1))];
}
