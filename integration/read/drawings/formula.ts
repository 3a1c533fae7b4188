import asciimath2tex from 'asciimath2tex';
import type { Element } from 'hast';
import temml from 'temml';
import { messageOf } from '../../base/errors.ts';
import { eachElement } from '../../base/hast.ts';
import { root } from '../../model/tree.ts';
import { parsePicture } from './picture.ts';

/** Chromium draws no `menclose`, and the style sheet stands in for these. */
const styledEnclosures = /^(top|bottom|box|\w+strike( \w+strike)?)$/;

/** The package is CommonJS, and its types say otherwise. */
const AsciiMathParser = asciimath2tex as unknown as new () => { parse(source: string): string };

export function texOfAsciiMath(source: string): string {
  return new AsciiMathParser().parse(source);
}

/** TeX as MathML. It throws if the TeX is wrong. Temml refuses commands that link, load or style, such as `\href`. */
export function drawFormula(tex: string, isDisplay: boolean, macros: object): Element {
  // MathJax has `\mbox`, which Temml knows only by another name.
  const math = parsePicture(mathMlOf(tex.replace(/\\mbox\b/g, '\\text'), isDisplay, macros));
  // The style sheet does this one's work, and most formulas have no other inline style.
  delete math.properties.style;
  eachElement(root([math]), ({ properties }) => {
    // Temml leaves such a reference empty, for its browser script to fill.
    if (properties.href) throw new Error('references to other formulas are not supported');
    if (properties.notation && !styledEnclosures.test(String(properties.notation)))
      throw new Error(`not every browser can draw its "${properties.notation}"`);
    // The id that `\label` gives might be a heading's too.
    delete properties.id;
  });
  return math;
}

function mathMlOf(tex: string, displayMode: boolean, macros: object): string {
  try {
    // With `wrap`, a long formula in a sentence may break after an operator.
    const mathMl = temml.renderToString(tex, {
      displayMode,
      macros,
      throwOnError: true,
      wrap: 'tex',
      maxSize: [50, 500],
    });
    if (/\\(?:(?:re)?newcommand|def)\b/.test(tex))
      Object.assign(macros, temml.definePreamble(tex, { displayMode, macros }));
    return mathMl;
  } catch (error) {
    // The rest of the message quotes the formula, underlined with combining marks.
    throw new Error(messageOf(error).replace(/ at (position \d+|end of input):.*/s, ''));
  }
}
