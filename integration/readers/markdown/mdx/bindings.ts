import type { Declaration, Expression, ImportDeclaration, ModuleDeclaration } from 'acorn';
import type { Excerpt } from '../../../model/excerpt.ts';
import { componentsModule, type MdxImport, shippedComponents } from '../../../model/mdx.ts';
import { canBeCompiled, generatorsNameOf, globalComponents } from './components/origins.ts';

/** What MDX and Astro define in every page. */
const provided = new Set(['props', 'frontmatter', 'file', 'url', 'getHeadings', 'Fragment']);

/** Astro adds code to every page that declares `Content` and needs JavaScript's `Symbol`, so no component can be called so. */
export function compiledName(name: string): string {
  return name === 'Symbol' || name === 'Content' ? `${name}Component` : name;
}

export interface Origin {
  /** What its generator calls it. */
  name: string;
  /** There is a real component, which Astro can run if the tag cannot be read as markup. */
  isImportable: boolean;
}

/** The names that a page's `import` and `export` statements declare. */
export class MdxBindings {
  readonly imports: MdxImport[] = [];
  /** What it imports from docmoor's components that is not among them. */
  readonly unknownComponents: MdxImport[] = [];
  readonly statements: ModuleDeclaration[];
  /** The HTML elements that it replaces with `export const components`. */
  overrides: string[] = [];
  readonly #source: Excerpt;
  readonly #declared = new Set<string>();
  /** By the names that the page imports them under. */
  readonly #origins = new Map<string, Origin>();

  constructor(statements: ModuleDeclaration[], source: Excerpt) {
    this.#source = source;
    this.statements = statements;
    for (const statement of statements) this.#add(statement);
  }

  has(name: string): boolean {
    return this.#declared.has(name) || provided.has(name);
  }

  /** Which of docmoor's or a generator's components a tag stands for, if any. */
  originOf(tag: string): Origin | undefined {
    if (this.#declared.has(tag) || !globalComponents.includes(tag)) return this.#origins.get(tag);
    return { name: tag, isImportable: shippedComponents.includes(tag) };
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
      const module = String(from?.value);
      const name = generatorsNameOf(module, importedName(specifier));
      if (!name) continue;
      const isShipped = shippedComponents.includes(name);
      this.#origins.set(specifier.local.name, { name, isImportable: isShipped || canBeCompiled(module) });
      if (module === componentsModule && specifier.type === 'ImportSpecifier' && !isShipped)
        this.unknownComponents.push({
          specifier: name,
          span: this.#source.spanOf(specifier.start, specifier.end),
        });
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
      if (pattern === 'components') this.overrides = keysOf(init);
    }
  }
}

/** `default` and `*` for those forms. */
export function importedName(specifier: ImportDeclaration['specifiers'][number]): string {
  if (specifier.type !== 'ImportSpecifier')
    return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
  return 'name' in specifier.imported ? specifier.imported.name : JSON.stringify(specifier.imported.value);
}

function keysOf(value: Expression | null | undefined): string[] {
  if (value?.type !== 'ObjectExpression') return [];
  return value.properties.flatMap((property) =>
    'key' in property && 'name' in property.key ? property.key.name : [],
  );
}
