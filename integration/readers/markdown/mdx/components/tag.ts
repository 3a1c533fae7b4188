import type { ElementContent } from 'hast';
import type { MdxJsxAttributeNode, MdxJsxAttributeUnion } from 'satteri';
import type { Excerpt } from '../../../../model/excerpt.ts';
import type { Reference } from '../../../../model/reference.ts';
import type { Span } from '../../../../model/source-file.ts';
import { computed } from '../../flavours/config/literal.ts';
import { rangeOf } from '../../positions.ts';
import { type Jsx, quotedValues, unbraced } from '../attributes.ts';
import type { Constants } from '../constants.ts';

/** An attribute whose value is plain text, in quotes. */
export interface Quoted {
  attribute: MdxJsxAttributeUnion;
  value: string;
  span: Span;
}

/** One use of a component or an HTML tag, with the props that can be known without running the page. */
export class Tag {
  readonly node: Jsx;
  readonly children: ElementContent[];
  readonly span: Span;
  /** A prop that was asked for has a value that only running the page would tell. */
  isComputed: boolean;
  readonly #source: Excerpt;
  readonly #constants: Constants;

  constructor(node: Jsx, children: ElementContent[], source: Excerpt, constants: Constants) {
    this.node = node;
    this.children = children;
    this.span = source.spanOf(rangeOf(node)[0]);
    // `{...props}` may set any of them.
    this.isComputed = node.attributes.some(({ type }) => type === 'mdxJsxExpressionAttribute');
    this.#source = source;
    this.#constants = constants;
  }

  value(name: string): unknown {
    const attribute = this.#attribute(name);
    if (!attribute) return undefined;
    const { value } = attribute;
    return value && typeof value === 'object' ? this.#evaluate(value.value) : (value ?? true);
  }

  text(name: string): string | undefined {
    const value = this.value(name);
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  }

  link(name: string): Reference | undefined {
    const address = this.address(name);
    const url = address?.value ?? this.text(name);
    return url ? { target: { kind: 'url', url }, span: address?.span ?? this.span } : undefined;
  }

  /** An address in quotes, or code that only names a file: `src={require('./a.png').default}`. */
  address(name: string): Quoted | undefined {
    const attribute = this.#attribute(name);
    if (!attribute?.value || typeof attribute.value === 'string') return this.quoted(name);
    const value = this.#constants.pathOf(attribute.value.value.trim());
    return value ? { attribute, value, span: this.span } : undefined;
  }

  quoted(name: string): Quoted | undefined {
    const attribute = this.#attribute(name);
    if (typeof attribute?.value !== 'string') return undefined;
    const range = quotedValues(this.node, this.#source.text).get(attribute);
    return range && { attribute, value: attribute.value, span: this.#source.spanOf(...range) };
  }

  /** The text of its content, where that is one expression: `<CodeBlock>{example}</CodeBlock>`. */
  expressionText(): string | undefined {
    const [only, ...others] = this.children.filter((child) => child.type !== 'text' || child.value.trim());
    const code = only?.type === 'element' && others.length === 0 ? only.data?.mdx : undefined;
    if (code?.kind !== 'expression') return undefined;
    return String(this.#evaluate(unbraced(code.code)) ?? '');
  }

  #evaluate(code: string): unknown {
    const value = this.#constants.valueOf(code);
    if (value !== computed) return value;
    this.isComputed = true;
    return undefined;
  }

  #attribute(name: string): MdxJsxAttributeNode | undefined {
    return this.node.attributes.findLast(
      (each): each is MdxJsxAttributeNode => each.type === 'mdxJsxAttribute' && each.name === name,
    );
  }
}
