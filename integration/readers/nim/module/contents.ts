import type { Root } from 'hast';
import type { ModuleImport } from '../../../model/page.ts';
import type { Doctype } from '../../../model/readers.ts';
import type { Span } from '../../../model/source-file.ts';
import type { Binding, Pragma } from '../syntax/bindings.ts';
import type { Call } from '../syntax/calls.ts';
import type { Declaration } from '../syntax/declarations.ts';
import type { DocItem } from '../syntax/documentation.ts';
import type { ExportedName } from '../syntax/imports.ts';
import type { BranchPath } from './branches.ts';

/** What a module consists of, with its includes and templates expanded. All is in source order. */
export interface ModuleContents {
  docs: DocItem[];
  declarations: TopLevel[];
  imports: Import[];
  exports: (ExportedName & { path: BranchPath })[];
  unexpanded: UnexpandedCall[];

  doctype?: Doctype;
  deprecated?: string;
  /** With `codeReordering`, a name may be used above its declaration. */
  isReordered?: boolean;
}

/** A top-level call that no template was found for. */
export interface UnexpandedCall extends Call {
  /** Its place in the module. For a call in a template's body, that is where the template is called. */
  site: Span;
}

export interface Import extends ModuleImport {
  branches: BranchPath;
  /** How many declarations stand before it. */
  position: number;
}

/** A declaration, with what the enclosing `when`, `{.push.}` and `using` statements add to it. */
export interface TopLevel {
  declaration: Declaration;
  /** The `identifierKey` of its name. */
  key: string;
  path: BranchPath;
  /** The pragmas that it gets from a `{.push.}` or a `since` block. */
  pragmas: readonly Pragma[];
  /** For a routine: the `using` bindings that apply to its parameters, keyed by name. */
  using?: ReadonlyMap<string, Binding>;
  /** For a constant: its value as a condition, where `nim doc` runs. */
  truth?: boolean;
  /** It has a star, and an `export` names it too. */
  isExportedTwice?: boolean;
  /** How many items of the module's `docs` stand before it. */
  docsBefore?: number;
  /** It stands in a template or a macro's block, where a private variable is not the module's. */
  generated?: boolean;
  /** The declaration as `nim jsondoc` wrote it, with its types resolved. */
  compiled?: Declaration;
  /** The documentation of a declaration that only `nim jsondoc` knows. */
  description?: Root;
}

/** `export name` makes public what was declared without a star, under the conditions of the `export`. */
export function withExportsApplied({ declarations, exports }: ModuleContents): TopLevel[] {
  const paths = new Map(exports.filter(({ qualifier }) => !qualifier).map(({ key, path }) => [key, path]));
  return declarations.map((topLevel) => {
    const path = paths.get(topLevel.key);
    if (!path) return topLevel;
    if (topLevel.declaration.name.exported) return { ...topLevel, isExportedTwice: true };
    const declaration = { ...topLevel.declaration, name: { ...topLevel.declaration.name, exported: true } };
    return { ...topLevel, declaration, path: [...new Set([...topLevel.path, ...path])] };
  });
}
