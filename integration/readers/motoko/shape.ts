import type { Parameter, Shape } from '../../model/symbol.ts';
import { childAt, childrenOf, headerOf, type Syntax, typeParametersOf } from './syntax.ts';

/** What searching by type needs to know of a function, a class, or a value whose type is a function. */
export function shapeOfCallable(node: Syntax, source: string): Shape {
  const { parameters, result } =
    node.name === 'FuncT' ? { parameters: childAt(node, -2), result: childAt(node, -1) } : headerOf(node);
  const isList = /^(?:Tup|Par)[PT]$/.test(parameters?.name ?? '');
  const items = isList ? childrenOf(parameters) : parameters ? [parameters] : [];
  return {
    generics: typeParametersOf(node).map(({ name }) => name),
    parameters: items.map((item) => parameterOf(item, source)),
    result: result ? writtenAs(result, source) : '()',
  };
}

export function writtenAs({ start, end }: Syntax, source: string): string {
  return source.slice(start, end).replace(/\s+/g, ' ');
}

function parameterOf(node: Syntax, source: string): Parameter {
  const [pattern, type] = childrenOf(node);
  if (node.name === 'AnnotP' && pattern && type) {
    return { name: writtenAs(pattern, source), type: writtenAs(type, source) };
  }
  if (node.name === 'NamedT' && pattern)
    return { name: String(node.args[0]), type: writtenAs(pattern, source) };
  // A record pattern such as `{ dx : Nat }` is spelt as its type is.
  return { name: '_', type: writtenAs(node, source) };
}
