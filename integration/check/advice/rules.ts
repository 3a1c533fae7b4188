import { agreed } from './guess.ts';
import { misspeltFile, movedFile, similarFile } from './rules/files.ts';
import * as headings from './rules/headings.ts';
import { landsFromAnotherPage, misplacedHash } from './rules/links.ts';
import * as names from './rules/names.ts';
import * as pages from './rules/pages.ts';
import * as symbols from './rules/symbols.ts';

/**
 * What a broken reference may have meant, by what is lost. The first rule that has an answer gives it.
 * An answer is a repair if it is the only one and the words beside the rule hold. Else it is a suggestion.
 */
export const rules = {
  link: [
    misplacedHash, // always
    landsFromAnotherPage, // always
  ],
  page: [
    pages.unpublished, // never
    pages.moved, // if it kept its folder or its format
    pages.misspelt, // if it is a slip, or the link's text or fragment bears it out
    pages.withThatAnchor, // if the anchor has parameters, or several words
    pages.namedByLabel, // if the text says more than the old name did
    pages.similar, // never
  ],
  anchor: [
    headings.renamed, // if no other page has more of the title
    symbols.madePrivate, // never
    symbols.moved, // if no overload that stayed is much like it
    symbols.changed, // if one overload changed least, and the link is not in its own comment
    // If those of these rules that are certain agree:
    agreed(
      headings.moved, // if the title is not one that any page may have
      symbols.movedAndChanged, // if one module has the name, with a like first parameter
      headings.misspelt, // always
      symbols.misspelt, // if one overload of the right name changed least
      headings.namedByLabel, // if the text shares a word with the fragment
      symbols.namedByLabel, // if the parameters are the same
    ),
    headings.similar, // never
  ],
  file: [
    movedFile, // always
    misspeltFile, // always
    similarFile, // never
  ],
  name: [
    names.respeltHeading, // unless it has a mark that means something, as in `C++`
    names.madePrivate, // never
    names.changedSymbol, // if it is the page's own, and one overload changed least
    names.misspelt, // always
    names.headingOutOfSight, // never
    names.similar, // never
  ],
};
