import { sep } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';
import type { Span } from '../../../model/source-file.ts';
import { type JsonEntry, jsonEntriesFor, parse } from './files.ts';

/** What `nim jsondoc` says of the current module, whether docmoor ran it or the user did. */
export function entriesFor(context: ReadContext): JsonEntry[] | undefined {
  const { jsondoc } = context.source;
  const given = jsondoc ? jsonEntriesFor(jsondoc, context) : undefined;
  const compiled = context.compiled();
  if (!compiled) return given;
  const entries = parse(compiled.output ?? '')?.entries;
  if (!entries) reportFailure(compiled.error ?? 'What it wrote is not JSON.', context);
  return entries ?? given;
}

function reportFailure(error: string, context: ReadContext): void {
  context.report({
    code: 'compile-failed',
    message: `nim jsondoc failed, so the page has only what the source shows. ${error.replaceAll(context.root + sep, '')}`,
    hint: 'Install what the module imports, name its folder with --path, or fix the error.',
    span: placeOf(error, context),
  });
}

/** The compiler's errors start with `file(line, column)`. */
function placeOf(error: string, { file }: ReadContext): Span {
  const [, path, line] = /^(.*)\((\d+), \d+\)/.exec(error) ?? [];
  return file.span(path === file.path ? file.offsetAt(Number(line)) : 0);
}
