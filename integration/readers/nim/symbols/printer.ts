import type { SignaturePart } from '../../../model/symbol.ts';
import { type Binding, type Pragma, readBindings } from '../syntax/bindings.ts';
import {
  closers,
  isName,
  keyOf,
  nameOf,
  routineKeywords,
  show,
  spanOf,
  type Token,
  type Tokens,
  withoutDocs,
} from '../syntax/tokens.ts';

/** Whether a name in a type may lead to a definition. Generic parameters and private types may not. */
export type IsLinkable = (key: string) => boolean;

type Position = SignaturePart['position'];

const wordsInTypes = new Set(['sink', 'lent', 'owned', 'typeof']);
const literalStyles = new Map<string, SignaturePart['style']>([
  ['keyword', 'keyword'],
  ['string', 'string'],
  ['char', 'string'],
  ['number', 'constant'],
]);
const longestPragmas = 32;
const longestValue = 72;

/** Collects the styled parts of one signature. */
export class Printer {
  readonly parts: SignaturePart[] = [];
  readonly #isLinkable: IsLinkable;

  constructor(isLinkable: IsLinkable) {
    this.#isLinkable = isLinkable;
  }

  text(text: string, style?: SignaturePart['style']): this {
    const last = this.parts.at(-1);
    if (!style && last && !last.style && !last.folded) last.text += text;
    else if (text) this.parts.push(style ? { text, style } : { text });
    return this;
  }

  /** `a, b: int = 0`. */
  binding({ names, type, value }: Binding, position?: Position): this {
    this.text(names.map(({ token }) => token.text).join(', '));
    if (type.length > 0) this.text(': ').type(type, position);
    return this.value(value);
  }

  bindings(list: readonly Binding[], separator: string, position?: Position): this {
    for (const binding of list) this.text(binding === list[0] ? '' : separator).binding(binding, position);
    return this;
  }

  /** ` = value`, if there is one. A long one is folded, and keeps its lines. */
  value(tokens: Tokens): this {
    if (tokens.length === 0) return this;
    this.text(' = ');
    const isBlock = tokens.some(({ indent }, index) => index > 0 && indent >= 0);
    if (!isBlock && show(tokens).length <= longestValue) return this.code(tokens);
    this.parts.push({ text: showLines(tokens).trimStart(), folded: true });
    return this;
  }

  pragmas(pragmas: readonly Pragma[]): this {
    if (pragmas.length === 0) return this;
    const text = `{.${pragmas.map(({ tokens }) => show(tokens)).join(', ')}.}`;
    this.text(' ').parts.push({ text, style: 'comment', folded: text.length > longestPragmas });
    return this;
  }

  /** An expression, in which nothing is linked. */
  code(tokens: Tokens): this {
    return this.#each(tokens, (token) => {
      if (token.kind === 'group') this.#brackets(token, () => this.code(token.children));
      else this.text(shown(token), literalStyles.get(token.kind));
    });
  }

  type(tokens: Tokens, position?: Position): this {
    return this.#each(tokens, (token, index) => {
      if (token.kind === 'group') this.#typeGroup(token, tokens[index - 1], position);
      else if (wordsInTypes.has(token.text)) this.text(token.text, 'keyword');
      else if (!isName(token) || tokens[index + 1]?.text === '.') this.code([token]);
      else this.#typeName(token, tokens[index - 1]?.text === '.' ? tokens[index - 2] : undefined, position);
    });
  }

  #typeGroup(group: Token, before: Token | undefined, position: Position): void {
    const owner = before?.text ?? '';
    const isCall = group.text === '(' && !group.spaced && (isName(before) || owner === 'type');
    this.#brackets(group, () => {
      if (group.text === '{.' || isCall) this.code(group.children);
      else if (owner === 'tuple') this.bindings(readBindings(group.children), ', ', position);
      // A callback's parameters get no position, or a search by type would count them as the routine's.
      else if (routineKeywords.has(owner)) this.bindings(readBindings(group.children), '; ');
      else this.type(group.children, position);
    });
  }

  #typeName(token: Token, qualifier: Token | undefined, position: Position): void {
    const part: SignaturePart = { text: token.text, style: 'type' };
    if (qualifier || this.#isLinkable(keyOf(token))) {
      const target = { kind: 'type', name: nameOf(token), module: qualifier?.text } as const;
      part.reference = { target, span: spanOf(token), optional: true };
      if (position) part.position = position;
    }
    this.parts.push(part);
  }

  #brackets({ text }: Token, inside: () => void): void {
    this.text(text);
    inside();
    this.text(closers.get(text) ?? '');
  }

  #each(tokens: Tokens, print: (token: Token, index: number) => void): this {
    withoutDocs(tokens).forEach((token, index) => {
      if (index > 0 && token.spaced) this.text(' ');
      print(token, index);
    });
    return this;
  }
}

/** The code with its line breaks but without its comments. New lines are indented by two or more. */
export function showLines(tokens: Tokens, margin = leastIndent(tokens)): string {
  let text = '';
  for (const token of withoutDocs(tokens)) {
    if (token.indent >= 0) text += `\n${' '.repeat(token.indent - margin + 2)}`;
    else if (text && token.spaced) text += ' ';
    text += shown(token);
    if (token.kind === 'group') text += showLines(token.children, margin) + closers.get(token.text);
  }
  return text;
}

/** Trims the line ends of a multi-line string, as a code block does. */
function shown({ text }: Token): string {
  return text.includes('\n')
    ? text
        .split('\n')
        .map((line) => line.trimEnd())
        .join('\n')
    : text;
}

function leastIndent(tokens: Tokens): number {
  return tokens.reduce(
    (least, { indent, children }) => Math.min(least, indent < 0 ? least : indent, leastIndent(children)),
    Infinity,
  );
}
