/** PyMdown Extensions' marks within a line. */
import { eachElement } from '../../../base/hast.ts';
import { element } from '../../../model/tree.ts';
import type { Block, Construct, Inline, Rule } from './construct.ts';
import { replaceInProse } from './prose.ts';

export const highlights: Construct = () => ({ inlines: [highlight] });
export const carets: Construct = () => ({ inlines: [insertion, superscript] });
export const subscripts: Construct = () => ({ inlines: [subscript] });
export const criticMarks: Construct = () => ({ blocks: criticBlocks, inlines: critics });

const highlight = styled('mark', /(?<![\w=])==(?![\s=])(?<content>[\s\S]{1,1000}?)(?<![\s=])==(?![\w=])/dy);
const insertion = styled(
  'ins',
  /(?<![\w^])\^\^(?![\s^])(?<content>[\s\S]{1,1000}?)(?<![\s^])\^\^(?![\w^])/dy,
);
const superscript = styled('sup', /(?<!\^)\^(?<content>(?:\\ |[^\s^`[\]]){1,100})\^(?!\^)/dy);
const subscript = styled('sub', /(?<!~)~(?<content>(?:\\ |[^\s~`[\]]){1,100})~(?!~)/dy);

const critics: Rule<Inline>[] = [
  styled('del', /\{--(?<content>[\s\S]{1,1000}?)--\}/dy),
  styled('ins', /\{\+\+(?<content>[\s\S]{1,1000}?)\+\+\}/dy),
  styled('mark', /\{==(?<content>[\s\S]{1,1000}?)==\}/dy),
  styled('small', /\{>>(?<content>[\s\S]{1,1000}?)<<\}/dy),
  styled('del', /\{~~(?<content>[^~]{1,1000})(?=~>[^~]{1,1000}~~\})/dy),
  styled('ins', /~>(?<content>[^~]{1,1000})~~\}/dy),
];

/** The same marks on lines of their own, around whole paragraphs. */
const criticBlocks: Rule<Block>[] = [
  styledBlock('del', /\{--[ \t]*$/dmy, '--}'),
  styledBlock('ins', /\{\+\+[ \t]*$/dmy, '++}'),
  styledBlock('mark', /\{==[ \t]*$/dmy, '==}'),
  styledBlock('small', /\{>>[ \t]*$/dmy, '<<}'),
];

/** Each paragraph gets the style, since an element such as `mark` may hold no blocks. */
function styledBlock(tagName: string, pattern: RegExp, closer: string): Rule<Block> {
  const build: Block['build'] = ({ children }) => {
    const block = element('div', {}, children);
    eachElement(block, (node) => {
      const holdsText = node.children.some((child) => child.type === 'text' && child.value.trim());
      if (node.tagName === 'p' || (holdsText && /^(?:li|t[dh]|h\d)$/.test(node.tagName)))
        node.children = [element(tagName, {}, node.children)];
    });
    return block;
  };
  return { pattern, read: () => ({ closer, build }) };
}

function styled(tagName: string, pattern: RegExp): Rule<Inline> {
  const build: Inline['build'] = ({ children }) => element(tagName, {}, children);
  return { pattern, read: (found) => ({ content: found.rangeOf('content'), build }) };
}

const symbols = new Map(
  Object.entries({
    '(tm)': '™',
    '(c)': '©',
    '(r)': '®',
    '+/-': '±',
    '=/=': '≠',
    '<-->': '↔',
    '-->': '→',
    '<--': '←',
  }),
);
const symbolPattern = /\((?:tm|c|r)\)|\+\/-|=\/=|(?<!-)(?:<-->|-->|<--)(?!-)/g;

export const smartSymbols: Construct = () => ({
  finish: (body) => replaceInProse(body, symbolPattern, (typed) => symbols.get(typed) ?? typed),
});
