import { extname } from 'node:path';
import type { Root } from 'hast';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { Draft } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { root } from '../../../model/tree.ts';
import { blockGrammar } from './blocks/grammar.ts';
import { BlockParser } from './blocks/parser.ts';
import { dialectNamed, dialectOfFile } from './dialect.ts';
import { Document } from './document.ts';
import { Passage } from './passage.ts';

export async function readManual(text: Excerpt, context: ReadContext): Promise<Draft> {
  const dialect = dialectOfFile(extname(text.file.path).toLowerCase(), context.source.doctype);
  const document = new Document('manual', dialect, context);
  const body = readBlocks(text, document);
  await document.finish([body]);
  return { kind: 'guide', title: document.outline.title, body };
}

export async function readComments(
  comments: Excerpt[],
  context: ReadContext,
  dialect?: string,
): Promise<Root[]> {
  const document = new Document('module', dialectNamed(dialect ?? context.source.doctype), context);
  const trees = comments.map((comment) => readBlocks(comment, document));
  await document.finish(trees);
  return trees;
}

function readBlocks(text: Excerpt, document: Document): Root {
  return root(new BlockParser(blockGrammar, document, new Passage(text)).readAll());
}
