import type { ListedDocument, ListedSymbol } from '../../../model/inventory.ts';
import { parseIndexSignature } from '../references/index-signature.ts';

const kindsByLetter = new Map([
  ['m', 'macro'],
  ['e', 'method'],
  ['i', 'iterator'],
  ['t', 'template'],
  ['c', 'converter'],
]);

/**
 * Adds a symbol by its title in an index of `nim doc`'s. Since Nim 2 a title starts with the symbol's kind.
 * Before that, the anchor and the look of the name are all there is to tell it by.
 */
export function addNimSymbol(document: ListedDocument, id: string, title: string): void {
  const signature = parseIndexSignature(title) ?? parseIndexSignature(`${likelyKind(id, title)} ${title}`);
  if (!signature) return;
  const { name, kind, shape } = signature;
  const holder = kind === 'enum value' ? shape.result : undefined;
  document.language = 'nim';
  document.symbols.push({
    // `nim doc` lists an enum's values, but gives them no anchors.
    id: holder && !id.includes('.') ? holder : id,
    name,
    kind,
    isType: kind === 'type',
    holders: holder ? [holder] : undefined,
    shape,
  });
}

function likelyKind(id: string, title: string): string {
  const letter = /^[^,]+\.([a-z])(,|_\d+$|$)/.exec(id)?.[1];
  if (letter || /[(:[]/.test(title.replace(/^`[^`]*`/, ''))) return kindsByLetter.get(letter ?? '') ?? 'proc';
  // It may be a constant. Calling that a type is harmless: it only lets signatures link to the name.
  return 'type';
}

/** The title that `nim doc` would give a symbol in its index, or nothing for a field. */
export function nimTitleOf({ name, kind, holders, shape = {} }: ListedSymbol): string | undefined {
  if (holders) return kind === 'enum value' ? `${holders.at(-1)}.${quoted(name)}` : undefined;
  const { generics = [], parameters, result, form = '' } = shape;
  if (kind === 'type') return `${/^(enum|object|tuple)$/.test(form) ? form : kind} ${quoted(name)}`;
  if (!parameters) return `${kind} ${quoted(name)}`;
  // `importdoc` cannot match a parameter by its type if a default value follows that.
  const list = parameters.map(
    ({ name, type, default: value }) => quoted(name) + (type ? `: ${type}` : value ? ` = ${value}` : ''),
  );
  const brackets = generics.length > 0 ? `[${generics.join(', ')}]` : '';
  return `${kind} ${quoted(name)}${brackets}(${list.join('; ')})${result ? `: ${result}` : ''}`;
}

const wordOperators = /^(addr|and|as|div|from|in|is|isnot|mod|not|notin|of|or|shl|shr|static|type|xor)$/;

export function quoted(name: string): string {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !wordOperators.test(name) ? name : `\`${name}\``;
}
