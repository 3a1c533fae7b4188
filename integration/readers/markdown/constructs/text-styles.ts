/** PyMdown Extensions' marks within a line. */
import { element } from '../../../model/tree.ts';
import type { Construct, Inline, Rule } from './construct.ts';
import { replaceInProse } from './prose.ts';

export const highlights: Construct = () => ({ inlines: [highlight] });
export const carets: Construct = () => ({ inlines: [insertion, superscript] });
export const subscripts: Construct = () => ({ inlines: [subscript] });
export const criticMarks: Construct = () => ({ inlines: critics });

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
