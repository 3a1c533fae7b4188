import type { Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import type { Markup } from '../../../integration/model/readers.ts';
import { signatureText, withMembers } from '../../../integration/model/symbol.ts';
import { element, root } from '../../../integration/model/tree.ts';
import type { SourceOptions } from '../../../integration/options/options.ts';
import { nim } from '../../../integration/readers/nim/index.ts';
import type { Files } from '../../support/project.ts';
import { readFiles } from '../../support/read.ts';

/** Shows each comment exactly as the reader hands it over. */
export const verbatim: Markup = {
  name: 'nim',
  extensions: ['.rst'],
  read: () => ({ kind: 'guide', body: root() }),
  readComments: (comments) => comments.map(({ text }) => root([element('p', {}, [text])])),
};

/** The text of each comment, example and label in a tree. */
export function blocks(tree: Root) {
  return tree.children.map((node) => plainText(node));
}

/** Reads `code` as the module at `source.path`, among other files. */
export async function readModule(code: string, others: Files = {}, source: Partial<SourceOptions> = {}) {
  const { path = 'main.nim' } = source;
  const options = { sources: [{ ...source, path }], languages: [nim], markups: [verbatim] };
  const { pages, findings } = await readFiles({ ...others, [path]: code }, options);
  const [page] = pages;
  if (!page) throw new Error(findings[0]?.message);
  const symbol = (name: string) => {
    const found = withMembers(page.symbols).find((each) => each.anchor === name || each.name === name);
    if (!found) throw new Error(`no symbol ${name}`);
    return found;
  };
  return {
    page,
    symbol,
    anchors: withMembers(page.symbols).map(({ anchor }) => anchor),
    docs: (name: string) => blocks(symbol(name).docs),
    signature: (name: string) => signatureText(symbol(name)),
    reported: findings.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
  };
}

export function lines(...text: string[]) {
  return `${text.join('\n')}\n`;
}
