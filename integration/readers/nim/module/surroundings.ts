import type { SourceFile } from '../../../model/source-file.ts';
import type { ModuleName } from '../syntax/imports.ts';
import type { Report, Token } from '../syntax/tokens.ts';
import type { BranchPath } from './branches.ts';
import type { Import } from './contents.ts';
import type { Template } from './templates.ts';
import type { Truth } from './truth.ts';

/** What a walk needs from outside its file. */
export interface Surroundings {
  report: Report;
  /** The file that an import names, if it is in the project. */
  locate(module: ModuleName): string | undefined;
  /** The file that an include names. `chain` has the files being included, outermost first. */
  include(module: ModuleName, chain: readonly SourceFile[], branches: BranchPath): SourceFile | undefined;
  /** The templates of other modules that a call may mean, likeliest first. */
  templatesFor(callee: Token, imports: readonly Import[]): Template[];
  /** The value of an imported constant, as a condition. */
  truthOf(key: string, imports: readonly Import[]): Truth;
}
