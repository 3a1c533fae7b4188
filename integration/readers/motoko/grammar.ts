import type { Language } from '../../model/readers.ts';
import { constants, controlKeywords, declarationKeywords, modifiers, operatorKeywords } from './words.ts';

function anyOf(words: string[]): string {
  return String.raw`\b(?:${words.join('|')})\b`;
}

const escapeSequence = String.raw`\\(?:u\{[0-9A-Fa-f_]+\}|[0-9A-Fa-f]{2}|.)`;
const hexadecimal = String.raw`0x[0-9A-Fa-f_]+(?:\.[0-9A-Fa-f_]*)?(?:[pP][+-]?\d+)?`;
const decimal = String.raw`\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?`;

/** A TextMate grammar. It follows the convention that the names of types and modules are capitalised. */
export const grammar: Language['grammar'] = {
  name: 'motoko',
  scopeName: 'source.motoko',
  aliases: ['mo'],
  patterns: [
    { name: 'comment.line.double-slash.motoko', match: '//.*' },
    { include: '#block-comment' },
    {
      name: 'string.quoted.double.motoko',
      begin: '"',
      end: '"',
      patterns: [{ name: 'constant.character.escape.motoko', match: escapeSequence }],
    },
    { name: 'string.quoted.single.motoko', match: String.raw`'(?:${escapeSequence}|[^'\\])'` },
    { name: 'constant.numeric.motoko', match: String.raw`\b(?:${hexadecimal}|${decimal})\b` },
    { name: 'constant.language.motoko', match: anyOf(constants) },
    {
      match: String.raw`\b(func)\s+([A-Za-z_]\w*)`,
      captures: { 1: { name: 'storage.type.motoko' }, 2: { name: 'entity.name.function.motoko' } },
    },
    { name: 'keyword.control.motoko', match: anyOf(controlKeywords) },
    { name: 'storage.type.motoko', match: anyOf(declarationKeywords) },
    { name: 'storage.modifier.motoko', match: anyOf(modifiers) },
    { name: 'keyword.operator.word.motoko', match: anyOf(operatorKeywords) },
    { name: 'constant.other.variant.motoko', match: String.raw`#[A-Za-z_]\w*` },
    { name: 'entity.name.type.motoko', match: String.raw`\b[A-Z]\w*` },
    { name: 'entity.name.function.motoko', match: String.raw`\b[a-z_]\w*(?=\(|<[\w ,.?\[\]]{1,80}>\()` },
    { name: 'keyword.operator.motoko', match: String.raw`->|<:|:=|\|>|[-+*/%^&|#!?=]|(?<= )[<>]+(?=[ =])` },
  ],
  repository: {
    'block-comment': {
      name: 'comment.block.motoko',
      begin: String.raw`/\*`,
      end: String.raw`\*/`,
      patterns: [{ include: '#block-comment' }],
    },
  },
};
