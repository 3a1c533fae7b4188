// Results as elements. All text goes in as text nodes, never as HTML.

import { type SearchWords, say } from '../words.ts';
import type { Hit } from './catalog.ts';
import type { Answer } from './questions/answers.ts';
import type { Stretch } from './questions/excerpt.ts';

type Content = (Node | string)[];

export function symbolOption(hit: Hit, words: SearchWords): HTMLAnchorElement {
  const { item, overloads, marked: [start, end] = [0, 0] } = hit;
  const { name } = item;
  const [best] = overloads;
  const typed = start < end ? mark(name.slice(start, end)) : '';
  return link(
    best && overloads.length < item.overloads.length ? best.href : item.href,
    symbolLine(hit, [name.slice(0, start), typed, name.slice(end)], words),
    span(item.isPage ? 'excerpt' : 'signature', best?.signature ?? ''),
  );
}

export function answerOption(
  { symbol, passage, title, excerpt }: Answer,
  words: SearchWords,
): HTMLAnchorElement {
  const quoted = excerpt.length > 0 ? [span('excerpt', ...excerpt.map(stretch))] : [];
  if (!symbol) {
    const notes = passage.version ? [span('note', passage.version)] : [];
    return link(
      passage.href,
      line(span('heading', ...title.map(stretch)), ...notes, span('place', passage.page)),
      ...quoted,
    );
  }
  const { item, overload } = symbol;
  const signature = item.isPage ? [] : [span('signature', overload.signature)];
  // Readers import the public module that passes it on.
  const via = item.module.minor && item.via.find(({ minor }) => !minor);
  const head = symbolLine({ item, overloads: item.overloads, via }, title.map(stretch), words);
  return link(overload.href, head, ...signature, ...quoted);
}

function symbolLine(hit: Hit, name: Content, words: SearchWords): HTMLElement {
  const { item, via } = hit;
  const module = via
    ? say(words, 'via', { module: item.module.name, reexporter: via.name })
    : item.module.name;
  const scope = span('scope', ...item.parents.map((parent) => `${parent}.`));
  return line(
    span('name', scope, ...name),
    ...notesOn(hit, words).map((note) => span('note', note)),
    span('place', item.isPage ? item.module.path : module),
  );
}

function notesOn({ item, overloads }: Hit, words: SearchWords): string[] {
  const notes = item.deprecated ? [item.kind, words.deprecatedNote] : [item.kind];
  const more = overloads.length - 1;
  return more > 0 ? [...notes, say(words, 'moreOverloads', { count: more })] : notes;
}

/** Leads to the same query under the Symbols filter. */
export function allSymbolsOption(href: string, count: number, words: SearchWords): HTMLAnchorElement {
  const option = link(href, span('more', say(words, 'showAllSymbols', { count })));
  option.dataset.filter = 'symbols';
  return option;
}

function stretch({ text, isMatch }: Stretch): Node | string {
  return isMatch ? mark(text) : text;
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
