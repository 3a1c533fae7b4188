import type { Element, ElementContent } from 'hast';
import { Excerpt } from '../../../../model/excerpt.ts';
import { element } from '../../../../model/tree.ts';
import { fieldOf } from '../blocks/described-lists.ts';
import { urlReference } from '../definitions/links.ts';
import { codeRole, type Interpreted, languageRole, type Role, tagRole } from '../definitions/roles.ts';
import { partOf } from '../lines.ts';
import type { Directive } from './directive.ts';
import { namesHtml } from './include.ts';

/** Shows no list, as the site has its own table of contents. But its title can be linked to, and it changes heading ids. */
export function contents({ parser, argument, content }: Directive): ElementContent[] {
  const firstApart = argument.text ? content.findIndex(({ gap }) => gap > 0) : 0;
  const wrapped = firstApart < 0 ? content : content.slice(0, firstApart);
  const title = [argument, ...wrapped.filter((line) => !fieldOf(line))].map(({ text }) => text).join(' ');
  const name = title.replace(/[*`]/g, '') || 'Contents';
  const place = parser.document.outline.contents(name, parser.passage.spanOf(argument));
  return [place, ...parser.readLines(content.slice(wrapped.length))];
}

export function title(directive: Directive): ElementContent[] {
  directive.parser.document.outline.title = directive.argument.text || undefined;
  return directive.readContent();
}

export function defaultRole(directive: Directive): ElementContent[] {
  const { parser, argument } = directive;
  const { roles } = parser.document;
  const name = argument.text || roles.initial;
  if (roles.get(name)) roles.current = name;
  else reportUnknownRole(directive, name);
  return directive.readContent();
}

/** `.. role:: name(base)`. The base `code` may have a `:language:`, and `raw` has a `:format:`. */
export function role(directive: Directive): ElementContent[] {
  const { parser, argument, options } = directive;
  const { roles } = parser.document;
  const [, name, baseName] = /^([\w.:+-]+)(?: ?\(([\w.:+-]+)\))?$/.exec(argument.text) ?? [];
  if (!name) return directive.reject('This role has no valid name.', 'Write ".. role:: name(base)".');
  const language = options.get('language')?.text.toLowerCase();
  const base = baseRole(baseName, directive);
  if (baseName && !base) reportUnknownRole(directive, baseName);
  roles.define(name, language ? languageRole(language) : (base ?? codeRole));
  return directive.readContent();
}

function baseRole(name: string | undefined, { parser: { document }, options }: Directive): Role | undefined {
  if (!name) return tagRole('span');
  if (name.toLowerCase() !== 'raw') return document.roles.get(name);
  if (!namesHtml(options.get('format')?.text)) return { render: () => element('span') };
  return {
    render({ locate }: Interpreted): Element {
      const span = locate();
      return document.rawHtml(new Excerpt(span.file, [span]), 'span');
    },
  };
}

export function importDoc({ parser, argument, content }: Directive): ElementContent[] {
  for (const line of [argument, ...content]) {
    for (const { 0: name, index } of line.text.matchAll(/[^,]+/g)) {
      const written = partOf(line, index, index + name.length);
      if (written.text) parser.document.context.importDoc(urlReference(parser.passage.phrase([written])));
    }
  }
  return [];
}

function reportUnknownRole(directive: Directive, name: string): void {
  directive.warn(`There is no role "${name}".`, 'Correct its name, or define it first.', 'unknown-role');
}
