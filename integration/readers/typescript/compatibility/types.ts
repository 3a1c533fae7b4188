import {
  cutAt,
  type Group,
  inFixedOrder,
  isGroup,
  joinWith,
  spell,
  splitAt,
  type Term,
  type Terms,
  termsOf,
} from '../../../model/terms.ts';

export function termsIn(code: string): Terms {
  // A line break may end a field, as a semicolon does.
  const marked = code.replace(/(?<=[\w$'"`)\]}]|[^=]>)\s*\n(?=\s*(?:readonly\s+)?[\w$'"-]+\??\s*[:(])/g, ';');
  return termsOf(marked, '([{<');
}

/** A type or a value, spelt so that two which mean the same are equal. */
export function respell(terms: Terms): Terms {
  const spelt = terms.flatMap((term, index): Terms => {
    const [before, after] = [terms[index - 1], terms[index + 1]];
    if (typeof term === 'string') {
      if ((term === 'Array' && isGroup(after, '<')) || (term === '|' && isStart(before))) return [];
      return [term.replace(/^'(.*)'$/s, '"$1"')];
    }
    if (before === 'Array' && term.open === '<') return arrayOf(respell(term.terms));
    const items = splitAt(term.terms, ',', ';').map(respell);
    if (term.open === '{') return [{ ...term, terms: joinWith(inFixedOrder(items), ',') }];
    const isParameterList = term.open === '(' && after === '=>';
    return [{ ...term, terms: joinWith(isParameterList ? items.map(withoutName) : items, ',') }];
  });
  if (spelt.includes('=>') || spelt.includes('extends')) return spelt;
  const start = spelt.indexOf(':') + 1;
  return [...spelt.slice(0, start), ...joinWith(inFixedOrder(splitAt(spelt.slice(start), '|')), '|')];
}

/** Whether callers keep working although one type became another. */
export function tolerates(was: Terms, is: Terms, position: 'parameter' | 'result'): boolean {
  const [narrow, wide] = position === 'parameter' ? [spell(was), spell(is)] : [spell(is), spell(was)];
  if (wide === 'any' || wide === 'unknown' || wide === `readonly ${narrow}` || wide === typeOfLiteral(narrow))
    return true;
  if (position === 'result' && wide === 'void') return true;
  const [[before], [after]] = [was, is];
  const areObjects = was.length + is.length === 2 && isGroup(before, '{') && isGroup(after, '{');
  return areObjects && onlyGainedFields(before, after, position);
}

export function typeOfLiteral(code: string): string | undefined {
  if (/^("[^"]*"|`.*`)$/s.test(code)) return 'string';
  if (/^(true|false)$/.test(code)) return 'boolean';
  return /^(- )?\d[\w. ]*$/.test(code) ? (code.endsWith('n') ? 'bigint' : 'number') : undefined;
}

/** A result may gain any field, and an argument only those that callers can leave out. */
function onlyGainedFields(was: Group, is: Group, position: 'parameter' | 'result'): boolean {
  const [before, after] = [was, is].map(({ terms }) => new Set(splitAt(terms, ',').map(spell))) as [
    Set<string>,
    Set<string>,
  ];
  const isOptional = (field: string): boolean => /^(readonly )?\S+ \?/.test(field);
  const isKept = (field: string): boolean =>
    after.has(field) || (position === 'parameter' && after.has(field.replace(' :', ' ? :')));
  return (
    [...before].every(isKept) &&
    (position === 'result' || [...after].every((field) => before.has(field) || isOptional(field)))
  );
}

/** A union may have a bar before its first choice. */
function isStart(before: Term | undefined): boolean {
  return before === undefined || before === ':' || before === '=>';
}

function arrayOf(item: Terms): Terms {
  const needsBrackets = ['|', '&', '=>'].some((mark) => item.includes(mark));
  return [...(needsBrackets ? [{ open: '(', terms: item }] : item), { open: '[', terms: [] }];
}

/** The names of a callback's parameters are no part of its type. */
function withoutName(parameter: Terms): Terms {
  const [head, type = ['any']] = cutAt(parameter, ':');
  return [...head.filter((term) => term === '...' || term === '?' || term === 'this'), ...type];
}
