import { toHtml } from 'hast-util-to-html';
import { textOf } from '../../../integration/model/source-file.ts';
import { markdown, mdx } from '../../../integration/readers/markdown/index.ts';
import { readFiles } from '../../support/read.ts';

/** A tree as HTML, in which a reference shows as `to="kind:target"`, with `?` if it is optional. */
export function htmlOf(tree) {
  const copy = (node) => {
    if (!node.children) return node;
    const { target, optional } = node.data?.reference ?? {};
    const to =
      target && `${target.kind}${optional ? '?' : ''}:${target.url ?? target.name ?? target.fragment}`;
    return { ...node, properties: { ...node.properties, to }, children: node.children.map(copy) };
  };
  return toHtml(copy(tree), { characterReferences: { useNamedReferences: true } })
    .replace(/(?<=>)\n+(?=<)/g, '')
    .trim();
}

export async function read(source, { name = 'page.md', files = {}, options = {} } = {}) {
  const { pages, findings } = await readFiles(
    { [name]: source, ...files },
    { markups: [markdown, mdx], sources: [name], ...options },
  );
  const [page] = pages;
  return {
    page,
    findings,
    html: htmlOf(page.body),
    /** The characters that each reference's span covers. */
    spans: page.references.map(({ span }) => textOf(span)),
    reported: findings.map(({ line, column, code }) => `${line}:${column} ${code}`),
  };
}
