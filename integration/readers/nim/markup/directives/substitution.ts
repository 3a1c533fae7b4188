import type { ElementContent } from 'hast';
import { text } from '../../../../model/tree.ts';
import type { Substitution } from '../definitions/substitutions.ts';
import { joined } from '../lines.ts';
import type { Directive } from './directive.ts';
import { picture } from './images.ts';
import { namesHtml } from './include.ts';

/** `.. |name| replace:: text`, or the same with `image`, `unicode` or `raw`. */
export function defineSubstitution(name: string, directive: Directive): ElementContent[] {
  const substitution = substitutionOf(name, directive);
  if (!substitution) {
    const message = `A substitution cannot be made with "${directive.name}", so it is shown as typed.`;
    return directive.reject(message, 'Use "replace", "image", "unicode" or "raw".', 'unknown-directive');
  }
  directive.parser.document.substitutions.define(name, substitution);
  return directive.name === 'image' ? directive.readContent() : [];
}

function substitutionOf(name: string, directive: Directive): Substitution | undefined {
  switch (directive.name) {
    case 'replace':
      return directive.parser.passage.phrase(directive.body());
    case 'image':
      return () => [picture(directive, name)];
    case 'raw': {
      const { parser, argument, content } = directive;
      const html = parser.passage.excerptOf(content);
      return () => (namesHtml(argument.text) ? [parser.document.rawHtml(html, 'span')] : []);
    }
    case 'unicode': {
      const [codes = ''] = joined([directive.argument, ...directive.content]).split(/\s\.\.(?:\s|$)/, 1);
      const characters = codes.split(/\s+/).map(characterOf).join('');
      return () => [text(characters)];
    }
    default:
      return undefined;
  }
}

/** `169`, `0xA9`, `U+00A9` or `&#xA9;`. Anything else stands for itself. */
function characterOf(code: string): string {
  const hex = /^(?:0x|\\?x|U\+|\\?u|&#x)([\da-f]+);?$/i.exec(code)?.[1];
  const point = hex ? Number.parseInt(hex, 16) : Number(/^\d+$/.exec(code)?.[0]);
  return point <= 0x10ffff ? String.fromCodePoint(point) : code;
}
