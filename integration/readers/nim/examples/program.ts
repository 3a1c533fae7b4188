import type { Batch, PlacedExample } from '../../../model/examples.ts';
import { quotedPath } from './compiler.ts';
import { isNim } from './language.ts';

/** Starts the name of every file and mark that docmoor makes, so that none is taken for the user's. */
const stem = 'docmoor_example';

/** The program prints a mark such as `running 2` before each example. The last mark has the size of the batch. */
export type Stage = 'compiling' | 'running' | 'skipping';

export interface Program {
  /** Contents by file name. */
  files: Map<string, string>;
  main: string;
}

/** The files for a batch. Each example has one of its own. */
export function programFor(batch: Batch): Program {
  const [first] = batch;
  const files = new Map(batch.map((example, index) => [fileName(example, index), source(example, index)]));
  if (first.kind === 'block') return { files, main: fileName(first, 0) };
  const main = `${stem}s.nim`;
  return { files: files.set(main, driver(batch)), main };
}

export function fileName(example: PlacedExample, index: number): string {
  const { language = '' } = example;
  return `${stem}_${index}.${isNim(example) || !/^\w+$/.test(language) ? 'nim' : language}`;
}

/** The lines that stand before an example's code in its file. */
export function preludeOf(example: PlacedExample, index: number): string[] {
  const { kind, reader } = example.page;
  if (kind !== 'reference' || reader !== 'nim' || !isNim(example)) return [];
  if (example.kind === 'block') return [importOf(example)];
  return [importOf(example), 'when not declared(doAssert): import std/assertions', ...progress(index)];
}

function source(example: PlacedExample, index: number): string {
  return [...preludeOf(example, index), example.code.text, ''].join('\n');
}

/** Only the example of a private symbol may see the module's private names. */
function importOf({ page, symbol }: PlacedExample): string {
  return `import ${quotedPath(page.file.path)}${symbol?.isPrivate ? ' {.all.}' : ''}`;
}

/** Nim runs modules in the order that they are imported. */
function driver(batch: Batch): string {
  const imports = batch.map((example, index) => {
    const condition = conditionOf(example);
    const statement = `import ${stem}_${index}`;
    if (!condition) return statement;
    return `when ${condition}:\n  ${statement}\nelse:\n  static: ${mark('skipping', index)}`;
  });
  return `${[importOf(batch[0]), ...imports, ...progress(batch.length)].join('\n')}\n`;
}

/**
 * Every branch of a `when` is documented, but only one is compiled. A condition that names something
 * private cannot be worked out from outside, so then it is enough that the symbol exists.
 */
function conditionOf({ symbol }: PlacedExample): string | undefined {
  if (!symbol?.conditions) return undefined;
  const name = symbol.signature.find(({ style }) => style === 'name')?.text ?? symbol.name;
  const tests = symbol.conditions
    .map((condition) => condition.replace(/^when /, ''))
    .map((test) => `(when compiles(static(${test})): ${test} else: true)`);
  return [`declared(${name})`, ...tests].join(' and ');
}

function progress(index: number): string[] {
  return [`static: ${mark('compiling', index)}`, mark('running', index)];
}

function mark(stage: Stage, index: number): string {
  return `system.echo("${stem} ${stage} ${index}")`;
}

export interface Progress extends Record<Stage, number[]> {
  /** What the program itself printed after the last mark. */
  rest: string;
}

export function progressIn(stdout: string): Progress {
  const progress: Progress = { compiling: [], running: [], skipping: [], rest: stdout };
  for (const match of stdout.matchAll(
    new RegExp(`${stem} (compiling|running|skipping) (\\d+)\\r?\\n`, 'g'),
  )) {
    progress[match[1] as Stage].push(Number(match[2]));
    progress.rest = stdout.slice(match.index + match[0].length);
  }
  return progress;
}
