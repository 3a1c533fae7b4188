/**
 * Inline markup, by the character that calls its rule:
 *
 *     \   \* an escape
 *     *   *emphasis*  **strong**  ***both***
 *     `   `interpreted`  `text`:role:  :role:`text`  ``literal``  `name`_  `text <url>`_
 *     _   _`inline target`  name_  _emphasis_
 *     [   [text](url)  ![alt](url)  [name]  [text][name]  [^note]  [#]_
 *     |   |substitution|
 *     $   $attribute
 *     :   https://example.org
 */
import { backticks, inlineTarget } from './backticks.ts';
import { brackets } from './brackets.ts';
import { stars, underscores } from './emphasis.ts';
import { footnoteReference } from './footnote-reference.ts';
import type { InlineGrammar } from './parser.ts';
import { substitution, variable } from './substitution.ts';
import { backslash, bareUrl, wordReference } from './words.ts';

export const inlineGrammar: InlineGrammar = {
  triggers: /[\\*`_[|$]|:(?=\/\/)/g,
  rules: {
    '\\': backslash,
    '*': stars,
    '`': backticks,
    _: (parser, at) => inlineTarget(parser, at) ?? wordReference(parser, at) ?? underscores(parser, at),
    '[': (parser, at) => footnoteReference(parser, at) ?? brackets(parser, at),
    '|': substitution,
    $: variable,
    ':': bareUrl,
  },
};
