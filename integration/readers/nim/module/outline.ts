import type { Root } from 'hast';
import type { ModuleImport } from '../../../model/page.ts';
import type { Doctype } from '../../../model/readers.ts';
import type { Binding, Pragma } from '../syntax/bindings.ts';
import type { Declaration } from '../syntax/declarations.ts';
import type { DocItem } from '../syntax/documentation.ts';
import type { ExportedName } from '../syntax/imports.ts';
import type { BranchPath } from './branches.ts';

/** What a module consists of, with its includes and local templates expanded. All is in source order. */
export interface Outline {
  docs: DocItem[];
  declarations: Placed[];
  imports: ModuleImport[];
  exports: (ExportedName & { path: BranchPath })[];

  doctype?: Doctype;
  deprecated?: string;
}

/** A declaration with what its surroundings add to it. */
export interface Placed {
  declaration: Declaration;
  /** Of its name. */
  key: string;
  path: BranchPath;
  /** Those that `{.push.}` or a `since` block give it. */
  pragmas: readonly Pragma[];
  /** For a routine: what `using` says of its parameters that have no type, by key. */
  using?: ReadonlyMap<string, Binding>;
  /** For one that is known from `nim jsondoc` alone: its text. */
  description?: Root;
}
