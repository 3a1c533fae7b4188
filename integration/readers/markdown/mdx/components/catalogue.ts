import type { Element, ElementContent } from 'hast';
import { Excerpt } from '../../../../model/excerpt.ts';
import type { ReadContext } from '../../../../model/readers.ts';
import { textOf } from '../../../../model/source-file.ts';
import { type Child, element, link, ownLabel, text } from '../../../../model/tree.ts';
import { diagram, fold } from '../../../../model/widgets.ts';
import { readRawHtml } from '../../../shared/raw-html.ts';
import { note } from '../../constructs/notes.ts';
import { code, codeBlockTag } from './code.ts';
import { neighbours } from './neighbours.ts';
import { tabItem, tabSet } from './tabs.ts';
import type { Tag } from './tag.ts';

export type Component = (tag: Tag, context: ReadContext) => Element;

/** The usual components of docmoor, Starlight and Docusaurus, which are read as markup and need no package. */
export const catalogue: ReadonlyMap<string, Component> = new Map<string, Component>([
  ['Admonition', aside],
  ['Aside', aside],
  ['Badge', badge],
  ['Card', (tag, context) => card(htmlAt(tag, 'title', context), tag.children)],
  ['CardGrid', ({ children }) => box('card-grid', children)],
  ['Code', code],
  ['CodeBlock', codeBlockTag],
  ['Details', details],
  ['DocCardList', neighbours],
  ['FileTree', ({ children }) => box('file-tree', children)],
  ['Icon', (tag) => element('span', { className: ['icon'] }, [tag.text('label') ?? `[${tag.text('name')}]`])],
  ['Link', (tag) => linked(tag, tag.children)],
  ['LinkButton', linkButton],
  ['LinkCard', linkCard],
  ['Mermaid', (tag) => diagram(tag.text('value') ?? '', tag.span)],
  ['Steps', ({ children }) => box('steps', children)],
  ['TabItem', tabItem],
  ['Tabs', tabSet],
  // The site makes the table of contents.
  ['TOCInline', () => element('div')],
]);

function box(name: string, children: Child[]): Element {
  return element('div', { className: [name] }, children);
}

function aside(tag: Tag): Element {
  const title = tag.text('title');
  return note(tag.text('type') ?? 'note', { title: title ? [text(title)] : [], children: tag.children });
}

const badgeTones = new Map([
  ['tip', 'tip'],
  ['success', 'tip'],
  ['caution', 'warning'],
  ['warning', 'warning'],
  ['danger', 'danger'],
]);

function badge(tag: Tag): Element {
  const tone = badgeTones.get(tag.text('variant') ?? tag.text('type') ?? '');
  return element('span', { className: tone ? ['badge', tone] : ['badge'] }, [
    tag.text('text') ?? '',
    ...tag.children,
  ]);
}

function card(title: Child[], children: Child[]): Element {
  return box('card', [element('p', { className: ['block-title'] }, title), ...children]);
}

/** Starlight writes some props into its page as HTML. */
function htmlAt(tag: Tag, name: string, context: ReadContext): Child[] {
  const value = tag.text(name) ?? '';
  const span = tag.quoted(name)?.span;
  const isHtml = span && value.includes('</') && textOf(span) === value;
  return isHtml ? readRawHtml(new Excerpt(span.file, [span]), context) : [value];
}

function linkCard(tag: Tag): Element {
  const [title, description] = [tag.text('title'), tag.text('description')];
  const children = description ? [element('p', {}, [description])] : [];
  return card([linked(tag, title ? [text(title)] : [])], [...children, ...tag.children]);
}

function linkButton(tag: Tag): Element {
  const button = linked(tag, tag.children);
  button.properties.className = ['button'];
  return button;
}

/** Text on lines of its own is a paragraph to MDX, which a link does not need. */
function linked(tag: Tag, content: ElementContent[]): Element {
  const reference = tag.link('href') ?? tag.link('to');
  const words = content.flatMap((node) =>
    node.type === 'element' && node.tagName === 'p' ? node.children : node,
  );
  return reference ? link(reference, words) : element('span', {}, words);
}

function details(tag: Tag): Element {
  const summary = tag.children.find(
    (node): node is Element => node.type === 'element' && node.tagName === 'summary',
  );
  const rest = tag.children.filter((node) => node !== summary);
  return fold(summary?.children ?? [tag.text('summary') ?? ownLabel('Details')], rest, {
    open: !!tag.value('open'),
  });
}
