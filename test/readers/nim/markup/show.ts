import type { Element, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Page } from '../../../../integration/model/page.ts';
import type { Reference } from '../../../../integration/model/reference.ts';
import { textOf } from '../../../../integration/model/source-file.ts';
import { withMembers } from '../../../../integration/model/symbol.ts';
import { nim } from '../../../../integration/readers/nim/index.ts';
import { nimMarkup } from '../../../../integration/readers/nim/markup/index.ts';
import { readFiles } from '../../../support/read.ts';

/** Reads the first of the files as a page. */
export async function readPage(files: Record<string, string>, options = {}) {
  const [path] = Object.keys(files);
  const sources = [{ path, ...options }];
  const { pages, findings } = await readFiles(files, { sources, languages: [nim], markups: [nimMarkup] });
  return { page: pages[0], findings };
}

export function treesOf(page: Page) {
  return [page.body, ...withMembers(page.symbols).map(({ docs }) => docs)];
}

/** The page before it is linked, one block to a line, with its annotations as attributes. */
export function show(page: Page) {
  const imports = page.importedDocs.map(({ span }) => `<!-- importdoc ${textOf(span)} -->`);
  const blocks = treesOf(page).flatMap((tree: Root) => tree.children.map((node) => toHtml(annotate(node))));
  return [...imports, ...blocks].join('\n').replaceAll('&#x3C;', '&lt;').replaceAll('&#x60;', '`');
}

function annotate<Node>(node: Node): Node {
  const { type, properties, data, children } = node as Element;
  if (type !== 'element') return node;
  const { reference, anchor, code } = data ?? {};
  const { example, ...listing } = code ?? {};
  const shown = {
    ...properties,
    ...(reference && attributesOf(reference)),
    names: anchor?.names?.join('|') || undefined,
    term: anchor?.term ? '' : undefined,
    ...listing,
    ...(example && {
      test: example.command ?? '',
      status: example.status,
      runs: JSON.stringify(example.code.text).slice(1, -1),
    }),
  };
  return { ...node, properties: shown, children: children.map(annotate) };
}

function attributesOf({ target, optional }: Reference) {
  if (target.kind === 'url') return { url: target.url };
  return target.kind === 'name' ? { [optional ? 'maybe' : 'ref']: target.name } : {};
}
