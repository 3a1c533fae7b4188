/**
 * The text of a concise reference:
 *
 *     reference  = "module" path | path "module" | kind? symbol | symbol kind
 *     symbol     = (qualifier ".")? name "*"? generics? ("(" parameters ")")? (":" type)? pragmas?
 *     name       = identifier | operator | "`" anything "`"
 *     parameters = names | types | names with types
 */

import { oneLine } from '../../../base/text.ts';
import type { NameQuery } from '../../../model/readers.ts';
import { routineKeywords } from '../syntax/tokens.ts';
import { cluesIn, matcherFor, readTail } from './matching.ts';

const kinds = new Set([...routineKeywords, ...'type const let var enum object tuple field'.split(' ')]);

const identifier = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
const path = String.raw`(?:[\w.-]+/)*${identifier}`;
const operator = String.raw`(?:\[\]|\{\}|\(\)|\.\(\))=?|[=']${identifier}|[-=+*/<>@$~&%|!?^.:\\\p{Sm}]+`;
const modulePattern = new RegExp(
  `^(?:module (${path})|(${path}) module|((?:[\\w.-]+/)+${identifier}))$`,
  'u',
);
const headPattern = new RegExp(
  `^(?:(${path}(?:\\.${identifier})*)\\.)?(\`[^\`]+\`|${identifier}(?:=(?!\\S*=))?|${operator})`,
  'u',
);
/** Longer text names no declaration. Rejecting it keeps the backtracking patterns above fast. */
const longestReference = 1000;

export function parseQuery(written: string): NameQuery | undefined {
  if (written.length > longestReference) return undefined;
  const text = oneLine(written.replaceAll('\\`', '`'));
  const module = modulePattern.exec(text)?.slice(1).find(Boolean);
  if (module && !/\.[^/]*$/.test(module)) return { name: module, isModule: true };

  const first = text.slice(0, Math.max(text.indexOf(' '), 0));
  const last = text.slice(text.lastIndexOf(' ') + 1 || text.length);
  return (
    (kinds.has(first) ? symbolQuery(text.slice(first.length + 1), first) : undefined) ??
    (kinds.has(last) ? symbolQuery(text.slice(0, -last.length - 1), last) : undefined) ??
    symbolQuery(text, undefined)
  );
}

function symbolQuery(text: string, kind: string | undefined): NameQuery | undefined {
  const [head, qualifier, name] = headPattern.exec(text) ?? [];
  if (!head || !name) return undefined;
  const tail = readTail(text.slice(head.length));
  if (!tail) return undefined;
  return {
    name: name.replace(/[`\s]/g, ''),
    qualifier,
    hasParameters: tail.parameters !== undefined,
    accepts: matcherFor(kind, tail),
    clues: () => cluesIn(tail),
  };
}
