import { dirname, resolve } from 'node:path';
import { UserError } from '../../../base/errors.ts';
import type { ExampleContext, PlacedExample } from '../../../model/examples.ts';
import { modulePaths } from '../module/search-paths.ts';
import { nimbleFor } from '../package/nimble.ts';

export interface Toolchain {
  context: ExampleContext;
  /** A name on PATH, or an absolute path. */
  program: string;
  /** The folder of its standard library. */
  library: string;
  /** Without it, the project's configuration decides. */
  backend?: string;
  /** More compiler options for every example, like `nim doc`'s flag of that name. */
  docCmd: string;
}

const probeSeconds = 60;

/** Makes sure that the compiler runs. It is tried in an empty folder, where no configuration can upset it. */
export async function findToolchain(context: ExampleContext): Promise<Toolchain> {
  const { nim: name = 'nim', backend, docCmd = '' } = context.flags;
  const program = /[/\\]/.test(name) ? resolve(name) : name;
  const hint = 'Install Nim and put it on PATH, or name the compiler with --nim.';
  const args = ['dump', '--hints:off', '--skipParentCfg', '--skipUserCfg', '--dump.format:json', 'probe.nim'];
  const { status, stdout, stderr } = await context
    .withFolder((cwd) => context.execute({ program, args, cwd }, probeSeconds))
    .catch(() => {
      throw new UserError(`Examples need the Nim compiler, and ${name} was not found.`, hint);
    });
  if (status !== 0) throw new UserError(`The Nim compiler ${name} does not run. ${stderr}`.trim(), hint);
  const library = /"libpath": ?("(?:[^"\\]|\\.)*")/.exec(stdout)?.[1];
  return { context, program, library: library ? JSON.parse(library) : '', backend, docCmd };
}

/** Where an example seeks imports, besides where the project's configuration says. The last is tried first. */
export function searchPathsFor({ page }: PlacedExample, context: ExampleContext): string[] {
  const folder = dirname(page.file.path);
  // Only a module knows its package. A guide's examples import from the package that it stands in.
  const home = page.package ?? nimbleFor(folder, context)?.package;
  const own = modulePaths(page.file.path, context);
  return [...(page.source?.importPaths ?? []), ...(home ? [home.sourceFolder] : []), ...own, folder];
}

/** The compiler replaces `$name` in the paths that it is given. */
export function literalPath(path: string): string {
  return path.split('$').join('$$');
}

/** A path as a string in Nim code or in a `nim.cfg`. */
export function quotedPath(path: string): string {
  const escaped = literalPath(path).replace(
    /["\\]|[^ -\u{10ffff}]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  return `"${escaped}"`;
}
