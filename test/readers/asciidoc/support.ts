import { toHtml } from 'hast-util-to-html';
import { textOf } from '../../../integration/model/source-file.ts';
import { asciidoc } from '../../../integration/readers/asciidoc/index.ts';
import type { Files } from '../../support/project.ts';
import { readFiles } from '../../support/read.ts';

/** Reads `page.adoc`, and the files that it may include. Nothing is linked, so links have no `href`. */
export async function readPage(source: string, others: Files = {}) {
  const { pages, findings } = await readFiles(
    { 'page.adoc': source, ...others },
    { sources: ['page.adoc'], markups: [asciidoc] },
  );
  const [page] = pages;
  return {
    page,
    findings,
    html: page && toHtml(page.body, { characterReferences: { useNamedReferences: true } }),
    reported: findings.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
    /** Each reference as `file:line:column text`. */
    places: page?.references.map(({ span }) => {
      const { file, line, column } = span.file.locate(span.start);
      return `${file}:${line}:${column} ${textOf(span)}`;
    }),
  };
}

/** Puts files, named from the `modules` folder, into a component. */
export function component(folder: string, descriptor: string, files: Files): Files {
  const inModules = Object.entries(files).map(([name, text]) => [`${folder}/modules/${name}`, text]);
  return { [`${folder}/antora.yml`]: descriptor, ...Object.fromEntries(inModules) };
}
