import type { Declaration, Expression, ModuleDeclaration } from 'acorn';
import type { Excerpt } from '../../../model/excerpt.ts';
import { componentsModule, type MdxImport, type MdxProgram, shippedComponents } from '../../../model/mdx.ts';

/** What MDX and Astro define in every page. */
const provided = new Set(['props', 'frontmatter', 'file', 'url', 'getHeadings', 'Fragment']);

/** Astro adds code to every page that needs JavaScript's own `Symbol`, so a component cannot be called so. */
export function compiledName(name: string): string {
  return name === 'Symbol' ? 'SymbolComponent' : name;
}

/** The names that a page's `import` and `export` statements declare. */
export class MdxBindings {
  readonly imports: MdxImport[] = [];
  /** What it imports from docmoor's components that is not among them. */
  readonly unknownComponents: MdxImport[] = [];
  readonly #source: Excerpt;
  readonly #statements: string[];
  readonly #declared = new Set<string>();
  /** docmoor's components, by the names that the page imports them under. */
  readonly #shipped = new Map<string, string>();
  readonly #implied = new Set<string>();
  #overrides: string[] = [];

  constructor(statements: ModuleDeclaration[], source: Excerpt) {
    this.#source = source;
    this.#statements = statements.map((statement) => codeOf(statement, source.text));
    for (const statement of statements) this.#add(statement);
  }

  has(name: string): boolean {
    return this.#declared.has(name) || provided.has(name);
  }

  /** Which of docmoor's components a tag stands for, if any. Using one is as good as importing it. */
  use(tag: string): string | undefined {
    if (this.#declared.has(tag) || !shippedComponents.includes(tag)) return this.#shipped.get(tag);
    this.#implied.add(tag);
    return tag;
  }

  program(): MdxProgram {
    const implied = [...this.#implied].map(
      (name) => `import { ${name} as ${compiledName(name)} } from '${componentsModule}';`,
    );
    return {
      statements: [...implied, ...this.#statements],
      imports: this.imports,
      overrides: this.#overrides,
    };
  }

  #add(statement: ModuleDeclaration): void {
    const from = 'source' in statement ? statement.source : undefined;
    if (from)
      this.imports.push({
        specifier: String(from.value),
        span: this.#source.spanOf(from.start + 1, from.end - 1),
      });
    if (statement.type === 'ExportNamedDeclaration' && statement.declaration)
      this.#declare(statement.declaration);
    if (statement.type !== 'ImportDeclaration') return;
    for (const specifier of statement.specifiers) {
      this.#declared.add(specifier.local.name);
      if (from?.value === componentsModule && 'imported' in specifier && 'name' in specifier.imported) {
        const { name } = specifier.imported;
        if (shippedComponents.includes(name)) this.#shipped.set(specifier.local.name, name);
        else
          this.unknownComponents.push({
            specifier: name,
            span: this.#source.spanOf(specifier.start, specifier.end),
          });
      }
    }
  }

  #declare(declaration: Declaration): void {
    if (declaration.type !== 'VariableDeclaration') {
      this.#declared.add(declaration.id.name);
      return;
    }
    for (const { id, init } of declaration.declarations) {
      // In `{ a: b }`, `a` is counted as declared too. If the page uses it, the build reports that.
      const pattern = this.#source.text.slice(id.start, id.end);
      for (const name of pattern.match(/[\p{ID_Continue}$]+/gu) ?? []) this.#declared.add(name);
      if (pattern === 'components') this.#overrides = keysOf(init);
    }
  }
}

/** A statement's code, in which an import is renamed if `compiledName` asks for that. */
function codeOf(statement: ModuleDeclaration, text: string): string {
  const specifiers = statement.type === 'ImportDeclaration' ? statement.specifiers : [];
  const specifier = specifiers.find(({ local }) => local.name !== compiledName(local.name));
  if (!specifier) return text.slice(statement.start, statement.end);
  const { local, start, type } = specifier;
  const isShorthand = type === 'ImportSpecifier' && start === local.start;
  const renamed = `${isShorthand ? `${local.name} as ` : ''}${compiledName(local.name)}`;
  return text.slice(statement.start, local.start) + renamed + text.slice(local.end, statement.end);
}

function keysOf(value: Expression | null | undefined): string[] {
  if (value?.type !== 'ObjectExpression') return [];
  return value.properties.flatMap((property) =>
    'key' in property && 'name' in property.key ? property.key.name : [],
  );
}
