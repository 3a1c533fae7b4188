import type { Element, ElementContent, Properties } from 'hast';
import { element, image as imageNode, link } from '../../../../model/tree.ts';
import { urlReference } from '../definitions/links.ts';
import { addressReference } from '../inline/phrase-reference.ts';
import type { Directive } from './directive.ts';

export function image(directive: Directive): ElementContent[] {
  if (!directive.argument.text) return rejectEmpty(directive);
  return [element('p', {}, [picture(directive)]), ...directive.readContent()];
}

export function figure(directive: Directive): ElementContent[] {
  if (!directive.argument.text) return rejectEmpty(directive);
  const blocks = directive.readContent();
  const caption = blocks.length > 0 ? [directive.parser.compact(element('figcaption'), blocks)] : [];
  return [element('figure', {}, [picture(directive), ...caption])];
}

/** The image itself, inside the link that its `:target:` asks for. A video is offered as a file. */
export function picture({ parser, argument, options }: Directive, defaultAlt = ''): Element {
  const { passage, document } = parser;
  const source = urlReference(passage.phrase([argument]));
  const alt = options.get('alt')?.text ?? defaultAlt;
  if (/\.(?:mp4|ogg|webm)$/i.test(argument.text)) {
    return link({ ...source, usage: 'download' }, [alt || argument.text]);
  }
  const properties: Properties = { alt };
  for (const name of ['width', 'height']) {
    const size = /^\d+(?:%|(?= ?px$)|$)/.exec(options.get(name)?.text ?? '')?.[0];
    if (size) properties[name] = size;
  }
  const node = imageNode(source, properties);
  const target = options.get('target');
  return target?.text ? document.links.link(addressReference(passage.phrase([target])), [node]) : node;
}

export function rejectEmpty(directive: Directive): ElementContent[] {
  return directive.reject(
    `The directive "${directive.name}" names no file.`,
    'Put its path after the colons.',
  );
}
