import type { NameQuery, Naming } from '../../model/readers.ts';

const kinds =
  /^(?:class|interface|type|enum|function|method|property|accessor|const|variable|namespace|module)$/;

/** `parse`, `parse()`, `Reader.next` or `Reader#next`, with a kind before or after it if need be. */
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

function pathQuery(path: string): NameQuery | undefined {
  const names = path.replace(/\(\)$/, '').split(/\.prototype\.|[.#~!]/);
  const name = names.pop();
  return name && !names.includes('') ? { name, qualifier: names.join('.') || undefined } : undefined;
}
