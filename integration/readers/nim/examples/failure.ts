import type { Exit, Failure, PlacedExample } from '../../../model/examples.ts';
import { locate, SourceFile, type Span } from '../../../model/source-file.ts';
import { fileName, preludeOf, progressIn } from './program.ts';

/** A line of output, and the place in the example that it names. */
interface Line {
  text: string;
  span?: Span;
}

const shownLines = 30;
const shownColumns = 400;

/** Lines that only name scratch files: Node's stack, and the compiler's note that the program failed. */
const noise =
  /^ {4}at .*:\d+:\d+\)?$|^Error: execution of an external program failed: .*docmoor_example_0 ?'$/;

/** Reads the error in what was printed, and turns places in scratch files into the user's. `index` is the example's in its batch. */
export function failureOf(example: PlacedExample, index: number, exit: Exit): Failure {
  const lines = `${progressIn(exit.stdout).rest}\n${exit.stderr}`
    .split(/\r?\n/)
    .filter((line) => line.trim() && !noise.test(line))
    .map((line) => translate(line.slice(0, shownColumns), example, index));
  const errorAt = lines.findLastIndex(({ text }) => /(^|\) )(Error|SIG[A-Z]+): /.test(text));
  const errorLine = lines[errorAt]?.text ?? '';
  const from = Math.max(0, errorAt < 0 ? lines.length - shownLines : errorAt - shownLines / 2);
  const shown = lines.slice(from, from + shownLines).map(({ text }) => text);
  return {
    status: exit.status,
    stopped: exit.stopped,
    reason: reasonIn(errorLine),
    span: blamedIn(lines, errorAt) ?? placeInPage(example, errorLine) ?? restOfLine(example, 1),
    output: shown.join('\n'),
  };
}

/** The innermost call, which ends the stack trace. The trace comes before the error, or after it in JavaScript. */
function blamedIn(lines: Line[], errorAt: number): Span | undefined {
  const isTraceFirst = errorAt >= 0 && !lines[errorAt + 1]?.text.startsWith('Traceback');
  const trace = isTraceFirst ? lines.slice(0, errorAt + 1) : lines;
  return trace.findLast(({ span, text }) => span && !/\) (Warning|Hint): /.test(text))?.span;
}

function reasonIn(errorLine: string): string {
  if (errorLine.includes('execution of an external program failed')) return '';
  return errorLine.replace(/^.*?(Error: )+(unhandled exception: )?(.*?\(\d+, \d+\) )?/, '');
}

/** The place of an error in the module itself. */
function placeInPage({ page: { file } }: PlacedExample, errorLine: string): Span | undefined {
  const [, path, line, column] = /^(.*)\((\d+), (\d+)\) Error: /.exec(errorLine) ?? [];
  const source = SourceFile.of(file);
  return path === file.path ? source.span(source.offsetAt(Number(line), Number(column))) : undefined;
}

function translate(line: string, example: PlacedExample, index: number): Line {
  const name = fileName(example, index);
  const at = line.indexOf(`${name}(`);
  const [place, row, column] = /^\((\d+)(?:, (\d+))?\)/.exec(line.slice(at + name.length)) ?? [];
  if (at < 0 || !place) return { text: line };
  const span = restOfLine(
    example,
    Number(row) - preludeOf(example, index).length,
    column ? Number(column) : undefined,
  );
  const location = locate(span);
  const before = /^.*(unhandled exception: |declared in )/.exec(line.slice(0, at))?.[0] ?? '';
  const shown = `${location.file}(${location.line}${column ? `, ${location.column}` : ''})`;
  return { span, text: before + shown + line.slice(at + name.length + place.length) };
}

/** From a column, which the compiler counts in bytes, or from the first word, to the end of a line of the code. */
function restOfLine({ code }: PlacedExample, row: number, column?: number): Span {
  const lines = code.text.split('\n').slice(0, Math.max(row, 1));
  const line = lines.at(-1) ?? '';
  const end = lines.join('\n').length;
  const skipped =
    column && row > 0
      ? Buffer.from(line)
          .subarray(0, column - 1)
          .toString().length
      : line.length - line.trimStart().length;
  return code.spanOf(end - line.length + skipped, end);
}
