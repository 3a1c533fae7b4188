import type { Element, ElementData } from 'hast';
import type { Paragraph } from 'mdast';
import { defaultHandlers, type Handlers, type State } from 'mdast-util-to-hast';
import type { MdxFlowExpression, MdxJsxAttributeUnion, MdxTextExpression } from 'satteri';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { MdxCode } from '../../../model/mdx.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { Reference } from '../../../model/reference.ts';
import { anchored, annotated, element, link } from '../../../model/tree.ts';
import { htmlSchema } from '../../shared/raw-html.ts';
import { reportUnknownSyntax } from '../../shared/unknown-syntax.ts';
import { attributeCode, braced, type Jsx } from './attributes.ts';
import { compiledName, type MdxBindings } from './bindings.ts';
import { catalogue } from './components/catalogue.ts';
import { type Quoted, Tag } from './components/tag.ts';
import { Constants } from './constants.ts';

/** The element that stands in for a component. */
type Box = 'div' | 'span';

const onlyComments = /^(?:\s|\/\*(?:(?!\*\/).)*\*\/)*$/s;

/**
 * Reads the usual components as markup. Each other piece of code gets a plain stand-in, for the index,
 * the checks, search and the exports.
 */
export function jsxHandlers(source: Excerpt, scope: MdxBindings, context: ReadContext): Handlers {
  const constants = new Constants(scope.statements, context);
  const standIn = (state: State, node: Jsx, box: Box): Element =>
    new StandIn(new Tag(node, state.all(node), source, constants), box, context).make(scope);
  const expression = (
    _state: State,
    { value }: MdxFlowExpression | MdxTextExpression,
  ): Element | undefined =>
    onlyComments.test(value)
      ? undefined
      : withCode(element('span'), { kind: 'expression', code: braced(value) });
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
  readonly #tag: Tag;
  readonly #box: Box;
  readonly #context: ReadContext;
  /** The attributes that became a reference or an anchor. */
  readonly #taken = new Set<MdxJsxAttributeUnion>();

  constructor(tag: Tag, box: Box, context: ReadContext) {
    this.#tag = tag;
    this.#box = box;
    this.#context = context;
  }

  make(scope: MdxBindings): Element {
    const origin = scope.originOf(this.#tag.node.name ?? '');
    if (origin?.name === 'Symbol') return this.#symbol();
    const markup = origin && catalogue.get(origin.name)?.(this.#tag, this.#context);
    if (markup && !this.#tag.isComputed) return this.#inSlot(markup);
    if (origin && !origin.isImportable) {
      this.#reportUnknown(!!markup);
      return this.#inSlot(markup ?? element(this.#box, {}, this.#tag.children));
    }
    // Their components show the first child themselves.
    const hasCaption = origin?.name === 'Aside' || origin?.name === 'TabItem';
    return markup && hasCaption ? this.#toCompile(markup, { hasCaption }) : this.#toCompile(this.#plain());
  }

  #toCompile(node: Element, how: { hasCaption?: boolean; embeds?: boolean } = {}): Element {
    const { name, attributes } = this.#tag.node;
    const passed = attributes.filter((attribute) => !this.#taken.has(attribute)).map(attributeCode);
    return withCode(node, {
      kind: 'element',
      name: compiledName(name ?? ''),
      attributes: passed,
      hasCaption: false,
      ...how,
    });
  }

  /** Only code can fill a named slot of the component around it. */
  #inSlot(markup: Element): Element {
    const slot = this.#tag.quoted('slot');
    if (!slot) return markup;
    const attributes = [attributeCode(slot.attribute)];
    return withCode(element(this.#box, {}, [markup]), {
      kind: 'element',
      name: 'Fragment',
      attributes,
      hasCaption: false,
    });
  }

  #reportUnknown(isKnownByName: boolean): void {
    const { node, span } = this.#tag;
    reportUnknownSyntax(this.#context, {
      what: `${isKnownByName ? 'a computed prop of' : 'the component'} \`<${node.name}>\``,
      span,
      outcome: isKnownByName ? 'that is left out' : 'only its content is shown',
      hint: 'Write it in plain markup, or import an Astro component in its place.',
    });
  }

  #symbol(): Element {
    const name = this.#tag.quoted('name');
    if (name) {
      const reference: Reference = { target: { kind: 'name', name: name.value }, span: name.span };
      const caption = element('p', {}, [link(reference, [element('code', {}, [name.value])])]);
      return this.#toCompile(element('div', {}, [caption, ...this.#tag.children]), {
        hasCaption: true,
        embeds: true,
      });
    }
    this.#context.report({
      code: 'bad-markup',
      message: 'A symbol is embedded by its name, in quotes.',
      hint: 'Write it as `<Symbol name="split proc" />`.',
      span: this.#tag.span,
    });
    return this.#toCompile(this.#plain(), { embeds: true });
  }

  #plain(): Element {
    const tag = this.#tag;
    const name = tag.node.name ?? '';
    const isShowable = htmlSchema.tagNames?.includes(name) && (name !== 'img' || tag.address('src'));
    const node = element(isShowable ? name : this.#box, {}, tag.children);
    node.position = tag.node.position;
    // Only on an HTML tag is `id` sure to be an anchor, and `href` a link.
    if (!/^[a-z][\w-]*$/.test(name)) return node;
    const id = this.#take(tag.quoted('id') ?? (name === 'a' ? tag.quoted('name') : undefined));
    if (id) anchored(node, id.value, { span: id.span, explicit: true });
    const url = this.#take(
      name === 'a' ? tag.address('href') : name === 'img' ? tag.address('src') : undefined,
    );
    if (name === 'img') node.properties.alt = tag.quoted('alt')?.value;
    if (!url) return node;
    const usage = name === 'img' ? 'image' : undefined;
    return annotated(node, { reference: { target: { kind: 'url', url: url.value }, span: url.span, usage } });
  }

  #take(quoted: Quoted | undefined): Quoted | undefined {
    if (quoted) this.#taken.add(quoted.attribute);
    return quoted;
  }
}

function withCode(node: Element, mdx: MdxCode): Element {
  node.data = { ...node.data, mdx } as ElementData;
  return node;
}
