import type { Shape } from '../../../model/symbol.ts';
import { shapeOf } from '../symbols/shape.ts';
import { readRoutine } from '../syntax/routines.ts';
import { ignore, isName, nameOf, routineKeywords } from '../syntax/tokens.ts';
import { tokenizeText } from './text.ts';

export interface IndexSignature {
  name: string;
  /** As in `ApiSymbol.kind`. */
  kind: string;
  shape: Shape;
}

const typeForms = new Set(['enum', 'object', 'tuple']);
const plainKinds = new Set(['type', 'const', 'let', 'var']);

/**
 * Reads a symbol's title in a `nim doc` index: `proc split(s: string; sep: char): seq[string]`,
 * `object Table`, `const PI`, or `Color.red` for an enum value. Any other text gives nothing.
 */
export function parseIndexSignature(title: string): IndexSignature | undefined {
  // The index has a literal `\n` where a long signature was wrapped.
  const tokens = tokenizeText(title.replace(/\\n +/g, ' ')) ?? [];
  const [first, second, third] = tokens;
  if (!first || !second) return undefined;
  if (routineKeywords.has(first.text)) {
    const declaration = readRoutine(tokens, ignore);
    return declaration && { name: nameOf(second), kind: first.text, shape: shapeOf({ declaration }) };
  }
  if (second.text === '.' && isName(third) && tokens.length === 3) {
    return { name: nameOf(third), kind: 'enum value', shape: { result: nameOf(first) } };
  }
  if (typeForms.has(first.text)) return { name: nameOf(second), kind: 'type', shape: { form: first.text } };
  return plainKinds.has(first.text) ? { name: nameOf(second), kind: first.text, shape: {} } : undefined;
}
