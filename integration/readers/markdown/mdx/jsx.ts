import type { Element, ElementContent, ElementData } from 'hast';
import type { Paragraph } from 'mdast';
import { defaultHandlers, type Handlers, type State } from 'mdast-util-to-hast';
import type { MdxFlowExpression, MdxJsxAttributeUnion, MdxTextExpression } from 'satteri';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { MdxCode } from '../../../model/mdx.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { Reference } from '../../../model/reference.ts';
import type { Span } from '../../../model/source-file.ts';
import { admonition, anchored, annotated, element, link, type Tone } from '../../../model/tree.ts';
import { htmlSchema } from '../../shared/raw-html.ts';
import { rangeOf } from '../positions.ts';
import { attributeCode, braced, type Jsx, quotedValues } from './attributes.ts';
import { compiledName, type MdxBindings } from './bindings.ts';

/** The element that stands in for a component. */
type Box = 'div' | 'span';

const asideTones = new Map<string, Tone>([
  ['tip', 'tip'],
  ['important', 'important'],
  ['warning', 'warning'],
  ['caution', 'warning'],
  ['danger', 'danger'],
]);

/** Gives each piece of code a plain stand-in, for the index, the checks, search and the exports. */
export function jsxHandlers(source: Excerpt, scope: MdxBindings, context: ReadContext): Handlers {
  const standIn = (state: State, node: Jsx, box: Box): Element =>
    new StandIn(node, source, context).make(state.all(node), scope, box);
  const expression = (_state: State, { value }: MdxFlowExpression | MdxTextExpression): Element =>
    withCode(element('span'), { kind: 'expression', code: braced(value) });
  return {
    mdxjsEsm: () => undefined,
    mdxFlowExpression: expression,
    mdxTextExpression: expression,
    mdxJsxFlowElement: (state, node: Jsx) => standIn(state, node, 'div'),
    mdxJsxTextElement: (state, node: Jsx) => standIn(state, node, 'span'),
    paragraph(state, node: Paragraph) {
      // In MDX, a paragraph of nothing but tags and expressions is no paragraph.
      const filled = node.children.filter((child) => child.type !== 'text' || child.value.trim());
      const isCode = filled.every(({ type }) => type === 'mdxJsxTextElement' || type === 'mdxTextExpression');
      if (!isCode) return defaultHandlers.paragraph(state, node);
      return filled.flatMap((child) =>
        child.type === 'mdxJsxTextElement' ? standIn(state, child, 'div') : (state.one(child, node) ?? []),
      );
    },
  };
}

class StandIn {
  readonly #node: Jsx;
  readonly #source: Excerpt;
  readonly #context: ReadContext;
  /** The attributes that became a reference or an anchor. */
  readonly #taken = new Set<MdxJsxAttributeUnion>();

  constructor(node: Jsx, source: Excerpt, context: ReadContext) {
    this.#node = node;
    this.#source = source;
    this.#context = context;
  }

  make(content: ElementContent[], scope: MdxBindings, box: Box): Element {
    const name = this.#node.name ?? '';
    const shipped = scope.use(name);

    const embeds = shipped === 'Symbol';
    const captioned = embeds ? this.#symbol(content) : this.#lookalike(shipped ?? name, content);
    const node = captioned ?? this.#plain(name, content, box);
    const attributes = this.#node.attributes
      .filter((attribute) => !this.#taken.has(attribute))
      .map(attributeCode);
    return withCode(node, {
      kind: 'element',
      name: compiledName(name),
      attributes,
      hasCaption: !!captioned,
      embeds,
    });
  }

  #symbol(content: ElementContent[]): Element | undefined {
    const name = this.#literal('name');
    if (name) {
      const reference: Reference = { target: { kind: 'name', name: name.value }, span: name.span };
      return element('div', {}, [
        element('p', {}, [link(reference, [element('code', {}, [name.value])])]),
        ...content,
      ]);
    }
    this.#context.report({
      code: 'bad-markup',
      message: 'A symbol is embedded by its name, in quotes.',
      hint: 'Write it as `<Symbol name="split proc" />`.',
      span: this.#source.spanOf(rangeOf(this.#node)[0]),
    });
    return undefined;
  }

  /** Goes by name alone, since Starlight's `Aside` and `TabItem` mean the same as docmoor's. */
  #lookalike(name: string, content: ElementContent[]): Element | undefined {
    const label = name === 'TabItem' ? this.#literal('label')?.value : undefined;
    if (label) return element('div', {}, [element('p', { className: ['block-title'] }, [label]), ...content]);
    if (name !== 'Aside') return undefined;
    const type = this.#literal('type')?.value ?? 'note';
    const title = this.#literal('title')?.value ?? type.charAt(0).toUpperCase() + type.slice(1);
    return admonition(asideTones.get(type) ?? 'note', [title], content);
  }

  #plain(name: string, content: ElementContent[], box: Box): Element {
    const isShowable = htmlSchema.tagNames?.includes(name) && (name !== 'img' || this.#literal('src'));
    const node = element(isShowable ? name : box, {}, content);
    node.position = this.#node.position;
    // Only on an HTML tag is `id` sure to be an anchor, and `href` a link.
    if (!/^[a-z][\w-]*$/.test(name)) return node;
    const id = this.#take('id') ?? (name === 'a' ? this.#take('name') : undefined);
    if (id) anchored(node, id.value, { span: id.span, explicit: true });
    const url = name === 'a' ? this.#take('href') : name === 'img' ? this.#take('src') : undefined;
    if (name === 'img') node.properties.alt = this.#literal('alt')?.value;
    if (!url) return node;
    const usage = name === 'img' ? 'image' : undefined;
    return annotated(node, { reference: { target: { kind: 'url', url: url.value }, span: url.span, usage } });
  }

  #take(name: string): Literal | undefined {
    const literal = this.#literal(name);
    if (literal) this.#taken.add(literal.attribute);
    return literal;
  }

  #literal(name: string): Literal | undefined {
    const attribute = this.#node.attributes.findLast(
      (each) => each.type === 'mdxJsxAttribute' && each.name === name,
    );
    if (typeof attribute?.value !== 'string') return undefined;
    const range = quotedValues(this.#node, this.#source.text).get(attribute);
    return range && { attribute, value: attribute.value, span: this.#source.spanOf(...range) };
  }
}

/** An attribute whose value is plain text. */
interface Literal {
  attribute: MdxJsxAttributeUnion;
  value: string;
  span: Span;
}

function withCode(node: Element, mdx: MdxCode): Element {
  node.data = { ...node.data, mdx } as ElementData;
  return node;
}
