import type { LinkedPage } from '../../links/linked.ts';
import { type FileText, locate, type Span } from '../../model/source-file.ts';
import type { PositionRecord } from './format.ts';

export function placeOf(span: Span, page: LinkedPage): PositionRecord {
  const { line, column } = locate(span);
  return { line, col: column - 1, file: span.file.path === page.file.path ? undefined : nameOf(span.file) };
}

/** From the project's root, so that an export is the same wherever the project is checked out. */
export function nameOf({ name, path }: FileText): string {
  return name.startsWith('../') ? path : name;
}
