// Results as elements. All text goes in as text nodes, never as HTML.

import type { Hit } from './catalog.ts';
import type { Passage, Stretch } from './passages.ts';

type Content = (Node | string)[];

export function symbolOption({
  item,
  overloads,
  marked: [start, end] = [0, 0],
  via,
}: Hit): HTMLAnchorElement {
  const { name, kind, module, parents, deprecated } = item;
  const [first] = overloads;
  const isModule = kind === 'module' && parents.length === 0 && name === module.name;
  const more = overloads.length - 1;
  const title = [
    span('scope', ...parents.map((parent) => `${parent}.`)),
    name.slice(0, start),
    start < end ? mark(name.slice(start, end)) : '',
    name.slice(end),
  ];
  const notes = [
    kind,
    deprecated && 'deprecated',
    more > 0 && `+${more} ${more > 1 ? 'overloads' : 'overload'}`,
  ];
  const place = isModule ? module.path : module.name + (via ? `, via ${via.name}` : '');
  const isWholeGroup = overloads.length === item.overloads.length;
  return link(
    isWholeGroup || !first ? item.href : first.href,
    line(
      span('name', ...title),
      ...notes.flatMap((note) => (note ? span('note', note) : [])),
      span('place', place),
    ),
    span(isModule ? 'excerpt' : 'signature', first?.signature ?? ''),
  );
}

export function passageOption({ href, page, heading, excerpt }: Passage): HTMLAnchorElement {
  return link(
    href,
    line(span('heading', ...heading.flatMap(stretch)), span('place', page)),
    span('excerpt', ...excerpt.flatMap(stretch)),
  );
}

/** Leads to the same query under the Symbols filter. */
export function allSymbolsOption(href: string, count: number): HTMLAnchorElement {
  const option = link(href, span('more', `Show all ${count} symbols`));
  option.dataset.filter = 'symbols';
  return option;
}

/** Punctuation and space around a matching word stay unmarked. */
function stretch({ text, isMatch }: Stretch): Content {
  const [, before = '', word, after = ''] =
    (isMatch && /^([^\p{L}\p{N}]*)(.*[\p{L}\p{N}\p{M}])(.*)$/su.exec(text)) || [];
  return word ? [before, mark(word), after] : [text];
}

function link(href: string, ...content: Content): HTMLAnchorElement {
  const element = document.createElement('a');
  element.href = href;
  element.append(...spaced(content));
  return element;
}

function line(...content: Content): HTMLElement {
  return span('line', ...spaced(content));
}

/** So that the parts are separate words to a screen reader, and when they are copied. */
function spaced(content: Content): Content {
  return content.flatMap((part) => [part, ' ']);
}

function span(name: string, ...content: Content): HTMLElement {
  const element = document.createElement('span');
  element.className = `dm-search-${name}`;
  element.append(...content);
  return element;
}

function mark(text: string): HTMLElement {
  const element = document.createElement('mark');
  element.append(text);
  return element;
}
