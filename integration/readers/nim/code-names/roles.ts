import type { Meaning } from '../../../model/code-names.ts';
import { builtInPragmas } from '../symbols/built-in-names.ts';
import { isRoutine } from './scope.ts';
import type { UsedName } from './used-names.ts';

/** The meanings that can stand where a name does. */
export function fitting(meanings: Meaning[], name: UsedName, isWhole: boolean): Meaning[] {
  const { key, role, isDotted } = name;
  if (role === 'pragma') {
    const isCustom = !builtInPragmas.has(key);
    return meanings.filter(({ symbol: { kind } }) => isCustom && (kind === 'macro' || kind === 'template'));
  }
  if (role === 'call' || isDotted) return iteratorsOrNot(meanings.filter(isCallable), name);
  if (role === 'index' && isWhole) return iteratorsOrNot(meanings, name);
  // A routine's name alone is more often a variable, which a template or the text around the code declares.
  return meanings.some(isRoutine) ? meanings.filter(({ symbol }) => symbol.isType) : meanings;
}

/** A module's iterator and its proc may share a name. A loop takes the iterator, and a plain call the proc. */
export function iteratorsOrNot(meanings: Meaning[], { iterates }: UsedName): Meaning[] {
  if (iterates === 'perhaps' || !meanings.some(isIterator)) return meanings;
  if (!iterates) return meanings.filter((each) => !isIterator(each));
  const haveIterators = new Set(meanings.filter(isIterator).map(({ page }) => page));
  return meanings.filter((each) => isIterator(each) || !haveIterators.has(each.page));
}

function isCallable(meaning: Meaning): boolean {
  return isRoutine(meaning) || !!meaning.symbol.isType;
}

function isIterator({ symbol }: Meaning): boolean {
  return symbol.kind === 'iterator';
}
