import type { Line } from '../lines.ts';
import { gridTable } from '../tables/grid.ts';
import { pipeTable } from '../tables/pipe.ts';
import { simpleTable } from '../tables/simple.ts';
import { definitionList, fieldList, markdownDefinitionList, optionList } from './described-lists.ts';
import { anonymousTarget, explicitMarkup, linkDefinition, markdownFootnote } from './explicit.ts';
import { doctest, fence } from './fence.ts';
import { hashHeading, overlinedHeading, transition, underlinedHeading } from './headings.ts';
import { bulletList, enumeratedList } from './lists.ts';
import { paragraph } from './paragraph.ts';
import type { BlockGrammar, BlockRule } from './parser.ts';
import { indented, lineBlock, markdownQuote } from './quotes.ts';

/** All kinds of block. The first that fits is read. */
const rules: readonly BlockRule[] = [
  fence, //                  ```nim
  explicitMarkup, //         .. note::   .. _label:   .. |name| replace::   .. [1]   .. comment
  anonymousTarget, //        __ https://example.org
  transition, //             ----
  gridTable, //              +---+---+
  simpleTable, //            ===  ===
  overlinedHeading, //       ===== above and below the text
  hashHeading, //            ## Text
  pipeTable, //              | a | b |
  markdownFootnote, //       [^name]: text
  linkDefinition, //         [name]: https://example.org
  lineBlock, //              | text
  doctest, //                >>> code
  markdownQuote, //          > text
  underlinedHeading, //      ===== below the text
  bulletList, //             * text
  fieldList, //              :name: text
  enumeratedList, //         1. text   a) text   (iv) text
  optionList, //             --name  text
  definitionList, //         a term, with its text indented below
  markdownDefinitionList, // a term, with ": text" below
];

/** Most lines start with a letter, and only these blocks can. */
const rulesForWords = [pipeTable, underlinedHeading, enumeratedList, definitionList, markdownDefinitionList];

export const blockGrammar: BlockGrammar = {
  rulesFor: ({ text }: Line) => (/^[A-Za-z]/.test(text) ? rulesForWords : rules),
  indented,
  paragraph,
};
