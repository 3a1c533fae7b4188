import type { Element, ElementContent } from 'hast';
import { element, text } from '../../../model/tree.ts';
import type { Block, Construct, Content } from './construct.ts';
import type { Found } from './found.ts';
import { note } from './notes.ts';
import { TabSets } from './tab-sets.ts';
import { attributeIn, tagAttributes } from './tags.ts';

const container = new RegExp(
  String.raw`<(?<name>Tabs|TabItem|Admonition)${tagAttributes}>[ \t]*(?<text>.*?)(?<end></\k<name>>)?[ \t]*$`,
  'dmy',
);

/** Docusaurus's `<Tabs>`, `<TabItem>` and `<Admonition>` in a `.md` file, each at the start of a line. */
export const tagBlocks: Construct = ({ isMdx }) => {
  if (isMdx) return {};
  const sets = new TabSets();
  const read = (found: Found): Block => ({
    // What follows the tag on its line is read as a title is, and then starts the body.
    title: found.rangeOf('text'),
    closer: found.groups.end ? undefined : `</${found.groups.name}>`,
    build: ({ title, children }: Content) =>
      show(found, title.length > 0 ? [element('p', {}, title), ...children] : children, sets),
  });
  return { blocks: [{ pattern: container, read }], finish: (body) => sets.join(body) };
};

function show(found: Found, children: ElementContent[], sets: TabSets): Element {
  const { name, attributes = '' } = found.groups;
  const attribute = (key: string): string | undefined => attributeIn(attributes, key);
  if (name === 'Admonition') {
    const title = attribute('title');
    return note(attribute('type') ?? 'note', { title: title ? [text(title)] : [], children });
  }
  if (name === 'TabItem') {
    const selected = /(?<!\S)default(?!\S)/.test(attributes) ? 0 : undefined;
    const label = attribute('label') ?? labelOf(attribute('value') ?? '', found);
    return sets.tab({ label: [label], children }, { span: found.span(), selected });
  }
  for (const child of children) {
    if (child.type === 'element' && child.data?.tabs) child.data.tabs.group = attribute('groupId');
  }
  return element('div', {}, children);
}

/** The labels may also be listed on `<Tabs>`: `values={[{label: 'Linux', value: 'linux'}]}`. */
function labelOf(value: string, { subject, range: [start] }: Found): string {
  const before = subject.text.slice(Math.max(subject.text.lastIndexOf('<Tabs', start), 0), start);
  for (const [entry] of before.matchAll(/\{[^{}]*\}/g)) {
    const field = (key: string): string | undefined => new RegExp(`${key}: *(["'])(.*?)\\1`).exec(entry)?.[2];
    if (field('value') === value) return field('label') ?? value;
  }
  return value;
}
