import { dirname, resolve } from 'node:path';
import { Excerpt, type Piece } from '../../../../model/excerpt.ts';
import type { ReadContext } from '../../../../model/readers.ts';
import { type SourceFile, type Span, textOf } from '../../../../model/source-file.ts';
import { madeUp } from '../../rewrite/edits.ts';
import type { Found } from '../found.ts';

/** Chooses among a file's lines, which come without their line breaks. A string says what the file lacks. */
export type Selection = (lines: Span[]) => Span[] | string;

export interface Include {
  /** Absolute. */
  path: string;
  select?: Selection;
  /** It is shown as code, so the includes in it are not followed. */
  isCode?: boolean;
  /** Put before each line. */
  indentation?: string | ((line: Span) => string);
}

/** A path from the folder of the file in which the directive stands. */
export function beside(found: Found, path: string): string {
  return resolve(dirname(found.span().file.path), path);
}

/** The text that a directive includes. If there is none, a finding points at its pattern's group `target`. */
export function includeFile(found: Found, context: ReadContext, include: Include): Excerpt | undefined {
  return includeAt(found.span('target'), found.subject.chain ?? [], context, include);
}

export function includeAt(
  from: Span,
  chain: readonly SourceFile[],
  context: ReadContext,
  { path, select, isCode, indentation = '' }: Include,
): Excerpt | undefined {
  // A file may show a part of itself. That is a circle only if the part has the include.
  const isOwnPart = select !== undefined && path === from.file.path && chain.at(-1)?.path !== path;
  const isCircle = !isCode && !isOwnPart && [context.file, ...chain].some((file) => file.path === path);
  // Generators also publish an included file by itself. Asking for it as a `listing` keeps that page.
  const file = context.include(path, { from, chain, listing: !isCircle });
  if (!file) return undefined;
  const lines = select ? select(linesOf(file)) : linesOf(file);
  if (typeof lines === 'string') {
    const message = `${file.name} has no ${lines} to include.`;
    const hint = 'Correct the include, or the file.';
    context.report({ code: 'missing-include', message, hint, span: from, target: textOf(from) });
    return undefined;
  }
  const pieces = lines.flatMap((line, index): Piece[] => {
    const before = typeof indentation === 'string' ? indentation : indentation(line);
    const lineBreak = index < lines.length - 1 ? [madeUp('\n', { ...line, start: line.end })] : [];
    return [madeUp(before, line), line, ...lineBreak];
  });
  return new Excerpt(file, pieces);
}

function linesOf(file: SourceFile): Span[] {
  let start = 0;
  return file.text
    .replace(/\n$/, '')
    .split('\n')
    .map(({ length }) => {
      const line = file.span(start, start + length);
      start += length + 1;
      return line;
    });
}
