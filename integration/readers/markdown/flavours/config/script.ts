import { dirname, resolve } from 'node:path';
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { remember } from '../../../../base/collections.ts';
import { extensionOf, withoutExtension } from '../../../../base/paths.ts';
import type { ReadContext } from '../../../../model/readers.ts';
import type { SourceFile } from '../../../../model/source-file.ts';
import { parseData } from './data.ts';
import { computed } from './literal.ts';
import { ScriptScope } from './scope.ts';

const extensions = ['.js', '.ts', '.mjs', '.mts', '.cjs', '.cts'];
const parser = Parser.extend(tsPlugin());

export function scriptsNamed(stem: string): string[] {
  return extensions.map((extension) => stem + extension);
}

export function isScript(path: string): boolean {
  return extensions.includes(extensionOf(path));
}

/** Tells what a project's JavaScript and TypeScript modules export. None of them is run. */
export class Scripts {
  readonly #context: ReadContext;
  readonly #files: SourceFile[];
  readonly #scopes = new Map<SourceFile, ScriptScope>();

  /** @param files Gets each file that is imported. */
  constructor(context: ReadContext, files: SourceFile[]) {
    this.#context = context;
    this.#files = files;
  }

  /** Throws on a syntax error. */
  exportOf(file: SourceFile, name = 'default'): unknown {
    if (extensionOf(file.path) === '.json') return parseData(file.text, '.json');
    const scope = remember(this.#scopes, file, () => {
      const { body } = parser.parse(file.text, {
        ecmaVersion: 'latest',
        sourceType: 'module',
        locations: true,
      });
      return new ScriptScope(body, {
        import: (from, imported) => this.#import(from, imported, file),
        changed: namesChangedIn(file.text),
      });
    });
    return scope.exported(name);
  }

  #import(specifier: string, name: string, importer: SourceFile): unknown {
    if (!specifier.startsWith('.')) return computed;
    const path = resolve(dirname(importer.path), specifier);
    // TypeScript has `./a.js` stand for `./a.ts`.
    const stem = isScript(path) ? withoutExtension(path) : path;
    const found = [path, ...scriptsNamed(stem), `${stem}.json`, ...scriptsNamed(`${path}/index`)].find(
      (candidate) => this.#context.isFile(candidate),
    );
    const file = found && this.#context.read(found);
    if (!file) return computed;
    if (!this.#files.includes(file)) this.#files.push(file);
    try {
      return this.exportOf(file, name);
    } catch {
      // It may be a theme's JSX or style sheet, which takes nothing from the rest of the config.
      return computed;
    }
  }
}

/** After `pages.push(…)` or `pages[key] = …`, the literal that `pages` began as is not its value. */
function namesChangedIn(script: string): Set<string> {
  const changes = /(?<![\w$.])([\w$]+)(?:\.(?:push|unshift|splice|sort|reverse)\(|\[[^\]\n]*\]\s*=(?![=>]))/g;
  return new Set([...script.matchAll(changes)].flatMap(([, name]) => name ?? []));
}
