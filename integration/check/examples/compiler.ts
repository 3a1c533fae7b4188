import { dirname, join, resolve } from 'node:path';
import { UserError } from '../../base/errors.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { nimbleFileFor } from '../../sources/nimble.ts';
import type { ProjectFiles } from '../../sources/project-files.ts';
import { execute } from './process.ts';

export interface Compiler {
  /** A name on PATH, or an absolute path. */
  program: string;
  /** The folder of its standard library. */
  library: string;
}

const probeSeconds = 60;

/** Makes sure that the compiler runs. `scratch` is a folder with no configuration in it. */
export async function findCompiler(name: string, scratch: string): Promise<Compiler> {
  const program = /[/\\]/.test(name) ? resolve(name) : name;
  const hint = 'Install Nim and put it on PATH, or name the compiler with --nim.';
  const args = ['dump', '--hints:off', '--skipParentCfg', '--skipUserCfg', '--dump.format:json', 'probe.nim'];
  const { status, stdout, stderr } = await execute({ program, args, cwd: scratch }, probeSeconds).catch(
    () => {
      throw new UserError(`Examples need the Nim compiler, and ${name} was not found.`, hint);
    },
  );
  if (status !== 0) throw new UserError(`The Nim compiler ${name} does not run. ${stderr}`.trim(), hint);
  const library = /"libpath": ?("(?:[^"\\]|\\.)*")/.exec(stdout)?.[1];
  return { program, library: library ? JSON.parse(library) : '' };
}

/** Where a page's examples seek imports, besides where the project's configuration says. Best last. */
export function searchPathsFor({ file, source }: LinkedPage, files: ProjectFiles): string[] {
  const nimble = nimbleFileFor(file.path);
  const text = (nimble && files.load(nimble).file?.text) || '';
  const srcDir = /^srcDir\s*[=:]\s*"([^"\n]*)"/im.exec(text)?.[1] ?? '';
  const packaged = nimble ? [join(dirname(nimble), srcDir)] : [];
  return [...(source?.importPaths ?? []), ...packaged, dirname(file.path)];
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
