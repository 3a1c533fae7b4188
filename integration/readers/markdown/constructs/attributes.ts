/** Lists of attributes in braces: `{ #id .class width="30" }`. Classes are for another site's styles, and are dropped. */
import type { Element, ElementContent, ElementData, Parents, Root } from 'hast';
import { eachElement, headingDepth } from '../../../base/hast.ts';
import type { Span } from '../../../model/source-file.ts';
import { anchored, element, text } from '../../../model/tree.ts';
import { settingsIn } from '../fence-info.ts';
import type { Construct, Inline, Rule, Rules } from './construct.ts';
import type { Found } from './found.ts';

interface AttributeList {
  items: string;
  typed: string;
  span: Span;
  /** It follows something directly, as in `[a](b){.c}`. */
  isAttached: boolean;
  /** Nothing follows it in its line or its table cell. */
  isLast: boolean;
}

declare module 'hast' {
  interface ElementData {
    /** On the empty `span` that stands in for a list until it is applied. */
    attributeList?: AttributeList;
    /** On a heading that is to get no id from its text. */
    hasCustomId?: boolean;
  }
}

const name = String.raw`[#.][^\s{}%*]+`;
const pair = String.raw`[\w:-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)`;
const item = String.raw`(?:${name}|${pair}|[a-z][\w-]*)`;
const items = `(?<items>${item}(?: +${item})*)`;
/** `\{#id}` and `%{#id}%` are what authors write where plain braces would be code. */
const braces = String.raw`(?:\\|%)?\{:? *${items} *\\?\}%?`;
const atEnd = String.raw`(?=[ \t#]*$)`;

const anywhere = new RegExp(String.raw`${braces}(?=(?<last>[ \t#]*(?:$|\|))|)`, 'dmy');
const afterHeading = new RegExp(braces + atEnd, 'dy');
/** Docusaurus also takes a comment: `{/* #id *\/}` or `<!-- #id -->`. */
const inComment = new RegExp(String.raw`(?:\{/\*|<!--) *(?<items>#[^\s{}*>]+) *(?:\*/\}|-->)${atEnd}`, 'dy');

const imageProperties = ['width', 'height', 'align', 'title'];

/** Only at the end of a heading, and only with an id or a class. */
export const headingIds: Construct = () => {
  const read = (found: Found): Inline | undefined =>
    found.subject.isHeading && /(?<!\S)[#.]\p{L}|(?<!\S)#/u.test(found.groups.items ?? '')
      ? standIn(found, true)
      : undefined;
  return applying([
    { pattern: afterHeading, read },
    { pattern: inComment, read },
  ]);
};

/** After a link, an image, code or emphasis, or at the end of a block. */
export const attributeLists: Construct = ({ isMdx }) => {
  const read = (found: Found): Inline | undefined => {
    const { items = '', last } = found.groups;
    // Only bare words in braces, as in `/users/{id}`, are likelier to be text.
    const isPlain = !/[#.=]/.test(items) && !/^\{[: ]/.test(found.typed);
    const isEscaped = found.typed.startsWith('\\');
    const isTemplate = found.subject.source.text[found.range[0] - 1] === '{';
    return isPlain || isEscaped || isTemplate ? undefined : standIn(found, last !== undefined);
  };
  return isMdx ? {} : applying([{ pattern: anywhere, read }]);
};

function applying(inlines: Rule<Inline>[]): Rules {
  return { inlines, finish: applyAll };
}

function standIn(found: Found, isLast: boolean): Inline {
  const { typed, groups, subject, range } = found;
  const isAttached = /\S/.test(subject.source.text[range[0] - 1] ?? '');
  const attributeList = { items: groups.items ?? '', typed, span: found.span('items'), isAttached, isLast };
  return { build: () => ({ ...element('span'), data: { attributeList } as ElementData }) };
}

function applyAll(body: Root): void {
  eachElement(body, (parent) => {
    if (!parent.children.some(listOf)) return;
    const children: ElementContent[] = [];
    for (const child of parent.children) {
      const list = listOf(child);
      const previous = children.at(-1);
      if (!list) children.push(child);
      else if (list.isAttached && previous?.type === 'element' && !isForHeading(list, parent))
        apply(list, previous);
      else if (!list.isLast) children.push(text(list.typed));
      else {
        if (previous?.type === 'text') previous.value = previous.value.trimEnd();
        apply(list, parent);
      }
    }
    parent.children = children;
  });
}

function listOf(node: Parents['children'][number]): AttributeList | undefined {
  return node.type === 'element' ? node.data?.attributeList : undefined;
}

/** In `` ## `open`{#open} ``, the id is meant for the heading. */
function isForHeading({ isLast, items }: AttributeList, parent: Element): boolean {
  return isLast && headingDepth(parent) > 0 && items.startsWith('#');
}

function apply({ items, span }: AttributeList, node: Element): void {
  const settings = settingsIn(` ${items}`);
  const id = /(?<!\S)#(\S+)/.exec(items.replace(/"[^"]*"|'[^']*'/g, ''))?.[1] ?? settings.get('id');
  // With PyMdown's EscapeAll, any character may be escaped: `{: #\9.0}`.
  if (id) anchored(node, id.replace(/\\(.)/g, '$1'), { span, explicit: true });
  if (id && node.data && headingDepth(node)) node.data.hasCustomId = true;
  for (const key of node.tagName === 'img' ? imageProperties : ['title']) {
    if (settings.get(key)) node.properties[key] = settings.get(key);
  }
  // `[](){#here}` is the way to mark a bare place.
  const target = node.data?.reference?.target;
  if (node.tagName === 'a' && node.children.length === 0 && target?.kind === 'url' && !target.url) {
    node.tagName = 'span';
    delete node.data?.reference;
  }
}
