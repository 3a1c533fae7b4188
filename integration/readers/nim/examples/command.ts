import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Exit, Invocation, PlacedExample } from '../../../model/examples.ts';
import { literalPath, quotedPath, type Toolchain } from './compiler.ts';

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
export async function carryOut(
  example: PlacedExample,
  place: Workplace,
  toolchain: Toolchain,
): Promise<Exit> {
  const { execute } = toolchain.context;
  const words = compilerWords(example, toolchain);
  if (!words) return execute(inShell(example.command ?? '', place, toolchain));
  const compiled = await execute(compilation(words, example, place, toolchain));
  if (compiled.status !== 0 || !asksToRun(words) || !existsSync(outputOf(place))) return compiled;
  const ran = await execute(start(place));
  // Authors write `status=1` for any failure, because `nim r` ends with 1 whatever the program's status.
  const status = ran.status !== 0 && example.status === 1 ? 1 : ran.status;
  return { ...ran, status, stdout: compiled.stdout + ran.stdout };
}

function compilerWords(
  { command, options = '' }: PlacedExample,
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
function compilation(
  words: string[],
  { page }: PlacedExample,
  place: Workplace,
  { program }: Toolchain,
): Invocation {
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

/** `nim doc` pastes `$1` and `$nim` into a command. Here the shell expands them, so a file name cannot add to it. */
function inShell(command: string, { folder, main }: Workplace, toolchain: Toolchain): Invocation {
  const { program, library, backend = 'c', docCmd } = toolchain;
  const env = { nim: program, libpath: library, backend, docCmd, options: main };
  return { program: 'sh', args: ['-c', command.replace(/^nim /, '"$$nim" '), 'sh', main], cwd: folder, env };
}

/** A `nim.cfg` that gives our options to a compiler which the author's own command starts. */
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
