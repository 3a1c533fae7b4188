// Results as elements. All text goes in as text nodes, never as HTML.

import { type SearchWords, say } from '../words.ts';
import type { Hit } from './catalog.ts';
import type { Passage, Stretch } from './passages.ts';

type Content = (Node | string)[];

export function symbolOption(hit: Hit, words: SearchWords): HTMLAnchorElement {
  const { item, overloads, via } = hit;
  const [best] = overloads;
  const module = via
    ? say(words, 'via', { module: item.module.name, reexporter: via.name })
    : item.module.name;
  const place = item.isPage ? item.module.path : module;
  return link(
    best && overloads.length < item.overloads.length ? best.href : item.href,
    line(symbolName(hit), ...notesOn(hit, words).map((note) => span('note', note)), span('place', place)),
    span(item.isPage ? 'excerpt' : 'signature', best?.signature ?? ''),
  );
}

function symbolName({ item: { name, parents }, marked: [start, end] = [0, 0] }: Hit): HTMLElement {
  const scope = span('scope', ...parents.map((parent) => `${parent}.`));
  const typed = start < end ? mark(name.slice(start, end)) : '';
  return span('name', scope, name.slice(0, start), typed, name.slice(end));
}

function notesOn({ item, overloads }: Hit, words: SearchWords): string[] {
  const notes = item.deprecated ? [item.kind, words.deprecatedNote] : [item.kind];
  const more = overloads.length - 1;
  return more > 0 ? [...notes, say(words, 'moreOverloads', { count: more })] : notes;
}

export function passageOption({ href, page, heading, excerpt }: Passage): HTMLAnchorElement {
  return link(
    href,
    line(span('heading', ...heading.flatMap(stretch)), span('place', page)),
    span('excerpt', ...excerpt.flatMap(stretch)),
  );
}

/** Leads to the same query under the Symbols filter. */
export function allSymbolsOption(href: string, count: number, words: SearchWords): HTMLAnchorElement {
  const option = link(href, span('more', say(words, 'showAllSymbols', { count })));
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
