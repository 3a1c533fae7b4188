import {
  find,
  isDoc,
  isName,
  isOperator,
  keyOf,
  split,
  type Token,
  type Tokens,
  withoutDocs,
} from './tokens.ts';

/** `deprecated: "use brew"`, `inline` or `since(1, 3)`. */
export interface Pragma {
  key: string;
  argument: Tokens;
  tokens: Tokens;
}

/** `key* {.indexed.}`. */
export interface DeclaredName {
  token: Token;
  exported: boolean;
  pragmas: Pragma[];
}

/** `a, b: int = 0`: the form that parameters, generic parameters, fields and values share. */
export interface Binding {
  names: DeclaredName[];
  type: Tokens;
  value: Tokens;
}

export function readPragmas(group: Token | undefined): Pragma[] {
  if (group?.text !== '{.') return [];
  return split(withoutDocs(group.children), ',').flatMap(splitAtMissingCommas).map(readPragma);
}

/** The commas are optional: `{.raises: [A] inline.}`. A name after a whole value starts the next pragma. */
function splitAtMissingCommas(tokens: Tokens): Tokens[] {
  const endsValue = (token: Token | undefined): boolean =>
    token !== undefined && !isOperator(token) && !['keyword', 'punctuation'].includes(token.kind);
  const starts = tokens.flatMap((token, index) =>
    index === 0 || (isName(token) && endsValue(tokens[index - 1])) ? index : [],
  );
  return starts.map((start, index) => tokens.slice(start, starts[index + 1]));
}

export function readPragma(tokens: Tokens): Pragma {
  const [name, next] = tokens;
  const argument = tokens.slice(next?.text === ':' ? 2 : 1);
  return { key: name ? keyOf(name) : '', argument, tokens };
}

export function pragmaNamed(pragmas: readonly Pragma[], key: string): Pragma | undefined {
  return pragmas.find((pragma) => pragma.key === key);
}

/** Nim lets these keywords serve as names without backticks. */
const keywordNames = new Set(['addr', 'type', 'static']);

export function isDeclarable({ kind, text }: Token): boolean {
  return kind === 'name' || kind === 'quoted' || (kind === 'keyword' && keywordNames.has(text));
}

export function readBinding(statement: Tokens): Binding {
  const tokens = withoutDocs(statement);
  const equals = find(tokens, '=');
  const colon = Math.min(find(tokens, ':'), equals);
  return {
    names: readNames(tokens.slice(0, colon)),
    type: tokens.slice(colon + 1, equals),
    value: tokens.slice(equals + 1),
  };
}

function readNames(tokens: Tokens): DeclaredName[] {
  const names: DeclaredName[] = [];
  for (const token of tokens) {
    const last = names.at(-1);
    if (isDeclarable(token)) names.push({ token, exported: false, pragmas: [] });
    else if (token.text === '(') for (const name of readNames(token.children)) names.push(name);
    else if (last && token.text === '*') last.exported = true;
    else if (last && token.text === '{.') last.pragmas = readPragmas(token);
  }
  return names;
}

/** What stands in the brackets of `(a, b: int; c = 1)`. A comma ends a binding once it has a type or a value. */
export function readBindings(list: Tokens): Binding[] {
  const bindings: Binding[] = [];
  let start = 0;
  let complete = false;
  for (let index = 0; index <= list.length; index++) {
    const text = list[index]?.text ?? ';';
    if (text === ':' || text === '=') complete = true;
    if (text !== ';' && !(text === ',' && complete)) continue;
    const binding = readBinding(list.slice(start, index));
    if (binding.names.length > 0) bindings.push(binding);
    start = index + 1;
    complete = false;
  }
  return bindings;
}

export function namesIn(bindings: readonly Binding[]): DeclaredName[] {
  const all: DeclaredName[] = [];
  for (const { names } of bindings) for (const name of names) all.push(name);
  return all;
}

/** A binding's doc comments: those before its value, and one at its end. Others are inside the value. */
export function commentsOnBinding(statement: Tokens): Token[] {
  const valueStart = find(statement, '=') + 1;
  return statement.filter(
    (token, index) => isDoc(token) && (index <= valueStart || index === statement.length - 1),
  );
}
