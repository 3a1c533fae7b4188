import type { SourceFile } from '../../../model/source-file.ts';
import type { ModuleName } from '../syntax/imports.ts';
import { ignore, isName, nameOf, show, split } from '../syntax/tokens.ts';
import { type BranchPath, isTaken } from './branches.ts';
import type { ModuleContents, TopLevel } from './contents.ts';
import { generatorsIn } from './generators.ts';
import { walk } from './walker.ts';

/**
 * What other modules need to know of one file. It has no positions and no comments, so that most edits
 * leave it the same, and the file's importers are not read again.
 */
export interface Outline {
  /** In source order. */
  names: OutlinedName[];
  imports: Dependency[];
  includes: Dependency[];
  exports: { key: string; except?: string[]; skipped: boolean }[];
}

export interface Dependency extends Omit<ModuleName, 'span'> {
  /** It is in a branch that `nim doc` skips. */
  skipped?: boolean;
}

export interface OutlinedName {
  key: string;
  name: string;
  kind: string;
  exported: boolean;
  skipped: boolean;
  /** For a constant: its value as a condition. */
  truth?: boolean;
  /** For `type A = B` and `type A = b.B`. */
  aliasOf?: { name: string; module?: string };
  /** For `type A = B | C`. */
  alternatives?: string[];
  /** An object, an enum, a distinct type or a generic one, which the compiler knows by this name only. */
  isNominal?: boolean;
  /** A macro or a template that may declare public symbols. */
  isGenerator?: boolean;
}

export function outlineOf(file: SourceFile): Outline {
  const includes: Dependency[] = [];
  const contents = walkAlone(file, (module, branches) => includes.push(dependency(module, branches)));
  return {
    // A private routine or value is of use only to the file's own templates.
    names: namesIn(contents).filter(
      ({ exported, kind }) => exported || ['type', 'template', 'macro'].includes(kind),
    ),
    imports: contents.imports.map((imported) => dependency(imported, imported.branches)),
    includes,
    exports: contents.exports.map(({ key, except, path }) => ({
      key,
      except,
      skipped: isTaken(path) === false,
    })),
  };
}

/** Walks a file without opening any other. */
export function walkAlone(
  file: SourceFile,
  onInclude?: (module: ModuleName, branches: BranchPath) => void,
): ModuleContents {
  return walk(file, {
    report: ignore,
    locate: () => undefined,
    include: (module, _chain, branches) => void onInclude?.(module, branches),
    templatesFor: () => [],
    truthOf: () => undefined,
  });
}

export function namesIn({ declarations }: ModuleContents): OutlinedName[] {
  const generators = generatorsIn(declarations);
  return declarations.map((topLevel) => {
    const { key, path, declaration, truth } = topLevel;
    const { kind, name } = declaration;
    return {
      key,
      name: nameOf(name.token),
      kind,
      exported: name.exported,
      skipped: isTaken(path) === false,
      truth,
      isGenerator: generators.has(topLevel),
      ...typeFacts(topLevel),
    };
  });
}

function typeFacts({ declaration }: TopLevel): Pick<OutlinedName, 'aliasOf' | 'alternatives' | 'isNominal'> {
  if (declaration.is !== 'type') return {};
  const { head } = declaration;
  const [first, dot, last, more] = head;
  if (declaration.generics.length > 0 || ['object', 'enum', 'distinct'].includes(first?.text ?? ''))
    return { isNominal: true };
  if (isName(first) && !dot) return { aliasOf: { name: nameOf(first) } };
  if (isName(first) && dot?.text === '.' && isName(last) && !more)
    return { aliasOf: { name: nameOf(last), module: nameOf(first) } };
  const alternatives = split(head, '|', 'or');
  return alternatives.length > 1 ? { alternatives: alternatives.map(show) } : {};
}

function dependency({ name, alias, only, except }: ModuleName, branches: BranchPath): Dependency {
  return { name, alias, only, except, skipped: isTaken(branches) === false };
}
