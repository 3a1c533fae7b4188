import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';
import { isLibrary, libraryFolders } from '../package/library.ts';
import { nimbleFilesIn } from '../package/nimble.ts';

/** What the configuration files in a folder, and in those above it, tell the compiler. */
interface Configuration {
  /** Nearest first. */
  paths: string[];
  /** The folder with `system.nim`, if the project is the standard library or is told where that is. */
  library: string | undefined;
  /** The packages that a `.nimble` file requires, in lower case. */
  dependencies: string[];
}

/** `--path:"src"`, `path = src`, `-p:src`, `switch("path", thisDir() & "/src")`. */
const pathOption = /^[ \t]*(?:switch[ (]+"(?:path|p)"[ \t]*,|-{0,2}(?:path|p)[ \t]*[:=])(.+)/gim;

/** Finds the files that a module's imports and includes name, as the compiler would. */
export class SearchPaths {
  readonly #context: ReadContext;
  readonly #paths: string[];
  readonly #libraryPaths: string[];
  readonly #dependencies: string[];

  constructor(module: string, context: ReadContext) {
    const { source } = context;
    const folder = dirname(module);
    const configuration = configurationOf(folder, context);
    const own = modulePaths(module, context);
    const library = configuration.library ?? source.importPaths.find((path) => isLibrary(path, context));
    this.#context = context;
    this.#libraryPaths = library ? libraryFolders.map((name) => join(library, name)) : [];
    this.#paths = [...new Set([...own, ...configuration.paths, ...source.importPaths])];
    this.#dependencies = configuration.dependencies;
  }

  /** The file that a module's name stands for, when it is written in the file `from`. */
  find(name: string, from: string): string | undefined {
    if (name.startsWith('std/')) return this.#findIn(this.#libraryPaths, name.slice(4));
    if (name.startsWith('pkg/')) return this.#findIn(this.#paths, name.slice(4));
    const beside = this.#findIn([dirname(from)], name);
    if (name.startsWith('.') || isAbsolute(name)) return beside;
    // In a project's own `json.nim`, `import json` means the library's module.
    const other = beside === from ? undefined : beside;
    return other ?? this.#findIn([...this.#paths, ...this.#libraryPaths], name, from) ?? beside;
  }

  /** Where to report a file as missing. Nothing for one of the standard library or of a required package. */
  expectedAt(name: string, from: string): string | undefined {
    const [first = ''] = name.toLowerCase().split('/');
    const isForeign = ['std', 'pkg', 'system', 'prelude', ...this.#dependencies].includes(first);
    return isForeign || name.includes('$') ? undefined : resolve(dirname(from), fileName(name));
  }

  #findIn(folders: string[], name: string, but?: string): string | undefined {
    const file = fileName(name);
    for (const folder of folders) {
      const path = resolve(folder, file);
      if (path !== but && this.#context.isFile(path)) return path;
    }
    return undefined;
  }
}

function fileName(name: string): string {
  return /\.\w+$/.test(name) ? name : `${name}.nim`;
}

function configurationOf(folder: string, outer: ReadContext): Configuration {
  return outer.once(`nim configuration ${folder}`, (context) => {
    const names = context.list(folder);
    // A folder that lists nothing is outside the project.
    const above = names.length > 0 && dirname(folder) !== folder;
    const parent = above ? configurationOf(dirname(folder), context) : undefined;
    const configs = names.filter((name) => name === 'nim.cfg' || name === 'config.nims');
    const nimbleFiles = nimbleFilesIn(folder, context);
    return {
      paths: [
        ...configs.flatMap((name) => pathsIn(join(folder, name), context)),
        ...nimbleFiles.map((nimble) => nimble.package.sourceFolder),
        ...(parent?.paths ?? []),
      ],
      library: names.includes('system.nim') && isLibrary(folder, context) ? folder : parent?.library,
      dependencies: [...nimbleFiles.flatMap(({ requires }) => requires), ...(parent?.dependencies ?? [])],
    };
  });
}

/** The search paths in the configuration files that are named after a module. */
export function modulePaths(module: string, context: Pick<ReadContext, 'read'>): string[] {
  const stem = module.replace(/\.nim$/i, '');
  return ['.nim.cfg', '.nimcfg', '.nims'].flatMap((extension) => pathsIn(stem + extension, context));
}

function pathsIn(configFile: string, context: Pick<ReadContext, 'read'>): string[] {
  const text = context.read(configFile)?.text ?? '';
  return [...text.matchAll(pathOption)].map(([, value = '']) =>
    resolve(dirname(configFile), pathOf(value.replace(/#.*/, ''))),
  );
}

/** Of an expression such as `thisDir() / "src"`, the strings are taken as the parts of a relative path. */
function pathOf(value: string): string {
  const strings = [...value.matchAll(/"([^"]*)"/g)].map(([, text]) => text);
  const isCall = /^\s*\w+\(/.test(value);
  const path = strings.length > 0 || isCall ? strings.join('/') : value.trim();
  return (isCall ? `./${path}` : path).replace(/^\$(?:projectdir|projectpath|config)\b/i, '.');
}
