import { dirname } from 'node:path';
import type { Draft, Standing } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { textOf } from '../../../model/source-file.ts';
import type { ModuleContents } from '../module/contents.ts';
import type { DocItem } from '../syntax/documentation.ts';
import type { Token } from '../syntax/tokens.ts';
import { importPathOf } from './import-line.ts';
import { layoutOf } from './layout.ts';
import { standingOf } from './standing.ts';

type Place = Pick<Draft, 'package' | 'standing' | 'importLine' | 'unlisted'>;

/** What the module that is being read is to its package, and the part of its text that its page shows. */
export function placeInPackage(
  contents: ModuleContents,
  context: ReadContext,
): { place: Place; docs: DocItem[] } {
  const { path } = context.file;
  const layout = layoutOf(dirname(path), context);
  const standingAt = (file: string): Standing =>
    standingOf(file, layoutOf(dirname(file), context), context.root);
  const standing = standingAt(path);
  if (standing !== 'auxiliary') {
    const importPath = importPathOf(path, layout);
    const importLine = importPath && `${isForIncluding(contents) ? 'include' : 'import'} ${importPath}`;
    return { place: { package: layout.package, standing, importLine }, docs: contents.docs };
  }
  // An example that includes the package's prelude is not described by the prelude's text.
  const declaring = new Set(publicNamesIn(contents).map(({ file }) => file.path));
  const docs = contents.docs.filter((item) => {
    const from = fileOf(item) ?? path;
    return declaring.has(from) || standingAt(from) === 'auxiliary';
  });
  const unlisted = docs.length === 0 && contents.docs.length > 0 && !hasPublicNames(contents);
  return { place: { package: layout.package, standing, unlisted }, docs };
}

/** A prelude holds only imports, which `import` would not pass on. Its text says to include it. */
function isForIncluding(contents: ModuleContents): boolean {
  const saysSo = contents.docs.some(
    (item) => item.is === 'comment' && /\binclude\b/i.test(textOf(item.token)),
  );
  return saysSo && !hasPublicNames(contents) && contents.imports.some(({ implicit }) => !implicit);
}

function hasPublicNames(contents: ModuleContents): boolean {
  return contents.exports.length > 0 || publicNamesIn(contents).length > 0;
}

function publicNamesIn({ declarations }: ModuleContents): Token[] {
  return declarations.flatMap(({ declaration: { name } }) => (name.exported ? name.token : []));
}

function fileOf(item: DocItem): string | undefined {
  if (item.is === 'comment') return item.token.file.path;
  return item.is === 'example' ? item.colon.file.path : undefined;
}
