import type { Element, ElementContent, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import type { LinkedPage } from '../links/linked.ts';
import type { Reference } from '../model/reference.ts';
import { textOf } from '../model/source-file.ts';
import { type CodeInfo, element, headingDepth, text } from '../model/tree.ts';
import type { Highlighter } from './highlight.ts';

export interface ProseContext {
  page: LinkedPage;
  highlighter: Highlighter;
  /** The level of the heading that the text stands under. Its own headings go below that. */
  under?: number;
}

/** Copies a reader's tree with its links filled in and its code highlighted. */
export function renderProse(tree: Root | Element, context: ProseContext): ElementContent[] {
  return tree.children.flatMap((node) => {
    if (node.type === 'element') return renderElement(node, context);
    return node.type === 'text' ? node : [];
  });
}

function renderElement(node: Element, context: ProseContext): ElementContent | ElementContent[] {
  const { reference, code } = node.data ?? {};
  if (reference) return renderReference(node, reference, context);
  if (code) return renderCode(node, code, context.highlighter);
  const depth = headingDepth(node);
  const tagName =
    depth && context.under ? `h${Math.min(6, Math.max(depth - 1, 1) + context.under)}` : node.tagName;
  return element(tagName, node.properties, renderProse(node, context));
}

function renderReference(node: Element, reference: Reference, context: ProseContext): ElementContent[] {
  const link = context.page.links.get(reference);
  const { id, alt } = node.properties;
  if (node.tagName === 'img') {
    if (link) return [element('img', { ...node.properties, src: link.href, loading: 'lazy' })];
    return [element('span', { id, className: ['unresolved'] }, [String(alt || textOf(reference.span))])];
  }
  const children = renderProse(node, context);
  if (link) {
    const label = children.length > 0 ? children : [link.label ?? link.href];
    return [element('a', { ...node.properties, href: link.href }, [link.prefix ?? '', ...label])];
  }
  const [before, after] = reference.delimiters ?? ['', ''];
  const typed = [
    text(before),
    ...(children.length > 0 ? children : [text(textOf(reference.span))]),
    text(after),
  ];
  return reference.optional ? typed : [element('span', { id, className: ['unresolved'] }, typed)];
}

function renderCode(node: Element, code: CodeInfo, highlighter: Highlighter): Element {
  const lines = highlighter.lines(plainText(node), code.language).map((tokens, index) => {
    const callouts = (code.callouts?.get(index) ?? []).map((mark) =>
      element('b', { className: ['callout'] }, [`(${mark})`]),
    );
    const line = [...tokens, ...callouts];
    return code.firstLine === undefined ? line : [element('span', { className: ['line'] }, line)];
  });
  const content = lines.flatMap((line, index) => (index > 0 ? [text('\n'), ...line] : line));
  if (node.tagName !== 'pre') return element(node.tagName, node.properties, content);
  const numbering = code.firstLine === undefined ? {} : { style: `counter-reset:line ${code.firstLine - 1}` };
  const pre = element('pre', { ...node.properties, ...numbering, dataLanguage: code.language }, [
    element('code', {}, content),
  ]);
  if (!code.title) return pre;
  return element('figure', { className: ['code'] }, [element('figcaption', {}, [code.title]), pre]);
}
