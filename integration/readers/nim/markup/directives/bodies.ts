import type { ElementContent } from 'hast';
import { admonition, element, ownLabel, type Tone } from '../../../../model/tree.ts';
import { diagram, displayFormula } from '../../../../model/widgets.ts';
import { joined, type Line, verbatim } from '../lines.ts';
import { spanOfPhrase } from '../passage.ts';
import type { Directive, Handler } from './directive.ts';

export function admonitionOf(tone: Tone): Handler {
  return (directive) => {
    const { name } = directive;
    return [
      admonition(tone, [ownLabel(`${name.charAt(0).toUpperCase()}${name.slice(1)}:`)], directive.readBody()),
    ];
  };
}

/** docutils takes the first line as the title and Nim as text. It is a title if a blank line follows. */
export function genericAdmonition(directive: Directive): ElementContent[] {
  const { parser, argument, content } = directive;
  if (!argument.text || !content[0]?.gap) return admonitionOf('note')(directive);
  return [admonition('note', [parser.inline(element('span'), [argument])], directive.readContent())];
}

/** A `topic` or a `sidebar`. */
export function aside(directive: Directive): ElementContent[] {
  const titles = [
    ...titled(directive, directive.argument, 'block-title'),
    ...titled(directive, directive.options.get('subtitle'), 'subtitle'),
  ];
  return [element('aside', { className: [directive.name] }, titles.concat(directive.readContent()))];
}

export function rubric(directive: Directive): ElementContent[] {
  return titled(directive, directive.argument, 'rubric').concat(directive.readContent());
}

/** The argument is ignored: it names a class in a style sheet that this site does not have. */
export function container(directive: Directive): ElementContent[] {
  return [element('div', {}, directive.readContent())];
}

export function quotation(directive: Directive): ElementContent[] {
  return [element('blockquote', {}, directive.readBody())];
}

export function parsedLiteral(directive: Directive): ElementContent[] {
  return [directive.parser.inline(element('pre'), verbatim(directive.body()))];
}

/** Blank lines set formulas apart. */
export function math({ parser, argument, content }: Directive): ElementContent[] {
  const formulas: Line[][] = [];
  for (const line of argument.text ? [argument, ...content] : content) {
    if (line.gap > 0 || formulas.length === 0) formulas.push([]);
    formulas.at(-1)?.push(line);
  }
  return formulas.map((lines) => {
    const tex = parser.passage.phrase(lines);
    return displayFormula(tex.text, spanOfPhrase(tex));
  });
}

/** As in Sphinx's extension of that name. */
export function mermaid(directive: Directive): ElementContent[] {
  const { parser, content, options } = directive;
  const [first] = content;
  if (!first) return directive.reject('This diagram is empty.', 'Indent its text under the directive.');
  return [
    diagram(joined(verbatim(content)), parser.passage.spanOf(first), { title: options.get('caption')?.text }),
  ];
}

function titled({ parser }: Directive, title: Line | undefined, className: string): ElementContent[] {
  return title?.text ? [parser.inline(element('p', { className: [className] }), [title])] : [];
}
