import { fromHtml } from 'hast-util-from-html';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement, hasClass } from '../../integration/base/hast.ts';
import { siteOf } from '../support/site.ts';

export const parse = (html) => fromHtml(html, { fragment: true });

/** The elements with a tag name, or with a class if it starts with a dot. */
export function all(tree, selector) {
  const found = [];
  eachElement(typeof tree === 'string' ? parse(tree) : tree, (node) => {
    const matches = selector.startsWith('.') ? hasClass(node, selector.slice(1)) : node.tagName === selector;
    if (matches || selector === '*') found.push(node);
  });
  return found;
}

export const textOf = (node) => plainText(node).trim();
export const texts = (tree, selector) => all(tree, selector).map(textOf);
export const ids = (tree) => all(tree, '*').flatMap(({ properties }) => properties.id ?? []);
export const byId = (tree, id) => all(tree, '*').find(({ properties }) => properties.id === id);
export const links = (tree) => all(tree, 'a').map((node) => `${textOf(node)} -> ${node.properties.href}`);

/** A sidebar or a table of contents as nested arrays: a label, or a label and its items. */
export function outline(html) {
  const itemsOf = (list) =>
    list.children.map((item) => {
      const [nested] = all(item, 'ul');
      const label = textOf(all(item, '*').find(({ tagName }) => /^(a|span|summary)$/.test(tagName)));
      return nested ? [label, itemsOf(nested)] : label;
    });
  return html ? itemsOf(all(html, 'ul')[0]) : [];
}

export async function rendered(files, options = {}, host = {}) {
  const built = await siteOf(files, options, host);
  return {
    ...built,
    routes: [...built.snapshot.pages.keys()],
    entry: (route) => built.snapshot.pages.get(route)(),
  };
}

/** Numbered files, with names that sort as their numbers do. */
export function many(count, file) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => file(`${index}`.padStart(3, '0'))));
}
