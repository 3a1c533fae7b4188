import { remember } from '../../../base/collections.ts';
import type { TypeTarget } from '../../../model/reference.ts';
import type { SignaturePart } from '../../../model/symbol.ts';
import { closers, spanOf, type Token, type Tokens, withoutDocs } from '../syntax/tokens.ts';
import type { Scope } from './scope.ts';

export type Position = SignaturePart['position'];
export type Style = SignaturePart['style'];

/** How a stretch of a signature is printed. */
export interface Manner {
  /** Without one, nothing is linked. */
  scope: Scope | undefined;
  folded?: boolean;
  /** Replaces the style of each token. */
  style?: Style | 'plain';
  /** If given, line breaks are kept, and this indentation becomes two spaces. */
  margin?: number;
}

/** Collects the parts of one signature, with their styles, links and spacing. It knows no syntax. */
export class PartWriter {
  readonly parts: SignaturePart[] = [];
  protected manner: Manner;
  readonly #known: Map<string, SignaturePart>;

  constructor(scope: Scope) {
    this.manner = { scope };
    this.#known = scope.knownParts;
  }

  /** The parts to keep. Those that recur, such as `proc` and `: `, are one object for the whole module. */
  finish(): SignaturePart[] {
    return this.parts.map((part) => {
      if (part.reference || part.style === 'name') return part;
      return remember(this.#known, `${part.style} ${part.folded} ${part.text}`, () => part);
    });
  }

  text(text: string, own?: Style): this {
    const { folded, style } = this.manner;
    const last = this.parts.at(-1);
    const canJoin = (!own || style) && last && !last.reference && !last.folded === !folded;
    if (canJoin && (last.style ?? 'plain') === (style ?? 'plain')) last.text += text;
    else if (text) this.parts.push(this.#part(text, own));
    return this;
  }

  protected name(token: Token, target: TypeTarget | undefined, style?: Style, position?: Position): void {
    if (!target) {
      this.text(token.text, style);
      return;
    }
    const part = this.#part(token.text, style);
    part.reference = { target, span: spanOf(token), optional: true };
    if (position) part.position = position;
    this.parts.push(part);
  }

  #part(text: string, own: Style): SignaturePart {
    const { folded, style = own } = this.manner;
    const part: SignaturePart = { text };
    if (style && style !== 'plain') part.style = style;
    if (folded) part.folded = true;
    return part;
  }

  protected inManner(manner: Partial<Manner>, print: () => void): this {
    const outer = this.manner;
    this.manner = { ...outer, ...manner };
    print();
    this.manner = outer;
    return this;
  }

  protected brackets({ text, children }: Token, inside: () => void): void {
    const [first] = withoutDocs(children);
    this.text(text);
    if (first && first.indent >= 0 && this.manner.margin !== undefined) this.gapBefore(first);
    inside();
    this.text(closers.get(text) ?? '');
  }

  protected each(written: Tokens, print: (token: Token, index: number, tokens: Tokens) => void): this {
    withoutDocs(written).forEach((token, index, tokens) => {
      if (index > 0) this.gapBefore(token);
      print(token, index, tokens);
    });
    return this;
  }

  protected gapBefore({ indent, spaced }: Token): this {
    const { margin } = this.manner;
    if (margin !== undefined && indent >= 0)
      return this.text(`\n${' '.repeat(Math.max(indent - margin, 0) + 2)}`);
    return spaced ? this.text(' ') : this;
  }
}
