import { dirname, join, resolve, sep } from 'node:path';
import type { DocumentationEntryPoint, TypeScript as ts } from 'typedoc';
import { groupBy, remember } from '../../base/collections.ts';
import { isWithin, posixRelative } from '../../base/paths.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { SourceFile } from '../../model/source-file.ts';
import type { GraphedFile, ImportGraph, KeptWork } from './conversion/kept-work.ts';
import { Workspace } from './packages/workspace.ts';

export type Compiler = typeof ts;

/** Sets the compiler up so that it sees the project through a reader's context, and nothing else. */
export class Programs {
  /** The project's file behind each of the compiler's. Its own library files have none. */
  readonly files = new Map<ts.SourceFile, SourceFile>();
  /** By the path of each program's `tsconfig.json`. */
  readonly graphs = new Map<string | undefined, ImportGraph>();
  readonly workspace: Workspace;
  readonly #ts: Compiler;
  readonly #context: ReadContext;
  readonly #kept: KeptWork;
  readonly #libraryFolder: string;
  /** Programs share their files, so that a declaration is the same node in all of them. */
  readonly #parsed = new Map<string, ts.SourceFile | undefined>();
  readonly #configs = new Map<string, string | undefined>();

  constructor(compiler: Compiler, context: ReadContext, kept: KeptWork) {
    this.#ts = compiler;
    this.#context = context;
    this.#kept = kept;
    this.#libraryFolder = dirname(compiler.getDefaultLibFilePath({}));
    this.workspace = new Workspace(context, (folder) => {
      const configs = ['tsconfig.json', 'tsconfig.build.json'].map((name) => join(folder, name));
      return Object.assign(
        {},
        ...configs.filter((path) => context.isFile(path)).map((path) => this.#configured(path)),
      );
    });
  }

  /** Makes one program for each `tsconfig.json` that is the nearest to some of the paths. */
  entryPoints(paths: readonly string[]): Map<string, DocumentationEntryPoint> {
    const groups = [...groupBy(paths, (path) => this.#configAbove(dirname(path)))].map(([config, roots]) => {
      const options = this.#options(config);
      return { config, roots, options, json: JSON.stringify(options) };
    });
    if (!groups.every(({ config, json }) => this.#kept.hasOptions(config, json)))
      this.#kept.parsed = new Map();
    const entryPoints = new Map<string, DocumentationEntryPoint>();
    for (const { config, roots, options, json } of groups) {
      const imports = new Map<string, string[]>();
      const program = this.#ts.createProgram(roots, options, this.#host(imports));
      const pages = new Map<string, string>();
      for (const path of roots) {
        const sourceFile = program.getSourceFile(path);
        if (!sourceFile) continue;
        entryPoints.set(path, { displayName: path, program, sourceFile });
        pages.set(path, sourceFile.fileName);
      }
      const files = program.getSourceFiles().map((parsed): [string, GraphedFile] => {
        const { fileName } = parsed;
        return [fileName, { parsed, imports: imports.get(fileName) ?? [], isGlobal: this.#isGlobal(parsed) }];
      });
      this.graphs.set(config, { options: json, pages, files: new Map(files) });
    }
    this.#kept.parsed = this.#parsed;
    return entryPoints;
  }

  #isGlobal(file: ts.SourceFile): boolean {
    const {
      isExternalModule,
      isModuleDeclaration,
      isNamespaceExportDeclaration,
      isStringLiteral,
      NodeFlags,
    } = this.#ts;
    const reachesOut = (node: ts.Node): boolean =>
      isNamespaceExportDeclaration(node) ||
      (isModuleDeclaration(node) &&
        (isStringLiteral(node.name) || !!(node.flags & NodeFlags.GlobalAugmentation)));
    return !isExternalModule(file) || file.statements.some(reachesOut);
  }

  #configAbove(folder: string): string | undefined {
    return remember(this.#configs, folder, () => {
      const path = join(folder, 'tsconfig.json');
      if (this.#context.isFile(path)) return path;
      return dirname(folder) === folder ? undefined : this.#configAbove(dirname(folder));
    });
  }

  #options(config: string | undefined): ts.CompilerOptions {
    const { JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget } = this.#ts;
    return {
      target: ScriptTarget.ESNext,
      strict: true,
      ...(config && this.#configured(config)),
      // Nothing is emitted, so imports are resolved in the way that accepts the most spellings.
      module: ModuleKind.ESNext,
      moduleResolution: ModuleResolutionKind.Bundler,
      jsx: JsxEmit.Preserve,
      allowImportingTsExtensions: true,
      allowNonTsExtensions: true,
      noEmit: true,
      // Otherwise the order of an inferred union depends on which modules were converted before it.
      stableTypeOrdering: true,
    };
  }

  /** Reads a `tsconfig.json`, ignoring its errors, such as an `extends` that is not installed. */
  #configured(path: string, followsReferences = true): ts.CompilerOptions {
    const host = { ...this.#fileSystem(), useCaseSensitiveFileNames: true, readDirectory: () => [] };
    const { config = {} } = this.#ts.readConfigFile(path, host.readFile);
    const { options, projectReferences = [] } = this.#ts.parseJsonConfigFileContent(
      config,
      host,
      dirname(path),
    );
    // A configuration with `"files": []` only lists the real ones.
    const [first] = followsReferences && config.files?.length === 0 ? projectReferences : [];
    return first
      ? { ...options, ...this.#configured(this.#ts.resolveProjectReferencePath(first), false) }
      : options;
  }

  #fileSystem(): Pick<ts.CompilerHost, 'fileExists' | 'readFile'> {
    return {
      fileExists: (path) => this.#context.isFile(this.#absolute(path)),
      readFile: (path) => this.#context.read(this.#absolute(path))?.text,
    };
  }

  #absolute(path: string): string {
    return resolve(this.#context.root, path);
  }

  /** It notes in `imports` where the imports of each file lead. */
  #host(imports: Map<string, string[]>): ts.CompilerHost {
    const cache = this.#ts.createModuleResolutionCache(this.#context.root, (path) => path);
    const host: ts.CompilerHost = {
      ...this.#fileSystem(),
      getSourceFile: (path, options) => remember(this.#parsed, path, () => this.#parse(path, options)),
      getDefaultLibFileName: (options) => this.#ts.getDefaultLibFilePath(options),
      getCurrentDirectory: () => this.#context.root,
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      realpath: (path) => this.#context.realPath(this.#absolute(path)),
      writeFile: () => {},
      resolveModuleNameLiterals: (literals, from, _reference, options) => {
        const all = literals.map(({ text }) => {
          const usual = this.#ts.resolveModuleName(text, from, options, host, cache);
          const resolvedModule = this.#inWorkspace(text, usual.resolvedModule);
          return resolvedModule ? { resolvedModule } : usual;
        });
        imports.set(
          from,
          all.map(({ resolvedModule }) => resolvedModule?.resolvedFileName ?? ''),
        );
        return all;
      },
    };
    return host;
  }

  /** An import of one of the project's packages leads to its sources, unless `paths` or an install lead elsewhere. */
  #inWorkspace(
    specifier: string,
    usual: ts.ResolvedModuleFull | undefined,
  ): ts.ResolvedModuleFull | undefined {
    const found = this.workspace.resolve(specifier);
    if (!found || (usual && !this.#isOutputOf(found.owner.folder, usual))) return undefined;
    const extension = /(\.d)?\.\w+$/.exec(found.path)?.[0] ?? '.ts';
    return { resolvedFileName: found.path.replaceAll(sep, '/'), extension };
  }

  #isOutputOf(
    folder: string,
    { resolvedFileName, extension, isExternalLibraryImport }: ts.ResolvedModuleFull,
  ): boolean {
    const path = this.#absolute(resolvedFileName);
    const isOwn = isWithin(folder, path) && !posixRelative(folder, path).includes('node_modules/');
    return isOwn && (!!isExternalLibraryImport || !/^\.[cm]?tsx?$/.test(extension));
  }

  #parse(path: string, options: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const earlier = this.#kept.parsed.get(path);
    if (resolve(dirname(path)) === resolve(this.#libraryFolder))
      return earlier ?? this.#ts.createSourceFile(path, this.#ts.sys.readFile(path) ?? '', options);
    const file = this.#context.read(this.#absolute(path));
    if (!file) return undefined;
    const text = withoutFileTags(file.text);
    // The `type` in a `package.json` decides the format.
    const format = typeof options === 'object' ? options.impliedNodeFormat : undefined;
    const isSame = earlier?.text === text && earlier.impliedNodeFormat === format;
    try {
      const parsed = isSame ? earlier : this.#ts.createSourceFile(path, text, options, true);
      this.files.set(parsed, file);
      return parsed;
    } catch (error) {
      // The stack overflowed. The file's own page says so, and the others are read without it.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }
}

/** TypeDoc would read any file that these tags name. Replacing the `@` disables them and keeps offsets. */
function withoutFileTags(text: string): string {
  return text.replace(/@(?=(?:include|includeCode|document)(?![\w/-]))/g, '_');
}
