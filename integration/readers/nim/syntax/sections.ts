import type { Declaration } from './declarations.ts';
import { statements } from './layout.ts';
import { isDoc, type Report, type Token, type Tokens } from './tokens.ts';
import { readType } from './types.ts';
import { readValues } from './values.ts';

const goesOnWithValue = new Set(['elif', 'else', 'of', 'except', 'finally', 'do']);

/** A `type`, `const`, `let` or `var` statement. A comment that stands between its entries belongs to none. */
export function readSection(statement: Tokens, report: Report): Declaration[] {
  const kind = statement[0]?.text ?? '';
  const declarations: Declaration[] = [];
  for (const entry of entriesOf(statement.slice(1))) {
    if (isDoc(entry[0] as Token)) continue;
    const found = kind === 'type' ? [readType(entry, report)] : readValues(kind, entry, report);
    for (const declaration of found) if (declaration) declarations.push(declaration);
  }
  return declarations;
}

/** The later branches of a value's `when`, `if`, `case` or `try` may stand right under its name. */
function entriesOf(block: Tokens): Tokens[] {
  const entries: Tokens[][] = [];
  for (const part of statements(block)) {
    const last = entries.at(-1);
    if (last && goesOnWithValue.has(part[0]?.text ?? '')) last.push(part);
    else entries.push([part]);
  }
  return entries.map((parts) => parts.flat());
}
