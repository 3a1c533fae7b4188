import { element } from '../../../model/tree.ts';
import type { Block, Construct } from './construct.ts';
import type { Found } from './found.ts';
import { replaceInProse } from './prose.ts';

const definition = /\*\[(?<term>[^\]\n]+)\] ?:[ \t]*(?<meaning>.*)$/dmy;

/** A definition is not shown. It explains its term wherever that stands on the page. */
export const abbreviations: Construct = () => {
  const meanings = new Map<string, string>();
  const read = ({ groups: { term = '', meaning = '' } }: Found): Block => ({
    build() {
      if (term.trim()) meanings.set(term.trim(), meaning.trim());
      return [];
    },
  });
  return {
    blocks: [{ pattern: definition, read }],
    finish(body) {
      if (meanings.size === 0) return;
      const longestFirst = [...meanings.keys()].sort((a, b) => b.length - a.length);
      const terms = longestFirst.map((term) => term.replace(/\W/g, '\\$&')).join('|');
      const pattern = new RegExp(String.raw`(?<!\w)(?:${terms})(?!\w)`, 'g');
      replaceInProse(body, pattern, (term) => element('abbr', { title: meanings.get(term) }, [term]));
    },
  };
};
