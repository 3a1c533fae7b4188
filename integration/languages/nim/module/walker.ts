import { append } from '../../../model/collections.ts';
import { limits } from '../../../model/limits.ts';
import type { Doctype, ReadContext } from '../../../model/readers.ts';
import type { SourceFile, Span } from '../../../model/source-file.ts';
import { type Binding, type Pragma, readBinding, readPragma, readPragmas } from '../syntax/bindings.ts';
import type { Declaration, Routine } from '../syntax/declarations.ts';
import { commentItem, type DocItem, readExample } from '../syntax/documentation.ts';
import { readExportedNames, readModuleNames } from '../syntax/imports.ts';
import { statements, whenClauses } from '../syntax/layout.ts';
import { tokenize } from '../syntax/lexer.ts';
import { readRoutine } from '../syntax/routines.ts';
import { readSection } from '../syntax/sections.ts';
import {
  find,
  ignore,
  isDoc,
  keyOf,
  type Report,
  routineKeywords,
  spanOf,
  stringValue,
  syntaxError,
  type Token,
  type Tokens,
} from '../syntax/tokens.ts';
import { type BranchPath, describePaths, isTaken, liveBranches } from './branches.ts';
import { splitMultisync } from './multisync.ts';
import type { Outline } from './outline.ts';
import { SearchPaths } from './search-paths.ts';
import { type Call, readCall, TemplateExpander } from './templates.ts';
import { evaluate, type Facts, type Truth, underNimDoc } from './truth.ts';

/** Where in a module a statement stands. */
interface Scope {
  path: BranchPath;
  pragmas: readonly Pragma[];
  /** The files being included, outermost first. */
  includes: readonly SourceFile[];
  /** The templates being expanded, outermost first. */
  templates: readonly Routine[];
  /** Inside a template or an unknown macro, where code need not be Nim and comments are not the module's. */
  generated: boolean;
  depth: number;
}

const doctypes: readonly Doctype[] = ['Markdown', 'RST', 'RstMarkdown'];

export function outlineOf(file: SourceFile, context: ReadContext): Outline {
  return new Walker(context).run(file);
}

/** Follows a module's top-level statements into every block whose declarations are top-level too. */
class Walker {
  readonly #outline: Outline = { docs: [], declarations: [], imports: [], exports: [] };
  /** Every name that is declared so far, with its truth if it is a constant that has one. */
  readonly #known = new Map<string, Truth>();
  readonly #facts: Facts = underNimDoc(this.#known);
  readonly #context: ReadContext;
  readonly #report: Report;
  readonly #searchPaths: SearchPaths;
  readonly #expander = new TemplateExpander();
  readonly #templates = new Map<string, Routine[]>();
  readonly #using = new Map<string, Binding>();
  /** For each `{.push.}` in force, the deprecation that it or an earlier one holds. */
  readonly #pushed: (Pragma | undefined)[] = [];
  #label = '';

  constructor(context: ReadContext) {
    this.#context = context;
    this.#report = (problem) => context.report(problem);
    this.#searchPaths = new SearchPaths(context);
  }

  run(file: SourceFile): Outline {
    const scope = { path: [], pragmas: [], includes: [], templates: [], generated: false, depth: 0 };
    this.#block(tokenize(file, this.#report), scope);
    const path = this.#searchPaths.find('std/system', file.path);
    if (path !== file.path) {
      this.#outline.imports.push({
        name: 'system',
        alias: 'system',
        path,
        implicit: true,
        span: file.span(0),
      });
    }
    return this.#outline;
  }

  #block(tokens: Tokens, outer: Scope): void {
    const [first] = tokens;
    if (first && outer.depth > limits.nesting) {
      this.#refuse(first, `Blocks are nested more than ${limits.nesting} deep, so this one was not read.`);
      return;
    }
    const scope = { ...outer, depth: outer.depth + 1 };
    const list = statements(tokens);
    list.forEach((statement, index) => {
      if (statement[0]?.text === 'when') this.#when(list, index, scope);
      else this.#statement(statement, scope);
    });
  }

  #statement(statement: Tokens, scope: Scope): void {
    const first = statement[0] as Token;
    const report = scope.generated ? ignore : this.#report;
    const example = readExample(statement);
    if (example || isDoc(first)) this.#document(example ?? commentItem(first), scope);
    else if (routineKeywords.has(first.text)) this.#routine(readRoutine(statement, report), scope);
    else if (first.kind === 'keyword') this.#keywordStatement(statement, scope, report);
    else if (first.text === '{.') this.#pragmas(statement, scope);
    else this.#call(readCall(statement), scope);
  }

  #keywordStatement(statement: Tokens, scope: Scope, report: Report): void {
    switch (statement[0]?.text) {
      case 'type':
      case 'const':
      case 'let':
      case 'var':
        for (const declaration of readSection(statement, report)) this.#declare(declaration, scope);
        break;
      case 'using':
        for (const binding of statements(statement.slice(1)).map(readBinding)) {
          for (const { token } of binding.names) this.#using.set(keyOf(token), binding);
        }
        break;
      case 'import':
      case 'from':
        this.#import(statement);
        break;
      case 'export':
        for (const name of readExportedNames(statement))
          this.#outline.exports.push({ ...name, path: scope.path });
        break;
      case 'include':
        for (const { name, span } of readModuleNames(statement)) this.#include(name, span, scope);
        break;
      case 'static':
        this.#block(statement.slice(2), { ...scope, generated: true });
    }
  }

  #when(list: Tokens[], index: number, scope: Scope): void {
    const statement = list[index] ?? [];
    if (!scope.generated && find(statement, ':') === statement.length) {
      this.#report(
        syntaxError(statement[0] as Token, 'This when has no block.', 'End its condition with a colon.'),
      );
    }
    const clauses = whenClauses(list, index).map((clause) => ({ clause }));
    for (const { clause, branch } of liveBranches(clauses, this.#facts)) {
      this.#block(clause.body, branch ? { ...scope, path: [...scope.path, branch] } : scope);
    }
  }

  /** Text that `nim doc` would not have reached is shown under its condition, unless an include brought it. */
  #document(item: DocItem, { generated, includes, path }: Scope): void {
    const isAside = isTaken(path) === false;
    if (generated || (isAside && includes.length > 0)) return;
    const label = isAside ? describePaths([path]).join(', ') : '';
    if (label !== this.#label) this.#outline.docs.push({ is: 'label', text: label });
    this.#label = label;
    this.#outline.docs.push(item);
  }

  #routine(routine: Routine | undefined, scope: Scope): void {
    if (!routine) return;
    if (routine.kind === 'template') append(this.#templates, keyOf(routine.name.token), routine);
    for (const variant of splitMultisync(routine)) this.#declare(variant, scope);
  }

  #declare(declaration: Declaration, { path, pragmas: given }: Scope): void {
    const key = keyOf(declaration.name.token);
    const pushed = this.#pushed.at(-1);
    const pragmas = pushed ? [...given, pushed] : given;
    const using = declaration.is === 'routine' ? this.#usedBy(declaration) : undefined;
    this.#outline.declarations.push({ declaration, key, path, pragmas, using });
    if (isTaken(path) === false) return;
    const mayBeTruth =
      declaration.is === 'value' && declaration.kind === 'const' && declaration.value[0]?.kind !== 'number';
    this.#known.set(key, mayBeTruth ? evaluate(declaration.value, this.#facts) : undefined);
  }

  #usedBy({ parameters, kind }: Routine): Map<string, Binding> | undefined {
    if (this.#using.size === 0 || kind === 'template' || kind === 'macro') return undefined;
    const keys = parameters.flatMap(({ names }) => names.map(({ token }) => keyOf(token)));
    return new Map(
      keys.flatMap((key) => (this.#using.has(key) ? [[key, this.#using.get(key) as Binding]] : [])),
    );
  }

  #import(statement: Tokens): void {
    for (const module of readModuleNames(statement)) {
      const path = this.#searchPaths.find(module.name, module.span.file.path);
      this.#outline.imports.push({ ...module, path });
    }
  }

  #include(name: string, from: Span, scope: Scope): void {
    const path =
      this.#searchPaths.find(name, from.file.path) ?? this.#searchPaths.expectedAt(name, from.file.path);
    const file = path ? this.#context.include(path, { from, chain: scope.includes }) : undefined;
    if (file) this.#block(tokenize(file, this.#report), { ...scope, includes: [...scope.includes, file] });
  }

  #pragmas(statement: Tokens, scope: Scope): void {
    const [first, ...rest] = readPragmas(statement[0]);
    if (statement[1]?.text === ':') this.#block(statement.slice(2), scope);
    else if (first?.key === 'pop') this.#pushed.pop();
    else if (first?.key === 'push') {
      const deprecation = [readPragma(first.argument), ...rest].find(({ key }) => key === 'deprecated');
      this.#pushed.push(deprecation ?? this.#pushed.at(-1));
    } else if (first && isTaken(scope.path) !== false)
      for (const each of [first, ...rest]) this.#modulePragma(each);
  }

  #modulePragma({ key, argument: [argument] }: Pragma): void {
    const value = argument?.kind === 'string' ? stringValue(argument) : argument?.text;
    // `{.deprecated: [old: new].}` is about symbols, not the module.
    if (key === 'deprecated' && value !== '[') this.#outline.deprecated = value ?? '';
    if (key !== 'doctype' || !argument) return;
    const doctype = doctypes.find((name) => name.toLowerCase() === value?.toLowerCase());
    if (doctype) this.#outline.doctype = doctype;
    else this.#report(syntaxError(argument, `There is no doctype ${value}.`, `Use ${doctypes.join(', ')}.`));
  }

  #call(call: Call | undefined, scope: Scope): void {
    if (!call) return;
    const key = keyOf(call.callee);
    if (key === 'since' && call.block) {
      const since = { key, argument: call.arguments.flatMap((tokens) => [...tokens]), tokens: [] };
      this.#block(call.block, { ...scope, pragmas: [since, ...scope.pragmas] });
    } else if (!this.#expand(call, scope) && call.block)
      this.#block(call.block, { ...scope, generated: true });
  }

  /** A template that calls itself does so under a condition that only the compiler can end. */
  #expand(call: Call, scope: Scope): boolean {
    if (this.#expander.exhausted) return false;
    const overloads = this.#templates.get(keyOf(call.callee)) ?? [];
    for (const template of overloads.slice(-limits.nesting).reverse()) {
      const body = scope.templates.includes(template) ? undefined : this.#expander.expand(template, call);
      if (!body) continue;
      if (this.#expander.exhausted) {
        this.#refuse(call.callee, 'Templates add too much to this module, so no more were expanded.');
      } else this.#block(body, { ...scope, templates: [...scope.templates, template], generated: true });
      return true;
    }
    return false;
  }

  #refuse(at: Span, message: string): void {
    this.#report({
      code: 'limit-exceeded',
      message,
      hint: 'Flatten the code, or split the module.',
      span: spanOf(at),
    });
  }
}
