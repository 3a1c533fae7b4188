import type * as TypeDoc from 'typedoc';
import type { TypeScript as ts } from 'typedoc';
import { messageOf } from '../../base/errors.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { SourceFile } from '../../model/source-file.ts';
import { locatePeer, reportMissingPeer } from '../shared/peers.ts';
import { type Conversion, ItemIndex, type Origin } from './item-index.ts';
import { type Place, placesOf } from './packages/places.ts';
import type { Workspace } from './packages/workspace.ts';
import { type Compiler, Programs } from './programs.ts';
import { limitTypeSize } from './type-budget.ts';

/** All of the site's TypeScript files, as TypeDoc and the compiler see them. */
export interface Compilation {
  ts: Compiler;
  typedoc: typeof TypeDoc;
  /** Keyed by path. A file that is too deeply nested to parse is absent. */
  entryPoints: Map<string, TypeDoc.DocumentationEntryPoint>;
  /** Why TypeDoc gave up on a file, by its path. */
  failures: Map<string, string>;
  itemIndex: ItemIndex;
  files: Map<ts.SourceFile, SourceFile>;
  workspace: Workspace;
  /** By path, for the modules that are in a library. */
  places: Map<string, Place>;
}

const options: TypeDoc.TypeDocOptions = {
  alwaysCreateEntryPointModule: true,
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludePrivate: true,
  logLevel: 'None',
  readme: 'none',
};

/** Converts all files with TypeDoc. If it is not installed, reports that and returns nothing. */
export async function compile(context: ReadContext): Promise<Compilation | undefined> {
  const typedoc = await loadTypeDoc(context);
  if (!typedoc) return undefined;
  const programs = new Programs(typedoc.TypeScript, context);
  const entryPoints = new Map<string, TypeDoc.DocumentationEntryPoint>();
  for (const { program, paths } of programs.create(context.siblings())) {
    for (const path of paths) {
      const sourceFile = program.getSourceFile(path);
      if (sourceFile) entryPoints.set(path, { displayName: path, program, sourceFile });
    }
  }
  const itemIndex = new ItemIndex(typedoc, programs.files);
  const failures = new Map<string, string>();
  try {
    itemIndex.add(await convert(typedoc, [...entryPoints.values()]));
  } catch {
    // Retry file by file, so that one that TypeDoc fails on costs only its own page.
    for (const [path, entryPoint] of entryPoints) {
      await convert(typedoc, [entryPoint]).then(
        (conversion) => itemIndex.add(conversion),
        (error) => failures.set(path, messageOf(error)),
      );
    }
  }
  const { files, workspace } = programs;
  const modules = { ts: typedoc.TypeScript, entryPoints };
  return { ...modules, typedoc, failures, itemIndex, files, workspace, places: placesOf(modules, workspace) };
}

async function loadTypeDoc(context: ReadContext): Promise<typeof TypeDoc | undefined> {
  const url = locatePeer('typedoc', context.root);
  try {
    if (url) return await import(/* @vite-ignore */ url);
  } catch (error) {
    // TypeDoc's own peer, the compiler, is missing.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
  }
  reportMissingPeer('typedoc', 'TypeScript', context);
  return undefined;
}

async function convert(
  typedoc: typeof TypeDoc,
  entryPoints: TypeDoc.DocumentationEntryPoint[],
): Promise<Conversion> {
  const { Application, Converter } = typedoc;
  // Sources inside `node_modules` were asked for by name, so they must not count as external.
  const isInstalled = entryPoints.some(({ sourceFile }) => sourceFile.fileName.includes('/node_modules/'));
  const externalPattern = [isInstalled ? '**/node_modules/typescript/lib/**' : '**/node_modules/**'];
  // With no option readers and no plugins, nothing of the project's is run.
  const { converter } = await Application.bootstrap({ ...options, externalPattern }, []);
  limitTypeSize(converter, typedoc);
  const origins = new Map<TypeDoc.Reflection, Origin>();
  const firstNames = new Map<TypeDoc.Reflection, string>();
  const noteDeclaration = (context: TypeDoc.Context, reflection: TypeDoc.Reflection): void => {
    const nodes = context.getSymbolFromReflection(reflection)?.declarations ?? [];
    origins.set(reflection, { nodes, checker: context.checker });
    firstNames.set(reflection, reflection.name);
  };
  // This must run before TypeDoc's own listeners, which rename a module after its `@module` tag.
  converter.on(Converter.EVENT_CREATE_DECLARATION, noteDeclaration, Number.MAX_SAFE_INTEGER);
  converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, node) => {
    origins.set(reflection, { nodes: node ? [node] : [], checker });
  });
  const modules = converter.convert(entryPoints).children ?? [];
  for (const module of modules) module.name = firstNames.get(module) ?? module.name;
  return { modules, origins };
}
