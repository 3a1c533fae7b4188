import type { Element, ElementContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement } from '../../base/hast.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { withMembers } from '../../model/symbol.ts';
import { type CodeInfo, element, text } from '../../model/tree.ts';
import { part } from './elements.ts';
import type { Highlighter } from './highlight.ts';

/** A code block, or a span of code in a sentence. */
export function renderCode(node: Element, code: CodeInfo, highlighter: Highlighter): Element {
  const content = highlighter
    .lines(plainText(node), code.language)
    .flatMap((tokens, index) => [...(index > 0 ? [text('\n')] : []), ...renderLine(tokens, index, code)]);
  if (node.tagName !== 'pre') return element(node.tagName, node.properties, content);
  const style = code.firstLine === undefined ? undefined : `counter-reset:line ${code.firstLine - 1}`;
  const pre = element('pre', { style, ...node.properties, tabIndex: 0, dataLanguage: code.language }, [
    element('code', {}, content),
  ]);
  if (!code.title) return pre;
  const options = code.example?.options ? [' ', element('code', {}, [code.example.options])] : [];
  return part('figure', 'listing', [element('figcaption', {}, [code.title, ...options]), pre]);
}

function renderLine(tokens: ElementContent[], index: number, code: CodeInfo): ElementContent[] {
  const marks = code.callouts?.get(index);
  const line = marks ? [...tokens, ...marks.map((mark) => part('b', 'callout', [`(${mark})`]))] : tokens;
  return code.firstLine === undefined ? line : [part('span', 'line', line)];
}

/** What a `Highlighter` must load before a page is rendered. */
export function codeLanguagesOf(page: LinkedPage): Set<string> {
  const languages = new Set<string>();
  for (const tree of [page.body, ...withMembers(page.symbols).map(({ docs }) => docs)]) {
    eachElement(tree, ({ data }) => data?.code?.language && languages.add(data.code.language));
  }
  return languages;
}
