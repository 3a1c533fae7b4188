import type { AnyNode, ExportNamedDeclaration, Identifier, Literal } from 'acorn';
import { isRecord } from './data.ts';
import { computed, isMember, literalOf, type Scope } from './literal.ts';

/** What all the scopes of one module share. */
interface Module {
  import(specifier: string, name: string): unknown;
  /** The names whose values it changes after declaring them. */
  changed: Set<string>;
}

/** The names that a module, or the body of a function, declares and exports. */
export class ScriptScope implements Scope {
  readonly #module: Module;
  readonly #outer: Scope | undefined;
  readonly #declared = new Map<string, AnyNode>();
  readonly #imported = new Map<string, () => unknown>();
  readonly #exports = new Map<string, () => unknown>();
  readonly #values = new Map<AnyNode, unknown>();

  constructor(statements: AnyNode[], module: Module, outer?: Scope) {
    this.#module = module;
    this.#outer = outer;
    for (const statement of statements) this.#note(statement);
  }

  exported(name: string): unknown {
    const own = this.#exports.get(name);
    if (own) return own();
    const whole = this.#exports.get('default')?.();
    return isRecord(whole) && Object.hasOwn(whole, name) ? whole[name] : this.valueNamed(name);
  }

  valueNamed(name: string): unknown {
    const node = this.#declared.get(name);
    if (node) return isFunction(node) || this.#module.changed.has(name) ? computed : this.#valueOf(node);
    return this.#imported.get(name)?.() ?? this.#outer?.valueNamed(name) ?? computed;
  }

  required(specifier: string): unknown {
    return this.#module.import(specifier, 'default');
  }

  resultOf(name: string): unknown {
    const node = this.#declared.get(name);
    if (node) return isFunction(node) ? this.#valueOf(node) : computed;
    return this.#imported.get(name)?.() ?? this.#outer?.resultOf(name) ?? computed;
  }

  #note(node: AnyNode): void {
    switch (node.type) {
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
          this.#imported.set(specifier.local.name, () => this.#module.import(nameOf(node.source), name));
        }
        break;
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations)
          if (id.type === 'Identifier' && init) this.#declared.set(id.name, init);
        break;
      case 'FunctionDeclaration':
        if (node.id) this.#declared.set(node.id.name, node);
        break;
      case 'ExportNamedDeclaration':
        this.#noteExports(node);
        break;
      case 'ExportDefaultDeclaration':
        this.#exports.set('default', () => this.#valueOf(node.declaration));
        break;
      case 'ExpressionStatement': {
        const { expression } = node;
        if (expression.type === 'AssignmentExpression' && isMember(expression.left, 'module.exports'))
          this.#exports.set('default', () => this.#valueOf(expression.right));
      }
    }
  }

  #noteExports(node: ExportNamedDeclaration): void {
    if (node.declaration) this.#note(node.declaration);
    for (const { local, exported } of node.specifiers) {
      const { source } = node;
      this.#exports.set(nameOf(exported), () =>
        source ? this.#module.import(nameOf(source), nameOf(local)) : this.#valueOf(local),
      );
    }
  }

  /** A function stands for what it returns, as a config may be either. */
  #valueOf(node: AnyNode): unknown {
    if (!this.#values.has(node)) {
      // Set first, so that `const a = b, b = a` does not loop for ever.
      this.#values.set(node, computed);
      const named = (node.type === 'Identifier' && this.#declared.get(node.name)) || node;
      this.#values.set(node, isFunction(named) ? this.#returnedBy(named.body) : literalOf(node, this));
    }
    return this.#values.get(node);
  }

  #returnedBy(body: AnyNode): unknown {
    if (body.type !== 'BlockStatement') return literalOf(body, this);
    const last = body.body.at(-1);
    const hasOtherWay = body.body.some(({ type }) => /^(?:If|Switch|Try)Statement$/.test(type));
    if (last?.type !== 'ReturnStatement' || hasOtherWay) return computed;
    return literalOf(last.argument, new ScriptScope(body.body, this.#module, this));
  }
}

function isFunction(node: AnyNode): node is AnyNode & { body: AnyNode } {
  return node.type.includes('Function') && 'body' in node;
}

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}
