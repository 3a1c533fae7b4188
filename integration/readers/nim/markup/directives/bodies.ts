import type { ElementContent } from 'hast';
import { admonition, element, type Tone } from '../../../../model/tree.ts';
import { type Line, verbatim } from '../lines.ts';
import type { Directive, Handler } from './directive.ts';

export function admonitionOf(tone: Tone): Handler {
  return (directive) => {
    const { name } = directive;
    return [admonition(tone, [`${name.charAt(0).toUpperCase()}${name.slice(1)}:`], directive.readBody())];
  };
}

/** For docutils the first line is its title. Nim has no title, and starts the text there. */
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

/** Its argument is a class of the author's own style sheet, which this site does not have. */
export function container(directive: Directive): ElementContent[] {
  return [element('div', {}, directive.readContent())];
}

export function quotation(directive: Directive): ElementContent[] {
  return [element('blockquote', {}, directive.readBody())];
}

export function parsedLiteral(directive: Directive): ElementContent[] {
  return [directive.parser.inline(element('pre'), verbatim(directive.body()))];
}

function titled({ parser }: Directive, title: Line | undefined, className: string): ElementContent[] {
  return title?.text ? [parser.inline(element('p', { className: [className] }), [title])] : [];
}
