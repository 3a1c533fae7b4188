import { element } from '../../../model/tree.ts';
import type { Construct, Inline } from './construct.ts';
import type { Found } from './found.ts';
import { capitalised } from './notes.ts';

const combination = /\+\+(?<names>(?:[\w-]+|"[^"\n]+")(?:\+(?:[\w-]+|"[^"\n]+"))*)\+\+/dy;

/** The keys that are not labelled with their names. */
const signs = new Map(
  Object.entries({
    backslash: '\\',
    bar: '|',
    'brace-left': '{',
    'brace-right': '}',
    'bracket-left': '[',
    'bracket-right': ']',
    colon: ':',
    comma: ',',
    'double-quote': '"',
    equal: '=',
    exclam: '!',
    grave: '`',
    greater: '>',
    less: '<',
    minus: '-',
    period: '.',
    plus: '+',
    question: '?',
    semicolon: ';',
    'single-quote': "'",
    slash: '/',
    tilde: '~',
    underscore: '_',
  }),
);

/** `++ctrl+page-up++`. A label in quotes is shown as it is. */
export const keys: Construct = () => ({ inlines: [{ pattern: combination, read }] });

function read({ groups: { names = '' } }: Found): Inline {
  const labels = names.match(/"[^"]+"|[\w-]+/g)?.map(labelOf) ?? [];
  return {
    build: () => element('span', {}, labels.flatMap((label) => ['+', element('kbd', {}, [label])]).slice(1)),
  };
}

function labelOf(name: string): string {
  if (name.startsWith('"')) return name.slice(1, -1);
  return signs.get(name.toLowerCase()) ?? name.replace('arrow-', '').split('-').map(capitalised).join(' ');
}
