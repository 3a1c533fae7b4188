import { trimLineEnds } from '../../../base/text.ts';
import type { TypeTarget } from '../../../model/reference.ts';
import type { Branch } from '../module/branches.ts';
import { type Binding, type Pragma, readBindings, readPragmas } from '../syntax/bindings.ts';
import { isName, routineKeywords, show, type Token, type Tokens } from '../syntax/tokens.ts';
import { builtInPragmas } from './built-in-names.ts';
import { declaresNames, type Setting, targetAt } from './name-use.ts';
import { type Manner, PartWriter, type Position, type Style } from './part-writer.ts';

const wordsInTypes = new Set(['sink', 'lent', 'owned', 'typeof']);
const literalStyles = new Map<string, Style>([
  ['keyword', 'keyword'],
  ['string', 'string'],
  ['char', 'string'],
  ['number', 'constant'],
]);
const longestPragmas = 32;
const longestValue = 72;

/** Prints bindings, types, values and pragmas, and links the names in them. */
export class Printer extends PartWriter {
  /** `a, b: int = 0`. */
  binding({ names, type, value }: Binding, position?: Position): this {
    this.text(names.map(({ token }) => token.text).join(', '));
    if (type.length > 0) this.text(': ').type(type, position);
    return this.value(value, type);
  }

  /** Each parameter hides its namesakes from what follows: in `(size = size, step = size)`, only the first links. */
  parameters(list: readonly Binding[], separator: string, position?: Position): this {
    for (const binding of list) {
      this.text(binding === list[0] ? '' : separator).binding(binding, position);
      this.manner.scope?.bind(binding.names);
    }
    return this;
  }

  /** ` = value`, if there is one. A long one is folded, and keeps its lines. */
  value(tokens: Tokens, [type, more]: Tokens): this {
    if (tokens.length === 0) return this;
    const isBlock = tokens.some(({ indent }, index) => index > 0 && indent >= 0);
    const isLong = isBlock || show(tokens).length > longestValue;
    const look = isLong ? ({ folded: true, style: 'plain', margin: leastIndent(tokens) } as const) : {};
    const scope = declaresNames(tokens) ? undefined : this.manner.scope;
    const expected = isName(type) && !more && tokens.length === 1 ? type : undefined;
    return this.text(' = ').inManner({ ...look, scope }, () => this.code(tokens, { expected }));
  }

  pragmas(pragmas: readonly Pragma[]): this {
    if (pragmas.length === 0) return this;
    const folded = `{.${pragmas.map(({ tokens }) => show(tokens)).join(', ')}.}`.length > longestPragmas;
    return this.text(' ').inManner({ style: 'comment', folded }, () => this.#pragmaList(pragmas));
  }

  /** The body of a concept, with its lines. Only types are linked, as its own variables stand among them. */
  requirements(tokens: Tokens): this {
    const declaresTypes = tokens.some(({ text, indent }) => text === 'type' && indent >= 0);
    const scope = declaresTypes ? undefined : this.manner.scope;
    return this.inManner({ scope, style: 'plain', margin: leastIndent(tokens) }, () => {
      if (tokens[0]) this.gapBefore(tokens[0]);
      this.code(tokens, { isType: true });
    });
  }

  /** Prints what stands in a `when` branch of the declaration itself. */
  inBranch(branch: Branch | undefined, print: () => void): this {
    return this.inManner({ scope: this.manner.scope?.inner(branch && [branch]) }, print);
  }

  /** An expression. */
  code(written: Tokens, setting: Setting = {}): this {
    return this.each(written, (token, index, tokens) => {
      const inner = { isType: setting.isType, hasLabels: token.text === '(' };
      if (token.text === '{.') this.#pragmaList(readPragmas(token));
      else if (token.kind === 'group') this.brackets(token, () => this.code(token.children, inner));
      else if (isName(token)) this.name(token, this.#targetAt(tokens, index, setting));
      else this.text(shown(token), literalStyles.get(token.kind));
    });
  }

  type(written: Tokens, position?: Position, setting: Setting = { isType: true }): this {
    return this.each(written, (token, index, tokens) => {
      if (token.kind === 'group') this.#typeGroup(token, tokens[index - 1], position);
      else if (wordsInTypes.has(token.text)) this.text(token.text, 'keyword');
      else if (!isName(token)) this.code([token]);
      else {
        const style = tokens[index + 1]?.text === '.' ? undefined : 'type';
        this.name(token, this.#targetAt(tokens, index, setting), style, position);
      }
    });
  }

  #typeGroup(group: Token, before: Token | undefined, position: Position): void {
    const owner = before?.text ?? '';
    const isCall = group.text === '(' && !group.spaced && (isName(before) || owner === 'type');
    if (group.text === '{.' || isCall) {
      this.code([group]);
      return;
    }
    const inner = (): Partial<Manner> => ({ scope: this.manner.scope?.inner() });
    this.brackets(group, () => {
      if (owner === 'tuple') {
        for (const [index, field] of readBindings(group.children).entries())
          this.text(index > 0 ? ', ' : '').binding(field, position);
      }
      // A callback's parameters get no position, or a search by type would count them as the routine's.
      else if (routineKeywords.has(owner))
        this.inManner(inner(), () => this.parameters(readBindings(group.children), '; '));
      else this.type(group.children, position, { hasLabels: group.text === '(' });
    });
  }

  /** A pragma's name links if it is a macro or a template, and its argument is an expression. */
  #pragmaList(pragmas: readonly Pragma[]): void {
    this.text('{.');
    for (const [index, { key, tokens }] of pragmas.entries()) {
      const [name, ...rest] = tokens;
      if (!name) continue;
      this.text(index > 0 ? ', ' : '');
      const use = { routine: { kinds: ['macro', 'template'] } };
      if (!isName(name)) this.code([name]);
      else this.name(name, builtInPragmas.has(key) ? undefined : this.manner.scope?.targetOf(name, use));
      if (rest[0]) this.gapBefore(rest[0]).code(rest);
    }
    this.text('.}');
  }

  #targetAt(tokens: Tokens, index: number, setting: Setting): TypeTarget | undefined {
    const { scope } = this.manner;
    return scope && targetAt(tokens, index, setting, scope);
  }
}

/** Trims the line ends of a multi-line string, as a code block does. */
function shown({ text }: Token): string {
  return text.includes('\n') ? trimLineEnds(text) : text;
}

function leastIndent(tokens: Tokens): number {
  return tokens.reduce(
    (least, { indent, children }) => Math.min(least, indent < 0 ? least : indent, leastIndent(children)),
    Infinity,
  );
}
