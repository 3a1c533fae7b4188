import type * as TypeDoc from 'typedoc';
import type { TypeScript as ts } from 'typedoc';
import { messageOf } from '../../base/errors.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { SourceFile } from '../../model/source-file.ts';
import { locatePeer } from '../shared/peers.ts';
import { type Conversion, type Origin, Outline } from './outline.ts';
import { type Compiler, Programs } from './programs.ts';
import { limitTypeSize } from './type-budget.ts';

/** All of the site's TypeScript files, as TypeDoc and the compiler see them. */
export interface Project {
  ts: Compiler;
  typedoc: typeof TypeDoc;
  /** By path. A file that is too deeply nested to parse has none. */
  entries: Map<string, TypeDoc.DocumentationEntryPoint>;
  /** Why TypeDoc gave up on a file, by its path. */
  failures: Map<string, string>;
  outline: Outline;
  files: Map<ts.SourceFile, SourceFile>;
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

/** Reports it and returns nothing if TypeDoc is not installed. */
export async function convertProject(context: ReadContext): Promise<Project | undefined> {
  const typedoc = await loadTypeDoc(context);
  if (!typedoc) return undefined;
  const programs = new Programs(typedoc.TypeScript, context);
  const entries = new Map<string, TypeDoc.DocumentationEntryPoint>();
  for (const { program, paths } of programs.create(context.siblings())) {
    for (const path of paths) {
      const sourceFile = program.getSourceFile(path);
      if (sourceFile) entries.set(path, { displayName: path, program, sourceFile });
    }
  }
  const outline = new Outline(typedoc, programs.files);
  const failures = new Map<string, string>();
  try {
    outline.add(await convert(typedoc, [...entries.values()]));
  } catch {
    // One by one, a file that defeats TypeDoc costs only its own page.
    for (const [path, entry] of entries) {
      await convert(typedoc, [entry]).then(
        (conversion) => outline.add(conversion),
        (error) => failures.set(path, messageOf(error)),
      );
    }
  }
  return { ts: typedoc.TypeScript, typedoc, entries, failures, outline, files: programs.files };
}

async function loadTypeDoc(context: ReadContext): Promise<typeof TypeDoc | undefined> {
  const url = locatePeer('typedoc', context.root);
  try {
    if (url) return await import(/* @vite-ignore */ url);
  } catch (error) {
    // TypeDoc's own peer, the compiler, is missing.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
  }
  context.report({
    code: 'missing-peer',
    message: 'TypeScript files were left out, because TypeDoc is not installed.',
    hint: 'Run `npm install --save-dev typedoc`, or exclude them.',
    span: context.file.span(0),
  });
  return undefined;
}

async function convert(
  typedoc: typeof TypeDoc,
  entries: TypeDoc.DocumentationEntryPoint[],
): Promise<Conversion> {
  const { Application, Converter } = typedoc;
  // What the user names is the project's own, even if it is an installed package.
  const isInstalled = entries.some(({ sourceFile }) => sourceFile.fileName.includes('/node_modules/'));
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
  // It goes before TypeDoc's own listeners, one of which renames a module after its `@module` tag.
  converter.on(Converter.EVENT_CREATE_DECLARATION, noteDeclaration, Number.MAX_SAFE_INTEGER);
  converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, node) => {
    origins.set(reflection, { nodes: node ? [node] : [], checker });
  });
  const modules = converter.convert(entries).children ?? [];
  for (const module of modules) module.name = firstNames.get(module) ?? module.name;
  return { modules, origins };
}
