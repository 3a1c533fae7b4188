/** PyMdown Extensions' marks within a line. */
import type { Element } from 'hast';
import { type Child, element } from '../../../model/tree.ts';
import type { Construct, Inline, Rule } from './construct.ts';
import type { Found } from './found.ts';
import { capitalised } from './notes.ts';
import { replaceInProse } from './prose.ts';

export const highlights: Construct = () => ({ inlines: [highlight] });
export const carets: Construct = () => ({ inlines: [insertion, superscript] });
export const subscripts: Construct = () => ({ inlines: [subscript] });
export const criticMarks: Construct = () => ({ inlines: critics });
export const keys: Construct = () => ({ inlines: [{ pattern: keyCombination, read: readKeys }] });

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

const keyCombination = /\+\+(?<names>(?:[\w-]+|"[^"\n]+")(?:\+(?:[\w-]+|"[^"\n]+"))*)\+\+/dy;

function readKeys({ groups: { names = '' } }: Found): Inline {
  const key = (name: string): Element => {
    const label = name.startsWith('"') ? name.slice(1, -1) : name.split('-').map(capitalised).join(' ');
    return element('kbd', {}, [label]);
  };
  const each = names.match(/"[^"]+"|[\w-]+/g) ?? [];
  const row = (): Child[] => each.flatMap((name, index) => (index > 0 ? ['+', key(name)] : [key(name)]));
  return { build: () => element('span', {}, row()) };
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
