import type { Declaration } from './declarations.ts';
import { statements } from './layout.ts';
import { isDoc, type Report, type Token, type Tokens } from './tokens.ts';
import { readType } from './types.ts';
import { readValues } from './values.ts';

/** A `type`, `const`, `let` or `var` statement. A comment that stands between its entries belongs to none. */
export function readSection(statement: Tokens, report: Report): Declaration[] {
  const kind = statement[0]?.text ?? '';
  return statements(statement.slice(1))
    .filter((entry) => !isDoc(entry[0] as Token))
    .flatMap<Declaration>((entry) =>
      kind === 'type' ? (readType(entry, report) ?? []) : readValues(kind, entry, report),
    );
}
