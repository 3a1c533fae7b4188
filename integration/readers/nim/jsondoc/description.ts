import type { Element, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement } from '../../../base/hast.ts';
import { trimLineEnds } from '../../../base/text.ts';
import type { Span } from '../../../model/source-file.ts';
import { annotated, codeBlock, element } from '../../../model/tree.ts';

/** The elements that GitHub allows, with no attribute but a link's target, which the resolver judges. */
const schema: Schema = {
  tagNames: defaultSchema.tagNames?.filter((name) => !['img', 'input', 'source', 'span'].includes(name)),
  attributes: { a: ['href'] },
  protocols: {},
  strip: ['script', 'style'],
};

const blocks = /^(?:p|pre|div|[uod]l|table|blockquote|h\d)$/;

/** Turns the HTML of a description into the tree that a comment would have given. */
export function readDescription(html: string, span: Span): Root {
  const tree = sanitize(fromHtml(html, { fragment: true }), schema) as Root;
  eachElement(tree, (node) => adapt(node, span));
  // `nim jsondoc` may leave the opening text without a `p` around it.
  const end = tree.children.findIndex((node) => node.type === 'element' && blocks.test(node.tagName));
  const opening = tree.children
    .splice(0, end < 0 ? Infinity : end)
    .filter((node) => node.type === 'element' || node.type === 'text');
  if (opening.length > 0) tree.children.unshift(element('p', {}, opening));
  return tree;
}

function adapt(node: Element, span: Span): void {
  const url = node.properties.href;
  node.properties = {};
  if (node.tagName === 'tt') node.tagName = 'code';
  else if (node.tagName === 'pre')
    Object.assign(node, codeBlock(trimLineEnds(plainText(node)), { language: 'nim' }));
  else if (typeof url === 'string') annotated(node, { reference: { target: { kind: 'url', url }, span } });
}
