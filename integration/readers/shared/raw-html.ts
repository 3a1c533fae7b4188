import type { Element, ElementContent, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize';
import { eachElement } from '../../base/hast.ts';
import type { Excerpt } from '../../model/excerpt.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { Span } from '../../model/source-file.ts';
import { anchored, annotated } from '../../model/tree.ts';
import { linkPlayers, lossIn, openTemplates } from './embedded-html.ts';
import { reportUnknownSyntax } from './unknown-syntax.ts';

const attributes = defaultSchema.attributes ?? {};
const tagNames = defaultSchema.tagNames ?? [];

/**
 * GitHub's rules, with two changes. Ids stay as written, because links lead to them. Addresses are
 * left to the resolver, which judges and reports those of every markup alike.
 */
export const htmlSchema: Schema = {
  ...defaultSchema,
  clobber: [],
  protocols: { cite: ['http', 'https'], longDesc: ['http', 'https'] },
  strip: ['script', 'style'],
  tagNames: tagNames.concat(
    'abbr caption cite col colgroup dfn figcaption figure mark small u wbr'.split(' '),
  ),
  attributes: {
    ...attributes,
    source: ['media'],
    '*': attributes['*']?.filter((name) => name !== 'name') ?? [],
  },
};

/** Parses a piece of raw HTML into nodes that are safe to show, and whose links are references. */
export function readRawHtml(html: Excerpt, context: ReadContext): ElementContent[] {
  const tree = cleanHtml(fromHtml(html.text, { fragment: true }), html, context);
  markLinksAndIds(tree, (node, value) => spanOfValue(html, node, value));
  return tree.children.filter((node) => node.type === 'element' || node.type === 'text');
}

/** Sanitises a tree whose positions refer to `source`, unless the user has opted out. */
export function cleanHtml(
  tree: Root,
  source: Excerpt,
  context: ReadContext,
  schema: Schema = htmlSchema,
): Root {
  if (!context.trustsHtml) openTemplates(tree);
  eachElement(tree, (node) => {
    const { properties, tagName } = node;
    if (tagName === 'a' && properties.name) properties.id ??= properties.name;
    if (context.trustsHtml) return;
    const [active, loss] = [activePartOf(node), lossIn(node)];
    if (!active && !loss) return;
    const span = source.spanOf(node.position?.start.offset ?? 0);
    if (loss) reportUnknownSyntax(context, { ...loss, span });
    if (!active) return;
    context.report({
      code: 'unsafe-content',
      message: `Raw HTML may not hold ${active}, so it was left out.`,
      hint: "If every author is trusted, set `rawHtml: 'trust'`.",
      span,
    });
  });
  if (context.trustsHtml) return tree;
  linkPlayers(tree);
  return sanitize(tree, schema) as Root;
}

function activePartOf({ tagName, properties }: Element): string | undefined {
  if (['script', 'iframe', 'object', 'embed', 'style'].includes(tagName)) return `<${tagName}>`;
  return Object.keys(properties).some((name) => /^on./i.test(name)) ? 'an event handler' : undefined;
}

/** Turns `href` and `src` into references, and ids into anchors. `spanOf` finds a value in the source. */
export function markLinksAndIds(tree: Root, spanOf: (node: Element, value: string) => Span): void {
  eachElement(tree, (node) => {
    const { id } = node.properties;
    if (typeof id === 'string' && !node.data?.anchor)
      anchored(node, id, { span: spanOf(node, id), explicit: true });
    const attribute = node.tagName === 'img' ? 'src' : 'href';
    const url = node.properties[attribute];
    if (typeof url !== 'string' || !['a', 'img'].includes(node.tagName)) return;
    delete node.properties[attribute];
    const usage = node.tagName === 'img' ? 'image' : undefined;
    annotated(node, { reference: { target: { kind: 'url', url }, span: spanOf(node, url), usage } });
  });
}

/** Where an attribute's value stands in its element, or the element's start if it is spelt otherwise. */
export function spanOfValue(source: Excerpt, node: Element, value: string): Span {
  const start = node.position?.start.offset ?? 0;
  const tag = source.text.slice(start, source.text.indexOf('>', start) + 1);
  const at = Math.max(...['"', "'", '='].map((before) => tag.indexOf(before + value)));
  return at < 0 ? source.spanOf(start) : source.spanOf(start + at + 1, start + at + 1 + value.length);
}
