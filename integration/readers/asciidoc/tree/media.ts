import type { AbstractBlock } from '@asciidoctor/core';
import type { Element } from 'hast';
import { element } from '../../../model/tree.ts';
import { imageHtml } from '../parse/inline-converter.ts';
import { lineOf } from '../parse/transcript.ts';
import type { Builder } from './builder.ts';
import { attachReference } from './references.ts';

const videoSites = new Map([
  ['youtube', 'https://www.youtube.com/watch?v='],
  ['vimeo', 'https://vimeo.com/'],
]);

export async function figure(block: AbstractBlock, { inlines, parsed }: Builder): Promise<Element[]> {
  const caption = block.hasTitle() ? [element('figcaption', {}, inlines.titleOf(block))] : [];
  const html = imageHtml(block, block.attributes.target, block.alt());
  return [
    element('figure', {}, [...inlines.fromHtml(html, parsed.transcript.headOf(lineOf(block))), ...caption]),
  ];
}

/** Video and audio become links, because a page must make no request to another site. */
export async function recording(block: AbstractBlock, { parsed }: Builder): Promise<Element[]> {
  const { target, poster } = block.attributes;
  const site = videoSites.get(poster);
  const properties = site
    ? { href: site + target }
    : { dataImage: target, dataPrefix: block.document.attributes.imagesdir };
  const link = element('a', properties, [`${site ?? ''}${target}`]);
  attachReference(link, lineOf(block), parsed);
  return [element('p', {}, [link])];
}
