import type { Declaration } from './declarations.ts';
import { statements } from './layout.ts';
import { isDoc, type Report, type Token, type Tokens } from './tokens.ts';
import { readType } from './types.ts';
import { readValues } from './values.ts';

const goesOnWithValue = new Set(['elif', 'else', 'of', 'except', 'finally', 'do']);

/** Reads a `type`, `const`, `let` or `var` section. A comment between its items is dropped. */
export function readSection(statement: Tokens, report: Report): Declaration[] {
  const kind = statement[0]?.text ?? '';
  const declarations: Declaration[] = [];
  for (const item of itemsOf(statement.slice(1))) {
    if (isDoc(item[0] as Token)) continue;
    const found = kind === 'type' ? [readType(item, report)] : readValues(kind, item, report);
    for (const declaration of found) if (declaration) declarations.push(declaration);
  }
  return declarations;
}

/** Splits a section into items. An `else`, `of` or the like at the margin continues the item above. */
function itemsOf(block: Tokens): Tokens[] {
  const items: Tokens[][] = [];
  for (const part of statements(block)) {
    const last = items.at(-1);
    if (last && goesOnWithValue.has(part[0]?.text ?? '')) last.push(part);
    else items.push([part]);
  }
  return items.map((parts) => parts.flat());
}
