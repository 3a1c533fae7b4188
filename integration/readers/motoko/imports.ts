import { dirname, join, resolve } from 'node:path';
import type { ModuleImport } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import { child, childAt, childrenOf, type Syntax, wordOf } from './syntax.ts';
import type { TypeScope } from './type-scope.ts';

export function isImport(declaration: Syntax): boolean {
  return !!child(declaration, 'ImportE');
}

/** Lists a file's imports, and binds the names that they bring in. */
export function readImports(program: Syntax, scope: TypeScope, context: ReadContext): ModuleImport[] {
  return childrenOf(program)
    .filter(isImport)
    .map((declaration) => {
      const quoted = context.file.text.slice(declaration.start, declaration.end);
      const name = /"([^"]*)"$/.exec(quoted)?.[1] ?? '';
      const pattern = childAt(declaration, 0);
      const alias = wordOf(child(pattern, 'ID')) || name;
      scope.bindModule(alias, alias);
      for (const field of pattern?.name === 'ObjP' ? childrenOf(pattern) : []) {
        if (field.name === 'TypPF') scope.bindType(wordOf(field), { name: wordOf(field), module: alias });
        else scope.bindModule(wordOf(child(child(field, 'VarP'), 'ID')), alias);
      }
      const span = context.file.span(declaration.end - 1 - name.length, declaration.end - 1);
      // In Motoko, no name is visible unless the import spells it out.
      return { name, alias, path: pathOf(name, context), only: [], span };
    });
}

function pathOf(name: string, context: ReadContext): string | undefined {
  const folder = dirname(context.file.path);
  const [, packageName, inPackage = ''] = /^mo:([^/]+)\/?(.*)$/.exec(name) ?? [];
  const base = packageName ? packagesAt(folder, context).get(packageName) : folder;
  if (!base || (!packageName && name.includes(':'))) return undefined;
  const stem = resolve(base, packageName ? inPackage : name);
  return [`${stem}.mo`, join(stem, 'lib.mo')].find((path) => context.isFile(path));
}

/** The source folders of the nearest `mops.toml`'s own package, and of the packages that it gives by path. */
function packagesAt(folder: string, reader: ReadContext): Map<string, string> {
  return reader.once(`mops packages ${folder}`, (context) => {
    const manifest = context.read(join(folder, 'mops.toml'))?.text;
    if (manifest === undefined) {
      const isTop = folder === context.root || dirname(folder) === folder;
      return isTop ? new Map() : packagesAt(dirname(folder), context);
    }
    const local = [...manifest.matchAll(/^"?([\w-]+)"?[ \t]*=[ \t]*"(\.\.?\/[^"\n]*)"/gm)];
    const packages = new Map(local.map(([, name = '', path = '']) => [name, resolve(folder, path, 'src')]));
    const own = /^name[ \t]*=[ \t]*"([^"\n]+)"/m.exec(manifest)?.[1];
    return own ? packages.set(own, join(folder, 'src')) : packages;
  });
}
