import type { AnyNode, CallExpression, MemberExpression, ObjectExpression } from 'acorn';
import { isRecord } from './data.ts';

/** Stands for a value that only running the script would tell. */
export const computed = Symbol('computed');

export interface Scope {
  valueNamed(name: string): unknown;
  required(specifier: string): unknown;
  /** What a function without parameters returns, if all it does is return something. */
  resultOf(name: string): unknown;
}

/** The value that an expression spells out, with `computed` in place of each part that it does not. */
export function literalOf(node: AnyNode | null | undefined, scope: Scope): unknown {
  switch (node?.type) {
    case 'Literal':
      return node.regex ? computed : node.value;
    case 'TemplateLiteral':
      return joined(
        node.quasis.flatMap(({ value, tail }, index) =>
          tail ? [value.cooked] : [value.cooked, literalOf(node.expressions[index], scope)],
        ),
      );
    case 'BinaryExpression':
    case 'LogicalExpression':
      return operated(node.operator, literalOf(node.left, scope), literalOf(node.right, scope));
    case 'ConditionalExpression': {
      const test = literalOf(node.test, scope);
      return test === computed ? computed : literalOf(test ? node.consequent : node.alternate, scope);
    }
    case 'Identifier':
      return node.name === 'undefined' ? undefined : scope.valueNamed(node.name);
    case 'ArrayExpression':
      return node.elements.flatMap((item) =>
        item?.type === 'SpreadElement' ? literalOf(item.argument, scope) : [literalOf(item, scope)],
      );
    case 'ObjectExpression':
      return recordOf(node, scope);
    case 'MemberExpression':
      return memberOf(node, scope);
    case 'CallExpression':
      return callOf(node, scope);
    default:
      // TypeScript's `as`, `satisfies` and `!` wrap an expression.
      return node?.type.startsWith('TS') && 'expression' in node
        ? literalOf(node.expression as AnyNode, scope)
        : computed;
  }
}

function memberOf({ object, property, computed: isBracketed }: MemberExpression, scope: Scope): unknown {
  const key = keyOf(property, isBracketed, scope);
  if (key === undefined) return computed;
  // The site is read as a build with no variables of the user's would make it.
  if (isMember(object, 'process.env')) return key === 'NODE_ENV' ? 'production' : undefined;
  const holder = literalOf(object, scope);
  return isRecord(holder) && Object.hasOwn(holder, key) ? holder[key] : computed;
}

function operated(operator: string, left: unknown, right: unknown): unknown {
  if (left === computed) return computed;
  if (operator === '||') return left || right;
  if (operator === '??') return left ?? right;
  if (operator === '&&') return left && right;
  if (right === computed) return computed;
  if (operator === '===' || operator === '!==') return (left === right) === (operator === '===');
  return operator === '+' ? joined([left, right]) : computed;
}

/** Whether a node is written as `name`, such as `module.exports`. */
export function isMember(node: AnyNode, name: string): boolean {
  if (node.type !== 'MemberExpression') return false;
  return (
    [node.object, node.property].map((part) => part.type === 'Identifier' && part.name).join('.') === name
  );
}

function joined(parts: unknown[]): unknown {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : computed;
}

function recordOf({ properties }: ObjectExpression, scope: Scope): Record<string, unknown> {
  return Object.fromEntries(
    properties.flatMap((property) => {
      if (property.type === 'SpreadElement') {
        const spread = literalOf(property.argument, scope);
        return isRecord(spread) ? Object.entries(spread) : [];
      }
      const key = keyOf(property.key, property.computed, scope);
      return key === undefined ? [] : [[key, literalOf(property.value, scope)]];
    }),
  );
}

function keyOf(node: AnyNode, isBracketed: boolean, scope: Scope): string | undefined {
  const key = node.type === 'Identifier' && !isBracketed ? node.name : literalOf(node, scope);
  return typeof key === 'string' || typeof key === 'number' ? String(key) : undefined;
}

function callOf({ callee, arguments: [first] }: CallExpression, scope: Scope): unknown {
  const name = callee.type === 'Identifier' ? callee.name : undefined;
  if (!first) return name ? scope.resultOf(name) : computed;
  const argument = literalOf(first, scope);
  // `defineConfig({…})` and `starlight({…})` are given the settings that we are after.
  if (isRecord(argument)) return name ? argument : computed;
  if (typeof argument !== 'string') return computed;
  if (name === 'require') return scope.required(argument);
  return isMember(callee, 'require.resolve') ? argument : computed;
}
