import type { Finding } from '../../../model/finding.ts';
import { limits } from '../../../model/limits.ts';
import { pragmaNamed } from '../syntax/bindings.ts';
import type { Routine } from '../syntax/declarations.ts';
import {
  find,
  identifierKey,
  isName,
  isOperator,
  keyOf,
  show,
  spanOf,
  split,
  type Token,
  type Tokens,
} from '../syntax/tokens.ts';

/** A statement that calls something: `f(a)`, `f a`, `a.f(b)`, each perhaps with a block after a colon. */
export interface Call {
  callee: Token;
  arguments: Tokens[];
  block: Tokens | undefined;
}

export function readCall(statement: Tokens): Call | undefined {
  const colon = find(statement, ':');
  const block = colon < statement.length ? statement.slice(colon + 1) : undefined;
  const isMethodCall = statement[1]?.text === '.';
  const calleeAt = isMethodCall ? 2 : 0;
  const callee = statement[calleeAt];
  if (!isName(callee)) return undefined;
  const rest = statement.slice(calleeAt + 1, colon);
  const [next] = rest;
  if (next && (next.text === '=' || (isOperator(next) && rest[1]?.spaced))) return undefined;
  const list = next?.text === '(' && !next.spaced ? next.children : rest;
  const receiver = isMethodCall ? [statement.slice(0, 1)] : [];
  return { callee, arguments: [...receiver, ...split(list, ',')], block };
}

export function tooMuchExpansion({ callee }: Call): Finding {
  const message = 'Templates add too much to this module, so no more were expanded.';
  return { code: 'limit-exceeded', message, hint: 'Split the module.', span: spanOf(callee) };
}

type Arguments = ReadonlyMap<string, Tokens>;

interface Expansion {
  given: Arguments;
  templated: boolean;
}

/** The fixed cost of one token, in characters, on top of its length. */
const tokenWeight = 64;

/** Expands calls of a module's own templates, within one budget for the whole module. */
export class TemplateExpander {
  #budget: number = limits.expansion;

  get exhausted(): boolean {
    return this.#budget < 0;
  }

  /** The template's body with the arguments in place, or nothing if they do not fit it. */
  expand(template: Routine, call: Call): Tokens | undefined {
    const given = matchArguments(template, call);
    const templated = !pragmaNamed(template.name.pragmas, 'dirty');
    return given && this.#substitute(template.body ?? [], { given, templated }, 0);
  }

  #substitute(tokens: Tokens, expansion: Expansion, margin: number): Token[] {
    const result: Token[] = [];
    let lineIndent = margin;
    for (const token of tokens) {
      if (this.exhausted) break;
      if (token.indent >= 0) lineIndent = token.indent;
      const argument = token.kind === 'name' ? expansion.given.get(keyOf(token)) : undefined;
      const made = argument
        ? inPlaceOf(argument, token, lineIndent)
        : [this.#rebuilt(token, expansion, lineIndent)];
      for (const piece of made) {
        this.#budget -= argument ? weightOf(piece) : tokenWeight + piece.text.length;
        result.push(piece);
      }
    }
    return result;
  }

  #rebuilt(token: Token, expansion: Expansion, lineIndent: number): Token {
    const { given, templated } = expansion;
    if (token.kind === 'group') {
      return { ...token, templated, children: this.#substitute(token.children, expansion, lineIndent) };
    }
    if (token.kind !== 'quoted') return token;
    // `get name` is how a template builds an identifier.
    const text = token.text.replace(/\w+/g, (word) => {
      const argument = given.get(identifierKey(word));
      return argument ? show(argument).replace(/[`"]/g, '') : word;
    });
    const joined = text.replace(/[`\s]/g, '');
    const isBuilt = text !== token.text && /^\w+$/.test(joined);
    return isBuilt ? { ...token, kind: 'name', text: joined } : { ...token, text };
  }
}

function weightOf({ children, end, start, kind }: Token): number {
  const own = tokenWeight + (kind === 'group' ? 0 : end - start);
  return children.reduce((sum, child) => sum + weightOf(child), own);
}

function matchArguments(template: Routine, call: Call): Arguments | undefined {
  const parameters = template.parameters.flatMap(({ names, value }) =>
    names.map(({ token }) => ({ key: keyOf(token), value })),
  );
  const given = new Map<string, Tokens>();
  const positional = call.block ? parameters.length - 1 : parameters.length;
  if (call.arguments.length > positional) return undefined;
  for (const [index, argument] of call.arguments.entries()) {
    const [name, equals] = argument;
    if (name && equals?.text === '=') given.set(keyOf(name), argument.slice(2));
    else given.set(parameters[index]?.key ?? '', argument);
  }
  if (call.block) given.set(parameters.at(-1)?.key ?? '', call.block);
  for (const { key, value } of parameters) if (!given.has(key) && value.length > 0) given.set(key, value);
  return parameters.every(({ key }) => given.has(key)) ? given : undefined;
}

/** An argument's tokens, with the indentation and spacing of the parameter that they replace. */
function inPlaceOf(argument: Tokens, parameter: Token, lineIndent: number): Token[] {
  const own = argument.find(({ indent }) => indent >= 0)?.indent ?? 0;
  const isBlock = (argument[0]?.indent ?? -1) >= 0;
  const margin = parameter.indent >= 0 && isBlock ? lineIndent : lineIndent + 1;
  return argument.map((token, index) => {
    const indent = token.indent < 0 ? -1 : Math.max(token.indent - own, 0) + margin;
    if (index > 0) return { ...token, indent };
    return { ...token, indent: isBlock ? indent : parameter.indent, spaced: parameter.spaced };
  });
}
