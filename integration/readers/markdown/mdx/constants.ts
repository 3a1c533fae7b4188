import { dirname, resolve } from 'node:path';
import { type ModuleDeclaration, parseExpressionAt } from 'acorn';
import type { ReadContext } from '../../../model/readers.ts';
import { computed, literalOf } from '../flavours/config/literal.ts';
import { ScriptScope } from '../flavours/config/scope.ts';

/** The file that an import takes as text, as Vite or webpack has it. */
export function rawFileOf(specifier: string): string | undefined {
  const [, vite, webpack] = /^(\.\.?\/.*)\?raw$|^!*raw-loader!(\.\.?\/.*)/.exec(specifier) ?? [];
  return vite ?? webpack;
}

/** Docusaurus's ways to name a file: `require('./a.png').default` and `useBaseUrl('/a.png')`. */
const fileCall = /^(?:require|useBaseUrl)\((["'])([^"'\\]+)\1\)(?:\.default)?$/;
const imageName = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;

/** What a page's code spells out: literals, the constants that it exports, and files that it imports as text. */
export class Constants {
  readonly #scope: ScriptScope;
  readonly #statements: ModuleDeclaration[];

  constructor(statements: ModuleDeclaration[], context: ReadContext) {
    const readRaw = (specifier: string): unknown => {
      const file = rawFileOf(specifier);
      return (file && context.read(resolve(dirname(context.file.path), file))?.text) ?? computed;
    };
    const fixed = statements.filter((statement) => !mayChange(statement));
    this.#scope = new ScriptScope(fixed, { import: readRaw, changed: new Set() });
    this.#statements = statements;
  }

  /** The path that an expression stands for, if it is one of those calls or the name of an imported image. */
  pathOf(code: string): string | undefined {
    const imported = this.#statements.flatMap((statement) =>
      statement.type === 'ImportDeclaration' && statement.specifiers.some(({ local }) => local.name === code)
        ? String(statement.source.value)
        : [],
    );
    return fileCall.exec(code)?.[2] ?? imported.find((path) => imageName.test(path));
  }

  /** An expression's value, or `computed` if any part of it is. */
  valueOf(code: string): unknown {
    try {
      const value = literalOf(parseExpressionAt(code, 0, { ecmaVersion: 'latest' }), this.#scope);
      return holdsComputed(value) ? computed : value;
    } catch {
      // It has JSX.
      return computed;
    }
  }
}

function mayChange(statement: ModuleDeclaration): boolean {
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
  return declaration?.type === 'VariableDeclaration' && declaration.kind !== 'const';
}

function holdsComputed(value: unknown): boolean {
  return (
    value === computed || (!!value && typeof value === 'object' && Object.values(value).some(holdsComputed))
  );
}
