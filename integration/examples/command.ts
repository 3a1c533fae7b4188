import { dirname, join } from 'node:path';
import type { Case } from './collect.ts';
import { type Compiler, literalPath, quotedPath } from './compiler.ts';
import type { Invocation } from './process.ts';

export interface Toolchain extends Compiler {
  /** Without it, the project's configuration decides. */
  backend?: string;
  /** More compiler options for every example, like `nim doc`'s flag of that name. */
  docCmd: string;
}

/** A program that has been written to a folder of its own. */
export interface Workplace {
  folder: string;
  main: string;
  searchPaths: string[];
}

const quiet = ['--hints:off', '--colors:off', '--warning:UnusedImport:off'];

/** A command that is only the compiler, plain words and the file, which needs no shell. */
const plainCommand = /^\$?nim((?: +[\w:=.,+/@-]+)+) +\$(?:1|options)$/;

export function invocationFor(example: Case, place: Workplace, toolchain: Toolchain): Invocation {
  const { command, options = '' } = example;
  if (!command) {
    const backend = toolchain.backend ? [`--backend:${toolchain.backend}`] : [];
    const words = ['c', '--run', ...backend, ...wordsIn(options), ...wordsIn(toolchain.docCmd)];
    return compile(words, example, place, toolchain);
  }
  const words = plainCommand.exec(command.trim())?.[1];
  return words ? compile(wordsIn(words), example, place, toolchain) : inShell(command, place, toolchain);
}

/**
 * The compiler reads the `nim.cfg` and `config.nims` files above its main file. With `--eval` it does not
 * open that file, so naming one beside the page applies the project's settings and writes nothing there.
 */
function compile(words: string[], { page }: Case, place: Workplace, { program }: Toolchain): Invocation {
  const { folder, main } = place;
  const [command = 'c', ...options] = words;
  const args = [
    command,
    ...quiet,
    ...placeOptions(place, literalPath),
    `--out:${literalPath(join(folder, 'program'))}`,
    ...options,
    `--eval:include ${quotedPath(join(folder, main))}`,
    join(dirname(page.file.path), main),
  ];
  return { program, args, cwd: folder };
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
export function wordsIn(options: string): string[] {
  const words = options.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
