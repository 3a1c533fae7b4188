import type { Element, ElementContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import type { CodeLink } from '../../links/code-links.ts';
import { type CodeInfo, element, text } from '../../model/tree.ts';
import { titleOfCode } from '../words/labels.ts';
import { say, type Words } from '../words.ts';
import { withCodeLinks } from './code-links.ts';
import { part } from './elements.ts';
import { type Highlighter, token } from './highlight.ts';
import { markTags, withMarkedWords } from './marked-words.ts';

/** A code block, or a span of code in a sentence. */
export function renderCode(
  node: Element,
  code: CodeInfo,
  highlighter: Highlighter,
  words: Words,
  links: readonly CodeLink[] = [],
): Element {
  const highlighted = highlighter
    .lines(plainText(node), code.language)
    .map((line) => line.map(({ text, style }) => token(text, style)))
    .map((tokens, index) => withMarkedWords(tokens, code.markedWords?.get(index)));
  const lines = withCodeLinks(highlighted, links).map((tokens, index) => renderLine(tokens, index, code));
  const content = joinLines(lines, code.hiddenLines);
  if (node.tagName !== 'pre') return element(node.tagName, node.properties, content);
  const style = code.firstLine === undefined ? undefined : `counter-reset:line ${code.firstLine - 1}`;
  const pre = element('pre', { style, ...node.properties, tabIndex: 0, dataLanguage: code.language }, [
    element('code', {}, content),
  ]);
  const listing = titled(pre, { ...code, title: titleOfCode(code, words) });
  return code.hiddenLines?.size ? abridged(listing, code.hiddenLines.size, words) : listing;
}

function renderLine(tokens: ElementContent[], index: number, code: CodeInfo): ElementContent[] {
  const callouts = code.callouts?.get(index);
  const line = callouts
    ? [...tokens, ...callouts.map((mark) => part('b', 'callout', [`(${mark})`]))]
    : tokens;
  const numbered = code.firstLine === undefined ? line : [part('span', 'line', line)];
  const mark = code.markedLines?.get(index);
  return mark ? [part(markTags[mark], mark, numbered)] : numbered;
}

/** A hidden line takes a line break with it, so that it leaves no gap. */
function joinLines(lines: ElementContent[][], hidden?: Set<number>): ElementContent[] {
  const lastShown = lines.findLastIndex((_, index) => !hidden?.has(index));
  return lines.flatMap((line, index) => {
    const before = index > lastShown && index > 0 ? [text('\n')] : [];
    const whole = [...before, ...line, ...(index < lastShown ? [text('\n')] : [])];
    return hidden?.has(index) ? [part('span', 'hidden', whole)] : whole;
  });
}

function titled(pre: Element, { title, example }: CodeInfo): Element {
  if (!title) return pre;
  const options = example?.options ? [' ', element('code', {}, [example.options])] : [];
  return part('figure', 'listing', [element('figcaption', {}, [title, ...options]), pre]);
}

/** The style sheet follows the box's state, so this needs no script. */
function abridged(listing: Element, count: number, words: Words): Element {
  const box = element('input', { type: 'checkbox' });
  const label = part('label', 'reveal', [box, say(words, 'showHiddenLines', { count })]);
  return part('div', 'abridged', [listing, label]);
}
