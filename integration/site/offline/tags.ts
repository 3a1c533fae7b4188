import { readAttributes, tagPattern } from '../../base/html-tags.ts';

/** An opening tag, or the whole of an element whose content is not markup, such as a script. */
export interface Tag {
  name: string;
  attributes: Map<string, string>;
  content?: string;
  /** As in `<use href="#a"/>`, which matters within SVG. */
  closesItself?: boolean;
}

/** Puts what `change` returns in place of each tag that has content, or attributes that match `mayMatter`. */
export function withTags(html: string, mayMatter: RegExp, change: (tag: Tag) => Tag[]): string {
  return html.replace(tagPattern, (whole, ...groups: (string | undefined)[]) => {
    const [rawName, rawList, content, name = rawName, list = rawList ?? ''] = groups;
    if (!name || (content === undefined && !mayMatter.test(list))) return whole;
    const closesItself = /(^|["'\s])\/$/.test(list);
    const tag = { name: name.toLowerCase(), attributes: readAttributes(list), content, closesItself };
    return change(tag).map(htmlOf).join('');
  });
}

function htmlOf({ name, attributes, content, closesItself }: Tag): string {
  const list = Array.from(
    attributes,
    ([key, value]) => ` ${key}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
  );
  const rest = content === undefined ? '' : `${content}</${name}>`;
  return `<${name}${list.join('')}${closesItself ? '/' : ''}>${rest}`;
}
