import type { Root } from 'mdast';
import type { MdxjsEsm } from 'mdast-util-mdx';
import type { Excerpt } from '../../../model/excerpt.ts';
import { componentsModule, type MdxImport, type MdxProgram, shippedComponents } from '../../../model/mdx.ts';
import { rangeOf } from '../positions.ts';

type Statement = NonNullable<NonNullable<MdxjsEsm['data']>['estree']>['body'][number];
type Declaration = NonNullable<Extract<Statement, { type: 'ExportNamedDeclaration' }>['declaration']>;
type Declarator = Extract<Declaration, { type: 'VariableDeclaration' }>['declarations'][number];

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
  readonly #statements: string[] = [];
  readonly #declared = new Set<string>();
  /** docmoor's components, by the names that the page imports them under. */
  readonly #shipped = new Map<string, string>();
  readonly #implied = new Set<string>();
  #overrides: string[] = [];

  constructor(tree: Root, source: Excerpt) {
    this.#source = source;
    for (const node of tree.children) {
      if (node.type !== 'mdxjsEsm') continue;
      this.#statements.push(withoutShadowing(node));
      for (const statement of node.data?.estree?.body ?? []) this.#add(statement);
    }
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

  #add(statement: Statement): void {
    const from = 'source' in statement ? statement.source : undefined;
    const [start, end] = from?.range ?? [0, 2];
    if (from)
      this.imports.push({ specifier: String(from.value), span: this.#source.spanOf(start + 1, end - 1) });
    if (statement.type === 'ExportNamedDeclaration' && statement.declaration)
      this.#declare(statement.declaration);
    if (statement.type !== 'ImportDeclaration') return;
    for (const specifier of statement.specifiers) {
      this.#declared.add(specifier.local.name);
      if (from?.value === componentsModule && 'imported' in specifier && 'name' in specifier.imported) {
        const { name } = specifier.imported;
        const range = specifier.range ?? [0, 0];
        if (shippedComponents.includes(name)) this.#shipped.set(specifier.local.name, name);
        else this.unknownComponents.push({ specifier: name, span: this.#source.spanOf(...range) });
      }
    }
  }

  #declare(declaration: Declaration): void {
    if (declaration.type !== 'VariableDeclaration') {
      this.#declared.add(declaration.id.name);
      return;
    }
    for (const { id, init } of declaration.declarations) {
      // Every word of a pattern counts. One too many only leaves a mistake for the build to find.
      const pattern = this.#source.text.slice(...(id.range ?? [0, 0]));
      for (const name of pattern.match(/[\p{ID_Continue}$]+/gu) ?? []) this.#declared.add(name);
      if (pattern === 'components') this.#overrides = keysOf(init);
    }
  }
}

function withoutShadowing(node: MdxjsEsm): string {
  const specifier = (node.data?.estree?.body ?? [])
    .flatMap((statement) => (statement.type === 'ImportDeclaration' ? statement.specifiers : []))
    .find(({ local }) => local.name !== compiledName(local.name));
  if (!specifier?.range) return node.value;
  // The name ends its specifier. Its own range is wrong in `{ Symbol }`, where one node serves twice.
  const { local, range, type } = specifier;
  const end = range[1] - rangeOf(node)[0];
  const isShorthand = type === 'ImportSpecifier' && range[1] - range[0] === local.name.length;
  const renamed = `${isShorthand ? `${local.name} as ` : ''}${compiledName(local.name)}`;
  return node.value.slice(0, end - local.name.length) + renamed + node.value.slice(end);
}

function keysOf(value: Declarator['init']): string[] {
  if (value?.type !== 'ObjectExpression') return [];
  return value.properties.flatMap((property) =>
    'key' in property && 'name' in property.key ? property.key.name : [],
  );
}
