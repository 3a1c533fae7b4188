import type { NameQuery, Naming } from '../../model/readers.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { parseNamePath, type Step } from './links/name-path.ts';

const kinds =
  /^(?:class|interface|type|enum|function|method|property|accessor|const|variable|namespace|module)$/;

/** `parse`, `parse()`, `Reader.next`, `Reader#next` or any other name path, with a kind before or after it if need be. */
export const naming: Naming = {
  key: (name) => name,
  priority: ({ isType }) => Number(!!isType),
  query(text) {
    const [first = '', second, ...rest] = text.replaceAll('`', '').trim().split(/\s+/);
    if (second === undefined) return pathQuery(first);
    const [kind, path] = kinds.test(first) ? [first, second] : [second, first];
    if (rest.length > 0 || !kinds.test(kind)) return undefined;
    if (kind === 'module') return { name: path, isModule: true };
    const query = pathQuery(path);
    return query && { ...query, accepts: (symbol) => symbol.kind === (kind === 'const' ? 'variable' : kind) };
  },
};

function pathQuery(text: string): NameQuery | undefined {
  const { module, steps = [] } = parseNamePath(text) ?? {};
  const last = steps.at(-1);
  if (!last) return module && text.startsWith('module:') ? { name: module, isModule: true } : undefined;
  if (steps[0]?.mark) return undefined;
  const holders = [...(module ? [module] : []), ...steps.slice(0, -1).map(({ name }) => name)];
  return {
    name: last.name,
    qualifier: holders.join('.') || undefined,
    accepts: (symbol) => fits(symbol, last),
  };
}

function fits({ kind, anchor, name, signature }: ApiSymbol, { selector, overload }: Step): boolean {
  if (overload !== undefined) return anchor.endsWith(overload > 0 ? `${name}-${overload + 1}` : name);
  const isStatic = signature.some(({ style, text }) => style === 'keyword' && /\bstatic\b/.test(text));
  if (selector === 'static' || selector === 'instance') return isStatic === (selector === 'static');
  return !selector || selector === kind;
}
