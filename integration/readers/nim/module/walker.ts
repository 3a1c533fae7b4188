import { limits } from '../../../model/limits.ts';
import type { SourceFile } from '../../../model/source-file.ts';
import { type Binding, namesIn, type Pragma, readBinding, readPragmas } from '../syntax/bindings.ts';
import { type Call, readCall } from '../syntax/calls.ts';
import type { Declaration, Routine } from '../syntax/declarations.ts';
import { commentItem, type DocItem, readExample, reportBuriedExample } from '../syntax/documentation.ts';
import { type ModuleName, readExportedNames, readModuleNames } from '../syntax/imports.ts';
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
  syntaxError,
  type Token,
  type Tokens,
  tooDeep,
} from '../syntax/tokens.ts';
import { type BranchPath, describePaths, isTaken, liveBranches } from './branches.ts';
import { type ModuleContents, withExportsApplied } from './contents.ts';
import { ModulePragmas } from './module-pragmas.ts';
import { splitMultisync } from './multisync.ts';
import { RepetitionBudget } from './repetition.ts';
import type { Surroundings } from './surroundings.ts';
import { TemplateExpander, tooMuchExpansion } from './templates.ts';
import { evaluate, type Facts, type Truth, underNimDoc } from './truth.ts';
import { VisibleTemplates } from './visible-templates.ts';

/** The branches, blocks, includes and templates that enclose a statement. */
interface Enclosure {
  path: BranchPath;
  pragmas: readonly Pragma[];
  /** The files being included, outermost first. */
  includes: readonly SourceFile[];
  /** The templates being expanded, outermost first. */
  templates: readonly Routine[];
  /** Inside a template or an unknown macro, where code need not be Nim and comments are not the module's. */
  generated: boolean;
  /** Inside an unknown macro's block or a `static` one, where a call is not at the top level. */
  opaque?: boolean;
  /** The call in the module's own text that the templates were expanded for. */
  callSite?: Token;
  depth: number;
}

export function walk(file: SourceFile, surroundings: Surroundings): ModuleContents {
  return new Walker(surroundings).run(file);
}

/** Walks a module's top level, including `when` branches, included files and template calls. */
class Walker {
  readonly #contents: ModuleContents = {
    docs: [],
    declarations: [],
    imports: [],
    exports: [],
    unexpanded: [],
  };
  /** The names declared so far. A boolean constant has its value, for use in `when` conditions. */
  readonly #known = new Map<string, Truth>();
  readonly #facts: Facts = underNimDoc(this.#known, (key) =>
    this.#surroundings.truthOf(key, this.#contents.imports),
  );
  readonly #surroundings: Surroundings;
  readonly #report: Report;
  readonly #expander = new TemplateExpander();
  readonly #repetition = new RepetitionBudget();
  readonly #templates: VisibleTemplates;
  readonly #using = new Map<string, Binding>();
  readonly #modulePragmas = new ModulePragmas();
  #label = '';

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#report = surroundings.report;
    this.#templates = new VisibleTemplates(surroundings);
  }

  run(file: SourceFile): ModuleContents {
    const enclosure = { path: [], pragmas: [], includes: [], templates: [], generated: false, depth: 0 };
    this.#block(tokenize(file, this.#report), enclosure);
    const { doctype, deprecated, isReordered } = this.#modulePragmas;
    return {
      ...this.#contents,
      declarations: withExportsApplied(this.#contents),
      doctype,
      deprecated,
      isReordered,
    };
  }

  #block(tokens: Tokens, outer: Enclosure): void {
    const [first] = tokens;
    if (first && outer.depth > limits.nesting) {
      this.#report(tooDeep(first, 'Blocks'));
      return;
    }
    const enclosure = { ...outer, depth: outer.depth + 1 };
    const list = statements(tokens);
    list.forEach((statement, index) => {
      if (statement[0]?.text === 'when') this.#when(list, index, enclosure);
      else this.#statement(statement, enclosure);
    });
  }

  #statement(statement: Tokens, enclosure: Enclosure): void {
    const first = statement[0] as Token;
    const report = enclosure.generated ? ignore : this.#report;
    const example = readExample(statement);
    if (example || isDoc(first)) this.#document(example ?? commentItem(first), enclosure);
    else if (routineKeywords.has(first.text)) this.#routine(readRoutine(statement, report), enclosure);
    else if (first.kind === 'keyword') this.#keywordStatement(statement, enclosure, report);
    else if (first.text === '{.') this.#pragmas(statement, enclosure);
    else this.#call(readCall(statement), enclosure);
  }

  #keywordStatement(statement: Tokens, enclosure: Enclosure, report: Report): void {
    switch (statement[0]?.text) {
      case 'type':
      case 'const':
      case 'let':
      case 'var':
        for (const declaration of readSection(statement, report)) this.#declare(declaration, enclosure);
        break;
      case 'using':
        for (const binding of statements(statement.slice(1)).map(readBinding)) {
          for (const { token } of binding.names) this.#using.set(keyOf(token), binding);
        }
        break;
      case 'import':
      case 'from':
        this.#import(statement, enclosure);
        break;
      case 'export':
        for (const name of readExportedNames(statement)) {
          this.#contents.exports.push({ ...name, path: enclosure.path });
        }
        break;
      case 'include':
        for (const module of readModuleNames(statement)) this.#include(module, enclosure);
        break;
      case 'static':
        this.#block(statement.slice(2), { ...enclosure, generated: true, opaque: true });
        break;
      case 'block':
      case 'if':
        reportBuriedExample(statement, report);
    }
  }

  #when(list: Tokens[], index: number, enclosure: Enclosure): void {
    const statement = list[index] ?? [];
    if (!enclosure.generated && find(statement, ':') === statement.length) {
      this.#report(
        syntaxError(statement[0] as Token, 'This when has no block.', 'End its condition with a colon.'),
      );
    }
    const clauses = whenClauses(list, index).map((clause) => ({ clause }));
    for (const { clause, branch } of liveBranches(clauses, this.#facts)) {
      this.#block(clause.body, branch ? { ...enclosure, path: [...enclosure.path, branch] } : enclosure);
    }
  }

  /** Text in a branch that `nim doc` skips is shown under its condition, unless it is an included file's. */
  #document(item: DocItem, { generated, includes, path, templates }: Enclosure): void {
    const taken = isTaken(path);
    const isOwn = item.is === 'example' ? templates.length === 0 : !generated;
    if (!isOwn || (taken === false && includes.length > 0)) return;
    const label = taken === false ? describePaths([path]).join(', ') : '';
    if (label !== this.#label) this.#contents.docs.push({ is: 'label', text: label });
    this.#label = label;
    this.#contents.docs.push(item);
  }

  #routine(routine: Routine | undefined, enclosure: Enclosure): void {
    if (!routine) return;
    if (routine.kind === 'template') this.#templates.add(routine);
    for (const variant of splitMultisync(routine)) this.#declare(variant, enclosure);
  }

  #declare(declaration: Declaration, { path, pragmas: given, generated }: Enclosure): void {
    const overLimit = this.#repetition.charge(declaration);
    if (overLimit) {
      this.#report(overLimit);
      return;
    }
    const key = keyOf(declaration.name.token);
    const { pushed } = this.#modulePragmas;
    const pragmas = pushed ? [...given, pushed] : given;
    const using = declaration.is === 'routine' ? this.#usedBy(declaration) : undefined;
    const mayBeTruth =
      declaration.is === 'value' && declaration.kind === 'const' && declaration.value[0]?.kind !== 'number';
    const truth = mayBeTruth ? evaluate(declaration.value, this.#facts) : undefined;
    const { declarations, docs } = this.#contents;
    declarations.push({ declaration, key, path, pragmas, using, truth, generated, docsBefore: docs.length });
    if (isTaken(path) !== false) this.#known.set(key, truth);
  }

  #usedBy({ parameters, kind }: Routine): Map<string, Binding> | undefined {
    if (this.#using.size === 0 || kind === 'template' || kind === 'macro') return undefined;
    const keys = namesIn(parameters).map(({ token }) => keyOf(token));
    return new Map(
      keys.flatMap((key) => (this.#using.has(key) ? [[key, this.#using.get(key) as Binding]] : [])),
    );
  }

  #import(statement: Tokens, { path: branches }: Enclosure): void {
    const { imports, declarations } = this.#contents;
    for (const module of readModuleNames(statement)) {
      imports.push({
        ...module,
        path: this.#surroundings.locate(module),
        branches,
        position: declarations.length,
      });
    }
  }

  #include(module: ModuleName, enclosure: Enclosure): void {
    const file = this.#surroundings.include(module, enclosure.includes, enclosure.path);
    if (file)
      this.#block(tokenize(file, this.#report), { ...enclosure, includes: [...enclosure.includes, file] });
  }

  #pragmas(statement: Tokens, enclosure: Enclosure): void {
    if (statement[1]?.text === ':') this.#block(statement.slice(2), enclosure);
    else
      this.#modulePragmas.apply(readPragmas(statement[0]), isTaken(enclosure.path) !== false, this.#report);
  }

  #call(call: Call | undefined, enclosure: Enclosure): void {
    if (!call) return;
    const key = keyOf(call.callee);
    if (key === 'since' && call.block) {
      const since = { key, argument: call.arguments.flatMap((tokens) => [...tokens]), tokens: [] };
      this.#block(call.block, { ...enclosure, pragmas: [since, ...enclosure.pragmas] });
    } else if (!this.#expand(call, enclosure)) {
      const { callSite = call.callee, opaque } = enclosure;
      if (!opaque) this.#contents.unexpanded.push({ ...call, site: spanOf(callSite) });
      if (call.block) this.#block(call.block, { ...enclosure, generated: true, opaque: true });
    }
  }

  /** Expands a call of a template. Recursion is not followed: only a compiler knows when it ends. */
  #expand(written: Call, enclosure: Enclosure): boolean {
    if (this.#expander.exhausted) return false;
    const { call, templates } = this.#templates.meaningsOf(written, this.#contents.imports);
    for (const template of templates.slice(0, limits.nesting)) {
      const { routine } = template;
      const isRecursive = enclosure.templates.includes(routine);
      // A second call of a template without parameters would only declare the same again.
      if (isRecursive && routine.parameters.length === 0) return true;
      const body = isRecursive ? undefined : this.#expander.expand(template, call);
      if (!body) continue;
      const { callSite = call.callee, templates: outer } = enclosure;
      if (this.#expander.exhausted) this.#report(tooMuchExpansion(call));
      else this.#block(body, { ...enclosure, templates: [...outer, routine], callSite, generated: true });
      return true;
    }
    return false;
  }
}
