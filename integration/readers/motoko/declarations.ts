import { child, childAt, childrenOf, type Syntax } from './syntax.ts';

/** One name that a declaration binds. */
export interface Declaration {
  id: Syntax;
  kind: 'func' | 'let' | 'var' | 'type' | 'class' | 'actor class' | 'module' | 'object' | 'actor';
  /** The whole declaration, after `public`. */
  node: Syntax;
  /** The function, the class, the object, the type that is defined, or the type of a value. */
  detail?: Syntax;
}

export function declarationsIn(node: Syntax | undefined): Declaration[] {
  const id = child(node, 'ID');
  if (node?.name === 'TypD' && id) return [{ id, kind: 'type', node, detail: childAt(node, -1) }];
  if (node?.name === 'ClassD' && id) {
    return [{ id, kind: node.args.includes('Actor') ? 'actor class' : 'class', node, detail: node }];
  }
  if (node?.name === 'VarD' && id) return [{ id, kind: 'var', node, detail: annotationOf(childAt(node, 1)) }];
  return node?.name === 'LetD' ? bindingsOf(node) : [];
}

/** The module, the object or the actor that an expression makes. The compiler wraps an actor in `await async`. */
export function objectIn(expression: Syntax | undefined): Syntax | undefined {
  if (!expression || expression.name === 'ObjBlockE') return expression;
  const isWrapper = ['AwaitE', 'AsyncE', 'AnnotE'].includes(expression.name);
  return isWrapper ? childrenOf(expression).map(objectIn).find(Boolean) : undefined;
}

export function fieldsOf(holder: Syntax | undefined): Syntax[] {
  return childrenOf(holder).filter(({ name }) => name === 'DecField');
}

export function isPublic(field: Syntax): boolean {
  return field.args[1] === 'Public';
}

/** `func`, `module`, `object` and `actor` declarations all reach us as a `let`. */
function bindingsOf(node: Syntax): Declaration[] {
  const [pattern, value] = childrenOf(node);
  const id = pattern?.name === 'VarP' ? child(pattern, 'ID') : undefined;
  if (!id) return namesIn(pattern).map((name) => ({ id: name, kind: 'let', node }));
  if (value?.name === 'FuncE') return [{ id, kind: 'func', node, detail: value }];
  const object = objectIn(value);
  if (object) return [{ id, kind: sortOf(object), node, detail: object }];
  const type = annotationOf(value);
  return [{ id, kind: type?.name === 'FuncT' ? 'func' : 'let', node, detail: type }];
}

function sortOf({ args }: Syntax): Declaration['kind'] {
  return args.includes('Module') ? 'module' : args.includes('Actor') ? 'actor' : 'object';
}

function annotationOf(value: Syntax | undefined): Syntax | undefined {
  return value?.name === 'AnnotE' ? childAt(value, 1) : undefined;
}

function namesIn(pattern: Syntax | undefined): Syntax[] {
  return pattern?.name === 'VarP' ? childrenOf(pattern) : childrenOf(pattern).flatMap(namesIn);
}
