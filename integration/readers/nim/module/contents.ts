import type { Root } from 'hast';
import type { ModuleImport } from '../../../model/page.ts';
import type { Doctype } from '../../../model/readers.ts';
import type { Binding, Pragma } from '../syntax/bindings.ts';
import type { Declaration } from '../syntax/declarations.ts';
import type { DocItem } from '../syntax/documentation.ts';
import type { ExportedName } from '../syntax/imports.ts';
import type { BranchPath } from './branches.ts';

/** What a module consists of, with its includes and local templates expanded. All is in source order. */
export interface ModuleContents {
  docs: DocItem[];
  declarations: TopLevel[];
  imports: ModuleImport[];
  exports: (ExportedName & { path: BranchPath })[];

  doctype?: Doctype;
  deprecated?: string;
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
  /** The documentation of a declaration that only `nim jsondoc` knows. */
  description?: Root;
}
