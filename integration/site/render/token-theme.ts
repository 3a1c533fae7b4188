import type { ThemeRegistration } from 'shiki';
import type { TokenStyle } from '../../model/highlighting.ts';

const scopes: Record<TokenStyle | 'plain', string[]> = {
  plain: [
    'keyword.operator',
    'string.unquoted.argument',
    'meta.template.expression',
    'meta.embedded',
    'variable.other',
    'storage.modifier.pointer.cpp',
    'storage.modifier.reference.cpp',
  ],
  keyword: [
    'keyword',
    'keyword.operator.boolean',
    'keyword.operator.expression',
    'keyword.operator.logical.python',
    'keyword.operator.new',
    'keyword.operator.word',
    'storage',
    'variable.language',
    'entity.name.tag',
    'markup.heading',
    'markup.deleted',
  ],
  name: ['entity.name.function', 'entity.name.command', 'support.function', 'entity.other.attribute-name'],
  type: [
    'entity.name.type',
    'entity.name.class',
    'entity.name.namespace',
    'entity.other.inherited-class',
    'storage.type.concrete',
    'storage.type.generic',
    'storage.type.primitive',
    'support.class',
    'support.type',
  ],
  string: ['string', 'markup.inline.raw', 'markup.inserted'],
  constant: ['constant', 'support.constant', 'meta.diff.range'],
  comment: ['comment', 'markup.quote'],
};

/** A Shiki theme whose "colours" are the names of styles. The real colours are in the CSS. */
export function tokenTheme(): ThemeRegistration & { name: string } {
  return {
    name: 'styles',
    fg: 'plain',
    bg: 'plain',
    tokenColors: Object.entries(scopes).map(([foreground, scope]) => ({
      scope,
      settings: { foreground },
    })),
  };
}

export function styleOf(colour = ''): TokenStyle | undefined {
  return colour !== 'plain' && Object.hasOwn(scopes, colour) ? (colour as TokenStyle) : undefined;
}
