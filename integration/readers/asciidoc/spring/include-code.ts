import { posix } from 'node:path';
import { type AbstractBlock, Block } from '@asciidoctor/core';
import type { Element } from 'hast';
import { type Span, textOf } from '../../../model/source-file.ts';
import { element } from '../../../model/tree.ts';
import { tabs } from '../../../model/widgets.ts';
import type { Parsed } from '../parse/document.ts';
import { reportSelection, select } from '../parse/selection.ts';
import { lineOf } from '../parse/transcript.ts';
import { isMiss } from '../resources.ts';
import type { Builder } from '../tree/builder.ts';
import { listing } from '../tree/listings.ts';
import { groupOf } from '../tree/tabs.ts';

/** An attribute such as `include-java` names the folder of each. */
const languages = [
  { title: 'Java', language: 'java', extension: '.java' },
  { title: 'Kotlin', language: 'kotlin', extension: '.kt' },
  { title: 'Groovy', language: 'groovy', extension: '.groovy' },
  { title: 'Xml', language: 'xml', extension: '.xml' },
];

/** `include-code::Pot[]` shows the file of that name in each language that has one, in tabs if there are several. */
export async function includedCode(block: AbstractBlock, builder: Builder): Promise<Element[]> {
  const { context, resources, transcript } = builder.parsed;
  const span = transcript.startOf(lineOf(block));
  const stem = stemOf(block);
  const alternatives: { title: string; label: string[]; children: Element[] }[] = [];
  for (const { title, language, extension } of languages) {
    const folder = block.document.attributes[`include-${language}`];
    const found = folder ? resources.include(`${folder}/${stem}${extension}`, span.file.path) : undefined;
    if (!found || isMiss(found) || !context.isFile(found.path)) continue;
    const source = codeIn(found.path, block, span, builder.parsed);
    const attributes = { style: 'source', language };
    const code = new Block(block, 'listing', { source, attributes, subs: ['specialcharacters', 'callouts'] });
    code.style = 'source';
    alternatives.push({ title, label: [title], children: await listing(code, builder) });
  }
  if (alternatives.length > 1) return [tabs(alternatives, { span, group: groupOf(block, alternatives) })];
  if (alternatives[0]) return alternatives[0].children;
  context.report({
    code: 'missing-include',
    message: `There is no code named ${stem} to include.`,
    hint: "It is sought in the folders that attributes such as `include-java` name. The section's id is part of its path.",
    span,
  });
  return [element('p', {}, [element('code', {}, [block.attributes.target])])];
}

/** In the section `tea.green-leaf`, `Pot` is `tea/greenleaf/Pot`. With `./Pot`, the page's folder comes first. */
function stemOf(block: AbstractBlock): string {
  const { document, attributes } = block;
  let section = block;
  while (section !== document && section.context !== 'section') section = section.parent as AbstractBlock;
  const page = attributes.target.startsWith('./') ? document.attributes['page-relative-src-path'] : undefined;
  const folder = posix.join(posix.dirname(page ?? ''), section.id?.replaceAll('.', '/') ?? '');
  return posix.join(folder.replaceAll('-', ''), attributes.target);
}

function codeIn(path: string, { attributes }: AbstractBlock, from: Span, { context }: Parsed): string[] {
  const file = context.include(path, { from, chain: [] });
  if (!file) return [];
  const selection = select(file, attributes);
  reportSelection(selection, from, attributes.target, context);
  const lines = selection.lines.map(textOf);
  return attributes.indent === undefined ? lines : dedented(lines);
}

function dedented(lines: string[]): string[] {
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((line) => line.slice(shared));
}
