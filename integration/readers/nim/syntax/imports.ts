import type { Span } from '../../../model/source-file.ts';
import {
  find,
  isName,
  keyOf,
  nameOf,
  spanOf,
  split,
  stringValue,
  type Tokens,
  withoutDocs,
} from './tokens.ts';

/** A module as `import`, `from` or `include` names it. */
export interface ModuleName {
  /** `std/os`, however it was spelt. */
  name: string;
  alias: string;
  span: Span;
  only?: string[];
  except?: string[];
}

/** One item of an `export`: a module, a symbol, or a symbol of a module. */
export interface ExportedName {
  name: string;
  key: string;
  qualifier?: string;
  except?: string[];
  span: Span;
}

export function readModuleNames(statement: Tokens): ModuleName[] {
  const tokens = withoutDocs(statement);
  const selective = tokens[0]?.text === 'from';
  const end = find(tokens, selective ? 'import' : 'except');
  const modules = split(tokens.slice(1, end), ',').flatMap((item) => expand(item, ''));
  if (end === tokens.length) return modules;
  const names = namesIn(tokens.slice(end + 1));
  return modules.map((module) => (selective ? { ...module, only: names } : { ...module, except: names }));
}

/** `std/[os, strutils as su]` names two modules. */
function expand(item: Tokens, folder: string): ModuleName[] {
  const as = find(item, 'as');
  const path = item.slice(0, as).filter((token) => token.text !== '{.');
  const [first] = path;
  const last = path.at(-1);
  if (!first || !last) return [];
  if (last.text === '[') {
    const prefix = folder + pathText(path.slice(0, -1));
    return split(withoutDocs(last.children), ',').flatMap((inner) => expand(inner, prefix));
  }
  const name = (folder + pathText(path)).replace(/\.nim$/, '');
  const renamed = item[as + 1];
  const alias = renamed ? nameOf(renamed) : name.slice(name.lastIndexOf('/') + 1);
  return [{ name, alias, span: spanOf(first, last) }];
}

function pathText(path: Tokens): string {
  const pieces = path.map((token, index) => {
    if (token.kind === 'string') return stringValue(token);
    // `folder.module` is an old spelling of `folder/module`.
    const joins = token.text === '.' && isName(path[index - 1]) && path[index + 1]?.text !== 'nim';
    return joins ? '/' : nameOf(token);
  });
  return pieces.join('');
}

export function readExportedNames(statement: Tokens): ExportedName[] {
  const tokens = withoutDocs(statement);
  const end = find(tokens, 'except');
  const except = end < tokens.length ? namesIn(tokens.slice(end + 1)) : undefined;
  return split(tokens.slice(1, end), ',').flatMap((item) => {
    const [first] = item;
    const last = item.at(-1);
    if (!first || !last || last.kind === 'group') return [];
    const qualifier = item.at(-2)?.text === '.' ? nameOf(first) : undefined;
    return [{ name: nameOf(last), key: keyOf(last), qualifier, except, span: spanOf(first, last) }];
  });
}

function namesIn(tokens: Tokens): string[] {
  return tokens.filter(isName).map(nameOf);
}
