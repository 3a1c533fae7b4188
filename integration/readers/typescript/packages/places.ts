import { resolve } from 'node:path';
import type { TypeScript as ts } from 'typedoc';
import { posixRelative } from '../../../base/paths.ts';
import type { Draft, Package, Standing } from '../../../model/page.ts';
import type { Compilation } from '../compilation.ts';
import { aliased } from '../targets.ts';
import type { NpmPackage } from './npm-package.ts';
import type { Workspace } from './workspace.ts';

/** What a module is to its package. Only an entry point has a title, which is what users import. */
export type Place = Pick<Draft, 'package' | 'standing' | 'importLine' | 'title'>;

type Modules = Pick<Compilation, 'ts' | 'entryPoints'>;

const besidePackage =
  /(^|\/)(tests?|__\w+__|bench(marks?)?|examples?|scripts)\/|\.(test|spec|bench|config|stories)\./;

/** The place of each module that is in a library, by its path. */
export function placesOf(modules: Modules, workspace: Workspace): Map<string, Place> {
  const owned = [...modules.entryPoints.keys()].flatMap((path) => {
    const owner = workspace.packageOf(path);
    return owner?.isLibrary ? { path, owner, entry: owner.subpathOf(path) } : [];
  });
  const entries = owned.filter(({ entry }) => entry);
  const offered = filesOfferedBy(
    entries.map(({ path }) => path),
    modules,
  );
  // If none of a package's entry points is among the sources, nothing tells what it keeps to itself.
  const known = new Set(entries.map(({ owner }) => owner));

  return new Map(
    owned.map(({ path, owner, entry }): [string, Place] => {
      const place = { package: describe(owner) };
      if (!entry) {
        const isPublic = offered.has(path) || !known.has(owner);
        return [path, { ...place, standing: isPublic ? 'public' : hiddenStanding(path, owner) }];
      }
      const specifier = owner.name + entry.subpath.slice(1);
      const importLine = importLineOf(specifier, path, modules);
      if (!entry.isNamed) return [path, { ...place, importLine }];
      return [
        path,
        { ...place, importLine, title: specifier, standing: entry.subpath === '.' ? 'main' : 'entry' },
      ];
    }),
  );
}

function describe({ name, folder, manifest }: NpmPackage): Package {
  const { version, description } = manifest;
  const isPublished = !manifest.private && /^[\w@][\w@/.-]*$/.test(name);
  return {
    name,
    folder,
    sourceFolder: folder,
    version,
    description,
    installLine: isPublished ? `npm install ${name}` : undefined,
  };
}

function hiddenStanding(path: string, { folder }: NpmPackage): Standing {
  return besidePackage.test(posixRelative(folder, path)) ? 'auxiliary' : 'internal';
}

/** The files that declare what the entry points export. A symbol is documented there, so those pages are public too. */
function filesOfferedBy(entries: string[], { ts, entryPoints }: Modules): Set<string> {
  const files = new Set<string>();
  const seen = new Set<ts.Symbol>();
  const visit = (symbol: ts.Symbol | undefined, checker: ts.TypeChecker): void => {
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    for (const node of symbol.declarations ?? []) files.add(resolve(node.getSourceFile().fileName));
    if (symbol.flags & ts.SymbolFlags.Module)
      for (const member of checker.getExportsOfModule(symbol)) visit(aliased(member, checker, ts), checker);
  };
  for (const { program, sourceFile } of entries.flatMap((path) => entryPoints.get(path) ?? [])) {
    const checker = program.getTypeChecker();
    visit(checker.getSymbolAtLocation(sourceFile), checker);
  }
  return files;
}

function importLineOf(specifier: string, path: string, { entryPoints }: Modules): string | undefined {
  const entryPoint = entryPoints.get(path);
  const checker = entryPoint?.program.getTypeChecker();
  const module = entryPoint && checker?.getSymbolAtLocation(entryPoint.sourceFile);
  if (!module) return undefined;
  const name = specifier
    .replace(/^.*\/|\.\w+$/g, '')
    .replace(/\W+(\w?)/g, (_, letter) => letter.toUpperCase())
    .replace(/^\d/, '_$&');
  const hasDefault = checker?.tryGetMemberInModuleExports('default', module);
  return `import ${hasDefault ? name : `* as ${name}`} from '${specifier}';`;
}
