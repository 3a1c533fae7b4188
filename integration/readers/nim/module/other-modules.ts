import { groupBy, remember } from '../../../base/collections.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { identifierKey, keyOf, type Token } from '../syntax/tokens.ts';
import type { Import, TopLevel } from './contents.ts';
import { byLikelihood } from './listed-symbols.ts';
import { walkAlone } from './outline.ts';
import {
  type Declared,
  type Located,
  located,
  type Module,
  moduleAt,
  skippedLast,
} from './outlined-module.ts';
import type { Template } from './templates.ts';

/** Looks names up in the project's other modules, which it reads only in outline, and only when asked. */
export class OtherModules {
  readonly #context: ReadContext;
  readonly #known = new Map<string, Module>();

  constructor(context: ReadContext) {
    this.#context = context;
  }

  /** What a name may mean in a module, likeliest first: the module's own declarations, or else imported ones. */
  lookUp(key: string, module: Module): Declared[] {
    const own = skippedLast(module.names.get(key) ?? []);
    if (own[0] && !own[0].skipped) return own;
    return skippedLast([...own, ...this.#offered(key, module.imports, new Set([module.path]))]);
  }

  /** The same for `qualifier.name`. */
  lookUpIn(qualifier: string, key: string, module: Module): Declared[] {
    const named = module.imports.filter(({ alias }) => identifierKey(alias) === identifierKey(qualifier));
    const whole = named.map((imported) => ({ ...imported, only: undefined }));
    return skippedLast(this.#offered(key, whole, new Set([module.path])));
  }

  /** The value of an imported constant as a condition, if all its likely declarations agree. */
  truthOf(key: string, imports: readonly Import[]): boolean | undefined {
    const [first, ...rest] = this.#imported(key, imports).filter(({ skipped }) => !skipped);
    return rest.every(({ truth }) => truth === first?.truth) ? first?.truth : undefined;
  }

  /** The imports, direct or passed on, whose files are not in the project. They could declare any name. */
  foreignImports({ imports }: Module): string[] {
    // The set grows while it is walked.
    const reached = new Set(imports);
    for (const { path } of reached) if (path) for (const inner of this.at(path).passedOn) reached.add(inner);
    return [...reached].flatMap(({ path, name }) => (path || name === 'system' ? [] : name));
  }

  /** A call in the body of an imported template sees the names of that template's module first. */
  templatesFor(callee: Token, imports: readonly Import[]): Template[] {
    const key = keyOf(callee);
    const atHome = callee.home ? this.lookUp(key, this.at(callee.home)) : [];
    const found = [...atHome, ...this.#imported(key, imports)].filter(({ kind }) => kind === 'template');
    return [...new Map(found.map(({ file, module }) => [file, module.path]))].flatMap(([file, home]) =>
      byLikelihood((this.#templatesIn(file).get(key) ?? []).toReversed(), ({ path }) => path).flatMap(
        ({ declaration }) =>
          declaration.is === 'routine' && (declaration.name.exported || home === callee.home)
            ? { routine: declaration, home }
            : [],
      ),
    );
  }

  at(path: string): Module {
    return remember(this.#known, path, () => {
      const key = ['nim module', path, ...this.#context.source.importPaths].join('\0');
      return this.#context.once(key, (context) => moduleAt(path, context));
    });
  }

  #imported(key: string, imports: readonly Import[]): Declared[] {
    return skippedLast(this.#offered(key, located(imports), new Set([this.#context.file.path])));
  }

  #offered(key: string, imports: readonly Located[], seen: Set<string>): Declared[] {
    return imports.flatMap(({ path, only, except, skipped }) => {
      const isListed = (name: string): boolean => identifierKey(name) === key;
      if (!path || seen.has(path) || !(only?.some(isListed) ?? true) || except?.some(isListed)) return [];
      const { names, passedOn } = this.at(path);
      const own = names.get(key)?.filter(({ exported }) => exported) ?? [];
      const found = [...own, ...this.#offered(key, passedOn, seen.add(path))];
      return skipped ? found.map((declared) => ({ ...declared, skipped })) : found;
    });
  }

  #templatesIn(path: string): Map<string, TopLevel[]> {
    return this.#context.once(`nim templates ${path}`, (context) => {
      const file = context.read(path);
      const declarations = file ? walkAlone(file).declarations : [];
      return groupBy(
        declarations.filter(({ declaration }) => declaration.kind === 'template'),
        ({ key }) => key,
      );
    });
  }
}
