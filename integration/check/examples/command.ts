import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Case } from './collect.ts';
import { type Compiler, literalPath, quotedPath } from './compiler.ts';
import { type Exit, execute, type Invocation } from './process.ts';

export interface Toolchain extends Compiler {
  /** Without it, the project's configuration decides. */
  backend?: string;
  /** More compiler options for every example, like `nim doc`'s flag of that name. */
  docCmd: string;
  /** The time limit of each command. */
  seconds: number;
}

/** A program that has been written to a folder of its own. */
export interface Workplace {
  folder: string;
  main: string;
  searchPaths: string[];
}

const quiet = ['--hints:off', '--colors:off', '--warning:UnusedImport:off'];

/** A command that is only the compiler, plain options and the file, which needs no shell. */
const plainCommand = /^\$?nim +((?:c|cc|cpp|objc|js|r|check)(?: +-[\w:=.,+/@-]+)*) +\$(?:1|options)$/;

/** Compiles a program and runs it, as far as the example's options or its own command ask for that. */
export async function carryOut(example: Case, place: Workplace, toolchain: Toolchain): Promise<Exit> {
  const words = compilerWords(example, toolchain);
  if (!words) return execute(inShell(example.command ?? '', place, toolchain), toolchain.seconds);
  const compiled = await execute(compilation(words, example, place, toolchain), toolchain.seconds);
  if (compiled.status !== 0 || !asksToRun(words) || !existsSync(outputOf(place))) return compiled;
  const ran = await execute(start(place), toolchain.seconds);
  // The compiler's own `--run` would turn every failure into 1.
  const status = ran.status !== 0 && example.status === 1 ? 1 : ran.status;
  return { ...ran, status, stdout: compiled.stdout + ran.stdout };
}

function compilerWords(
  { command, options = '' }: Case,
  { backend, docCmd }: Toolchain,
): string[] | undefined {
  if (!command)
    return ['r', ...(backend ? [`--backend:${backend}`] : []), ...wordsIn(`${options} ${docCmd}`)];
  const words = plainCommand.exec(command.trim())?.[1];
  return words ? wordsIn(words) : undefined;
}

function asksToRun([command, ...options]: string[]): boolean {
  const last = options.findLast((option) => /^--?r(un)?([:=]|$)/i.test(option));
  return last ? !/off$/i.test(last) : command === 'r';
}

/**
 * With `--eval`, the compiler reads the `nim.cfg` and `config.nims` files of the folder that it starts in,
 * and of those above. So it starts beside the page, and is told to write elsewhere and to run nothing.
 */
function compilation(words: string[], { page }: Case, place: Workplace, { program }: Toolchain): Invocation {
  const [command = 'c', ...options] = words;
  const args = [
    command === 'r' ? 'c' : command,
    ...quiet,
    ...options,
    ...placeOptions(place, literalPath),
    `--out:${literalPath(outputOf(place))}`,
    '--run:off',
    `--eval:include ${quotedPath(join(place.folder, place.main))}`,
  ];
  return { program, args, cwd: dirname(page.file.path) };
}

/** Windows needs the extension, and other systems do not mind it. */
function outputOf({ folder }: Workplace): string {
  return join(folder, 'example.exe');
}

function start(place: Workplace): Invocation {
  const output = outputOf(place);
  // Options and configuration files can both choose the backend, so only the result tells.
  const isScript = readFileSync(output).toString('latin1', 0, 2) === '/*';
  const [program, args] = isScript ? [process.execPath, [output]] : [output, []];
  return { program, args, cwd: place.folder };
}

/** The author's text is the whole script. What `nim doc` pastes into it comes as an argument and variables. */
function inShell(command: string, { folder, main }: Workplace, toolchain: Toolchain): Invocation {
  const { program, library, backend = 'c', docCmd } = toolchain;
  const env = { nim: program, libpath: library, backend, docCmd, options: main };
  return { program: 'sh', args: ['-c', command.replace(/^nim /, '"$$nim" '), 'sh', main], cwd: folder, env };
}

/** A `nim.cfg` for the workplace, which is what a compiler that the author's shell command starts will read. */
export function configurationFor(place: Workplace): string {
  return `${[...quiet, ...placeOptions(place, quotedPath)].join('\n')}\n`;
}

function placeOptions({ folder, searchPaths }: Workplace, write: (path: string) => string): string[] {
  return [
    ...searchPaths.map((path) => `--path:${write(path)}`),
    `--nimcache:${write(join(folder, 'nimcache'))}`,
    `--outdir:${write(folder)}`,
  ];
}

/** Splits options at spaces, except within quotes. */
function wordsIn(options: string): string[] {
  const words = options.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
