/** Formulas and diagrams. */
import { diagram, displayFormula, inlineFormula } from '../../../model/widgets.ts';
import { unescaped } from '../escapes.ts';
import type { Construct, Part, Rule } from './construct.ts';
import type { Found } from './found.ts';

/** TeX on one line or several, up to a blank one. */
const lines = String.raw`(?:[^\n]|\n(?![ \t>]*\n)){1,10000}?`;

const asTyped = (tex: string): string => tex;

/** Syntax that every page has: `$$` on lines of their own, and fences named `math` or `mermaid`. */
export const drawings: Construct = () => ({
  blocks: [dollarBlock],
  listing({ lines, code, span }) {
    if (code.language === 'math') return displayFormula(lines.join('\n'), span);
    return code.language === 'mermaid' ? diagram(lines.join('\n'), span, code) : undefined;
  },
});

export const dollarMath: Construct = () => ({ inlines: [quotedDollars, doubleDollars, looseDollars] });

/** Stricter, since nobody turned it on: `$HOME/$USER` and `${a}${b}` are no formulas. */
export const githubMath: Construct = () => ({ inlines: [quotedDollars, doubleDollars, strictDollars] });

export const bracketMath: Construct = () => ({
  blocks: [bracketBlock, environmentBlock],
  inlines: [parentheses],
});

/** In mdBook, MathJax gets the text after Markdown, so each backslash is typed twice. */
export const escapedBracketMath: Construct = () => ({ blocks: [escapedBlock], inlines: [escapedInline] });

const dollarBlock = display(String.raw`\$\$(?<tex>(?:[^\n$]|\$(?!\$)|\n(?![ \t>]*\n)){1,10000})\$\$`);
const bracketBlock = display(String.raw`\\\[(?<tex>${lines})\\\]`);
const environmentBlock = display(String.raw`(?<tex>\\begin\{(?<name>[a-z]+\*?)\}${lines}\\end\{\k<name>\})`);
const escapedBlock = display(String.raw`\\\\\[(?<tex>${lines})\\\\\]`, unescaped);

const quotedDollars = inline(/\$`(?<tex>[^`]+)`\$/dy);
const doubleDollars = inline(/(?<![\w$])\$\$(?<tex>[^$`]+)\$\$(?![\w$])/dy);
/** "$5 and $6" is no formula: there is a space before the second `$`, and a digit after it. */
const looseDollars = inline(/(?<!\$)\$(?!\s)(?<tex>(?:\\[\s\S]|[^$\\`]){1,2000})(?<!\s)\$(?![\d$])/dy);
/** Nor is an amount that a word follows, as in "$5 or 4$". */
const strictDollars = inline(
  /(?<![\w$])\$(?!\d[\d,.]*[kKM]? \(?[a-z]{2})(?![\s,.)"'*/])(?<tex>(?:\\.|[^$\\`"\n]){1,2000})(?<![\s(/:=,[]|\s[*_~]+)\$(?![\w${(])/dy,
);
const parentheses = inline(/\\\((?<tex>[\s\S]{1,2000}?)\\\)/dy);
const escapedInline = inline(/\\\\[([](?<tex>[\s\S]{1,2000}?)\\\\[)\]]/dy, unescaped);

function display(syntax: string, decode = asTyped): Rule<Part> {
  const read = (found: Found): Part => ({ build: () => displayFormula(decode(texOf(found)), found.span()) });
  return { pattern: new RegExp(String.raw`${syntax}[ \t]*$`, 'dmy'), read };
}

function inline(pattern: RegExp, decode = asTyped): Rule<Part> {
  return { pattern, read: (found) => ({ build: () => inlineFormula(decode(texOf(found)), found.span()) }) };
}

/** Without the indentation of its lines, or the marks of a quote that it is in. */
function texOf({ groups: { tex = '' }, subject: { source }, range: [start] }: Found): string {
  const isQuoted = /^[ \t]*>/.test(source.text.slice(source.text.lastIndexOf('\n', start) + 1, start));
  return tex.replace(isQuoted ? /\n[ \t>]*/g : /\n[ \t]*/g, '\n').trim();
}
