import type { AbstractBlock, Section } from '@asciidoctor/core';
import type { Element, ElementContent } from 'hast';
import { admonition, type Child, element, ownLabel, type Tone } from '../../../model/tree.ts';
import { fold } from '../../../model/widgets.ts';
import { lineOf } from '../parse/transcript.ts';
import { includedCode } from '../spring/include-code.ts';
import type { Builder, Handler } from './builder.ts';
import { formula, isMermaid, listing, mermaid } from './listings.ts';
import { descriptionList, list } from './lists.ts';
import { figure, recording } from './media.ts';
import { reportUnknownStyle } from './styles.ts';
import { table } from './tables.ts';
import { tabbed, tabListOf } from './tabs.ts';

/** The handler of an extension that docmoor stands in for, or else that of the block's kind. */
export async function convertBlock(block: AbstractBlock, builder: Builder): Promise<ElementContent[]> {
  if (tabListOf(block)) return captioned(tabbed)(block, builder);
  if (isMermaid(block)) return captioned(mermaid)(block, builder);
  await reportUnknownStyle(block, builder.parsed);
  const handler = blockHandlers.get(block.context);
  return handler ? handler(block, builder) : builder.children(block);
}

/** Keyed by Asciidoctor's name for each kind of block. Any other kind shows just its children. */
const blockHandlers = new Map<string, Handler>([
  ['section', section],
  ['floating_title', async (block, builder) => [heading(block, builder)]],
  ['paragraph', captioned(async (block, builder) => [element('p', {}, await builder.text(block))])],
  ['open', captioned((block, builder) => builder.content(block))],
  ['pass', (block, builder) => builder.text(block)],
  ['thematic_break', async () => [element('hr')]],
  ['admonition', admonitionBlock],
  ['example', example],
  ['sidebar', (block, builder) => box('aside', 'sidebar', block, builder)],
  ['quote', captioned(quotation)],
  ['verse', captioned(quotation)],
  ['listing', captioned(listing)],
  ['literal', captioned(listing)],
  ['include-code', captioned(includedCode)],
  ['stem', captioned(formula)],
  ['ulist', captioned(list)],
  ['olist', captioned(list)],
  ['colist', captioned(list)],
  ['dlist', captioned(descriptionList)],
  ['table', table],
  ['image', figure],
  ['video', captioned(recording)],
  ['audio', captioned(recording)],
]);

function captioned(handler: Handler): Handler {
  return async (block, builder) => [...builder.caption(block), ...(await handler(block, builder))];
}

async function section(block: AbstractBlock, builder: Builder): Promise<ElementContent[]> {
  return [heading(block, builder, numberOf(block as Section)), ...(await builder.children(block))];
}

function heading(block: AbstractBlock, builder: Builder, number = ''): Element {
  // The page's title is the only `h1`, so a book's parts push its chapters down a level.
  const depth = block.level + (block.document.isMultipart() ? 2 : 1);
  const title = builder.inlines.fromHtml(number + (block.title ?? ''), lineOf(block));
  return element(`h${Math.min(Math.max(depth, 2), 6)}`, {}, title);
}

function numberOf(block: Section): string {
  if (block.caption) return block.caption;
  const deepest = Number(block.document.attributes.sectnumlevels ?? 3);
  return block.numbered && block.level <= deepest ? `${block.sectnum()} ` : '';
}

const tones = new Map<string, Tone>([
  ['tip', 'tip'],
  ['important', 'important'],
  ['warning', 'warning'],
  ['caution', 'warning'],
]);

async function admonitionBlock(block: AbstractBlock, builder: Builder): Promise<ElementContent[]> {
  const { name, textlabel } = block.attributes;
  const isUsual = textlabel?.toLowerCase() === name;
  const label = isUsual ? [ownLabel(textlabel)] : builder.inlines.titleOf(block, textlabel ?? name);
  const title = block.hasTitle()
    ? [...label, ': ', ...builder.inlines.titleOf(block, block.title ?? '')]
    : label;
  return [admonition(tones.get(name) ?? 'note', title, await builder.content(block))];
}

async function example(block: AbstractBlock, builder: Builder): Promise<ElementContent[]> {
  if (!block.hasOption('collapsible')) return box('div', 'example', block, builder);
  const title = block.title ? builder.inlines.titleOf(block, block.title) : [ownLabel('Details')];
  return [fold(title, await builder.content(block), { open: block.hasOption('open') })];
}

async function box(
  tagName: string,
  className: string,
  block: AbstractBlock,
  builder: Builder,
): Promise<Element[]> {
  const children = [...builder.caption(block), ...(await builder.content(block))];
  return [element(tagName, { className: [className] }, children)];
}

async function quotation(block: AbstractBlock, builder: Builder): Promise<ElementContent[]> {
  const [author, work] = ['attribution', 'citetitle'].map((name) =>
    builder.inlines.titleOf(block, block.attributes[name] ?? ''),
  );
  const credit: Child[] = author ?? [];
  if (work?.length) credit.push(credit.length > 0 ? ', ' : '', element('cite', {}, work));

  const children = block.context === 'verse' ? [await verse(block, builder)] : await builder.content(block);
  if (credit.length > 0) children.push(element('p', { className: ['attribution'] }, ['— ', ...credit]));
  return [element('blockquote', {}, children)];
}

async function verse(block: AbstractBlock, builder: Builder): Promise<Element> {
  const html = (await block.content()).replace(/^ +/gm, (indent) => '\u00a0'.repeat(indent.length));
  const lines = builder.inlines.fromHtml(html.replace(/(?:<br>)?\n/g, '<br>\n'), lineOf(block));
  return element('div', { className: ['line-block'] }, lines);
}
