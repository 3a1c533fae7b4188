import type { ElementContent } from 'hast';
import { urlReference } from '../definitions/links.ts';
import { languageRole, tagRole } from '../definitions/roles.ts';
import { partOf } from '../lines.ts';
import type { Directive } from './directive.ts';

/** Shows nothing, as the site has its own table of contents, but `contents` changes heading ids. */
export function contents(directive: Directive): ElementContent[] {
  directive.parser.document.outline.hasContents = true;
  return directive.readContent();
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

/** `.. role:: name(base)`, where `code` as the base may have a `:language:`. */
export function role(directive: Directive): ElementContent[] {
  const { parser, argument, options } = directive;
  const { roles } = parser.document;
  const [, name, baseName] = /^([\w.:+-]+)(?: ?\(([\w.:+-]+)\))?$/.exec(argument.text) ?? [];
  if (!name) return directive.reject('This role has no valid name.', 'Write ".. role:: name(base)".');
  const language = options.get('language')?.text.toLowerCase();
  const base = baseName ? roles.get(baseName) : tagRole('span');
  if (baseName && !base) reportUnknownRole(directive, baseName);
  roles.define(name, language ? languageRole(language) : (base ?? tagRole('code')));
  return directive.readContent();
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
