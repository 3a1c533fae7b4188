import type { Element, ElementContent, Properties, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { headingDepth } from '../../base/hast.ts';
import type { CodeLinks } from '../../links/code-links.ts';
import { linkOf } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { Reference } from '../../model/reference.ts';
import { textOf } from '../../model/source-file.ts';
import { codeBlock, element, text } from '../../model/tree.ts';
import { inOwnWords, translated } from '../words/labels.ts';
import { english, type Words } from '../words.ts';
import { renderCode } from './code.ts';
import { hasPreview, landings, part, permalink } from './elements.ts';
import type { Highlighter } from './highlight.ts';
import { renderDiagram, renderFormula, renderTabs } from './widgets.ts';

export interface ProseContext {
  page: LinkedPage;
  highlighter: Highlighter;
  /** Without it, the names in code blocks are not links. */
  codeLinks?: CodeLinks;
  /** English, unless they are given. */
  words?: Words;
  /** The level of the heading that the text stands under. Its own headings go below that. */
  under?: number;
  /** If given, each section's heading gets a link to itself, with this label. */
  permalinkLabel?: string;
}

/** What scrolls sideways on a narrow screen must be within the keyboard's reach. */
const scrollingTags = new Set(['pre', 'table']);

/** Copies a reader's tree with its links filled in and its code highlighted. */
export function renderProse(tree: Root | Element, context: ProseContext): ElementContent[] {
  const nodes: ElementContent[] = [];
  for (const node of tree.children) {
    if (node.type === 'text') nodes.push(inOwnWords(node, context.words ?? english));
    else if (node.type !== 'element') continue;
    else if (node.data?.reference) nodes.push(...renderReference(node, node.data.reference, context));
    else nodes.push(renderElement(node, context));
  }
  return nodes;
}

function renderElement(node: Element, context: ProseContext): Element {
  const { tagName, properties, data } = node;
  if (data?.drawing?.picture) return renderDrawing(node, data.drawing.picture, context);
  if (data?.code) {
    const { highlighter, words = english, codeLinks } = context;
    return renderCode(node, data.code, highlighter, words, codeLinks?.within(node));
  }
  // A reader labels the boxes of a task list.
  if (tagName === 'input' && properties.ariaLabel)
    return element(tagName, {
      ...properties,
      ariaLabel: translated(String(properties.ariaLabel), context.words ?? english),
    });
  const children = renderProse(node, context);
  if (data?.tabs) return renderTabs(node, data.tabs, children);
  const depth = headingDepth(node);
  if (depth) return renderHeading(depth, properties, children, context);
  const focusable = scrollingTags.has(tagName) ? { ...properties, tabIndex: 0 } : properties;
  return { type: 'element', tagName, properties: focusable, children, content: node.content };
}

function renderDrawing(
  node: Element,
  picture: Element,
  { highlighter, words = english }: ProseContext,
): Element {
  const copy = structuredClone(picture);
  if (picture.tagName === 'math') return renderFormula(node, copy);
  const source = renderCode(codeBlock(plainText(node)), {}, highlighter, words);
  return renderDiagram(node, copy, source, words);
}

function renderHeading(
  depth: number,
  properties: Properties,
  children: ElementContent[],
  { under, permalinkLabel }: ProseContext,
): Element {
  const level = under ? Math.min(6, Math.max(depth - 1, 1) + under) : depth;
  if (permalinkLabel && level > 1 && properties.id)
    children.push(permalink(String(properties.id), permalinkLabel));
  return element(`h${level}`, properties, children);
}

function renderReference(node: Element, reference: Reference, context: ProseContext): ElementContent[] {
  const link = linkOf(context.page, reference);
  const children = renderProse(node, context);
  if (!link) return renderUnresolved(node, reference, children);
  if (node.tagName === 'img') {
    return [element('img', { alt: '', ...node.properties, src: link.href, loading: 'lazy' })];
  }
  const label = children.length > 0 ? children : [link.label ?? link.href];
  const properties = { ...node.properties, href: link.href, dataSymbol: hasPreview(link) };
  return [element('a', properties, link.prefix ? [link.prefix, ...label] : label)];
}

/** A reference that leads nowhere is shown as the text that was typed, not as a dead link. */
function renderUnresolved(node: Element, reference: Reference, children: ElementContent[]): ElementContent[] {
  const id = node.properties.id?.toString();
  const [before, after] = reference.delimiters ?? ['', ''];
  const words =
    children.length > 0 ? children : [text(String(node.properties.alt || textOf(reference.span)))];
  const typed = [text(before), ...words, text(after)];
  return reference.optional || reference.mayBeProse
    ? [...landings(id ? [id] : []), ...typed]
    : [part('span', 'unresolved', typed, id)];
}
