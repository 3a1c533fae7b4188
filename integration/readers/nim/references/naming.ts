import type { Naming } from '../../../model/readers.ts';
import { overloading } from '../advice/overloading.ts';
import { identifierKey } from '../syntax/tokens.ts';
import { traitsOf } from './matching.ts';
import { parseQuery } from './query.ts';

const priorities = new Map([
  ['iterator', -1],
  ['template', -2],
  ['macro', -3],
  ['enum value', -4],
  ['field', -5],
]);

export const naming: Naming = {
  key: (name) => identifierKey(name.replace(/[`\s]/g, '')),
  query: parseQuery,
  priority: ({ kind }) => priorities.get(kind) ?? 0,
  traitsOf,
  overloading,
};
