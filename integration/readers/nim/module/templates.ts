import type { Finding } from '../../../model/finding.ts';
import { limits } from '../../../model/limits.ts';
import { namesIn, pragmaNamed } from '../syntax/bindings.ts';
import type { Call } from '../syntax/calls.ts';
import type { Routine } from '../syntax/declarations.ts';
import { startsExample } from '../syntax/documentation.ts';
import { identifierKey, keyOf, show, spanOf, type Token, type Tokens } from '../syntax/tokens.ts';

export function tooMuchExpansion({ callee }: Call): Finding {
  const message = 'Templates add too much to this module, so no more were expanded.';
  return { code: 'limit-exceeded', message, hint: 'Split the module.', span: spanOf(callee) };
}

type Arguments = ReadonlyMap<string, Tokens>;

interface Expansion {
  given: Arguments;
  templated: boolean;
  home: string | undefined;
}

/** A template, and the path of its module if that is not the one being read. */
export interface Template {
  routine: Routine;
  home?: string;
}

/** The fixed cost of one token, in characters, on top of its length. */
const tokenWeight = 64;

/** Expands calls of templates, within one budget for the whole module. */
export class TemplateExpander {
  #budget: number = limits.expansion;

  get exhausted(): boolean {
    return this.#budget < 0;
  }

  /** The template's body with the arguments in place, or nothing if they do not fit it. */
  expand({ routine, home }: Template, call: Call): Tokens | undefined {
    const given = matchArguments(routine, call);
    const templated = !pragmaNamed(routine.name.pragmas, 'dirty');
    return (
      given &&
      this.#substitute(routine.body ?? [], { given, templated, home: templated ? home : undefined }, 0)
    );
  }

  #substitute(tokens: Tokens, expansion: Expansion, margin: number): Token[] {
    const result: Token[] = [];
    let lineIndent = margin;
    const examples = examplesIn(tokens);
    for (const token of tokens) {
      if (this.exhausted) break;
      if (token.indent >= 0) lineIndent = token.indent;
      const isExample = examples.has(token);
      const argument = token.kind === 'name' && !isExample ? expansion.given.get(keyOf(token)) : undefined;
      const own = argument || isExample ? token : this.#rebuilt(token, expansion, lineIndent);
      for (const piece of argument ? inPlaceOf(argument, token, lineIndent) : [own]) {
        this.#budget -= argument ? weightOf(piece) : tokenWeight + piece.text.length;
        result.push(piece);
      }
    }
    return result;
  }

  #rebuilt(token: Token, expansion: Expansion, lineIndent: number): Token {
    const { given, templated, home } = expansion;
    if (token.kind === 'group') {
      return { ...token, templated, children: this.#substitute(token.children, expansion, lineIndent) };
    }
    if (token.kind !== 'quoted') return home ? { ...token, home } : token;
    // `get name` is how a template builds an identifier.
    const text = token.text.replace(/\w+/g, (word) => {
      const argument = given.get(identifierKey(word));
      return argument ? show(argument).replace(/[`"]/g, '') : word;
    });
    const joined = text.replace(/[`\s]/g, '');
    const isBuilt = text !== token.text && /^\w+$/.test(joined);
    return isBuilt ? { ...token, kind: 'name', text: joined } : { ...token, text, home };
  }
}

/** The tokens of a body's examples. They are shown as written, so no argument may take the place of one. */
function examplesIn(body: Tokens): Set<Token> {
  const found = new Set<Token>();
  let lineIndent = 0;
  let exampleIndent = -1;
  for (const token of body) {
    if (token.indent >= 0) lineIndent = token.indent;
    if (token.indent >= 0 && token.indent <= exampleIndent) exampleIndent = -1;
    if (exampleIndent < 0 && startsExample(token)) exampleIndent = lineIndent;
    if (exampleIndent >= 0) found.add(token);
  }
  return found;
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
  const all = call.receiver ? [[call.receiver], ...call.arguments] : call.arguments;
  if (all.length > positional) return undefined;
  for (const [index, { token }] of namesIn(template.generics).entries()) {
    const type = call.generics[index];
    if (type) given.set(keyOf(token), type);
  }
  for (const [index, argument] of all.entries()) {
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
