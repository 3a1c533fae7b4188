import { parentPort, workerData } from 'node:worker_threads';
import { limits } from '../../model/limits.ts';
import { SourceFile } from '../../model/source-file.ts';
import type { ParseError, ParseRequest, ParseResult, Syntax } from './syntax.ts';

/** The compiler's tree. A node named `@` holds a start, an end, and the node between them. */
type Raw = string | null | Raw[] | { name: string; args: Raw[] };

interface Position {
  line: number;
  character: number;
}

interface Compiler {
  parseMotoko(
    recover: boolean,
    source: string,
  ): {
    code: Raw;
    diagnostics: { severity: number; message: string; range: Record<'start' | 'end', Position> }[];
  };
}

const errorSeverity = 1;

const { default: peer }: { default: { compiler: Compiler } } = await import(workerData);
// Loading the compiler installs a handler that prints megabytes of its own source.
process.removeAllListeners('uncaughtException');
parentPort?.on('message', (request: ParseRequest) => parentPort?.postMessage(parse(request)));

function parse({ source, recover }: ParseRequest): ParseResult {
  const file = new SourceFile('', '', source);
  const offsetOf = ({ line, character }: Position): number => file.offsetAt(line + 1, character + 1);
  const { code, diagnostics } = peer.compiler.parseMotoko(recover, source);
  const errors = diagnostics
    .filter(({ severity }) => severity === errorSeverity)
    .map(
      ({ message, range }): ParseError => ({
        message,
        start: offsetOf(range.start),
        end: offsetOf(range.end),
      }),
    );
  const program = simplify(code, file);
  return { program: typeof program === 'string' ? undefined : program, errors };
}

/** The expressions that can hold a declaration or a signature. The insides of all others are left out. */
const declaring = new Set(['ObjBlockE', 'FuncE', 'AnnotE', 'ImportE', 'AwaitE', 'AsyncE']);

/** A deeper tree, such as that of `????…Nat`, would overflow the stack in `postMessage`. */
const deepestTree = limits.nesting * 4;

function simplify(raw: Raw | undefined, file: SourceFile, depth = 0): Syntax | string {
  if (depth > deepestTree) throw new RangeError(`a declaration is nested more than ${deepestTree} deep`);
  if (!raw || typeof raw === 'string' || Array.isArray(raw)) return typeof raw === 'string' ? raw : '';
  const { name, args } = raw;
  if (name === '*') return simplify(args[1], file, depth);
  if (name === '@') {
    const inner = simplify(args[2], file, depth);
    const node = typeof inner === 'string' ? { name: inner, args: [] } : inner;
    return { ...node, start: offsetIn(file, args[0]), end: offsetIn(file, args[1]) };
  }
  const isOpaque = /^[A-Z][a-z]\w*E\*?$/.test(name) && !declaring.has(name);
  return { name, start: 0, end: 0, args: isOpaque ? [] : args.map((arg) => simplify(arg, file, depth + 1)) };
}

function offsetIn(file: SourceFile, position: Raw | undefined): number {
  const [, line, column] = (position as { args: string[] }).args;
  return file.offsetAt(Number(line), Math.max(Number(column), 0) + 1);
}
