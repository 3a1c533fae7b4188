import type { Config } from '../flavours/config/config.ts';
import type { ConstructName } from './catalogue.ts';

const extra: ConstructName[] = ['abbreviations', 'attribute-lists', 'definition-lists', 'markdown-in-html'];

/** By the names of Python-Markdown's extensions and MkDocs' plugins. */
const constructsByExtension = new Map<string, ConstructName[]>([
  ['abbr', ['abbreviations']],
  ['attr_list', ['attribute-lists']],
  ['def_list', ['definition-lists']],
  ['md_in_html', ['markdown-in-html']],
  ['extra', extra],
  ['pymdownx.extra', extra],
  ['pymdownx.arithmatex', ['dollar-math', 'bracket-math']],
  ['mdx_math', ['dollar-math', 'bracket-math']],
  ['pymdownx.blocks.definition', ['definition-lists']],
  ['pymdownx.caret', ['carets']],
  ['pymdownx.critic', ['critic-marks']],
  ['pymdownx.emoji', ['emoji', 'icons']],
  ['pymdownx.inlinehilite', ['inline-highlighting']],
  ['pymdownx.keys', ['keys']],
  ['pymdownx.magiclink', ['short-links']],
  ['pymdownx.mark', ['highlights']],
  ['pymdownx.smartsymbols', ['smart-symbols']],
  ['pymdownx.snippets', ['snippets']],
  ['pymdownx.tilde', ['subscripts']],
  ['markdown_include.include', ['bang-includes']],
  ['mdx_include', ['bang-includes']],
  ['include-markdown', ['tag-includes']],
  ['autorefs', ['autorefs']],
  ['mkdocstrings', ['autorefs']],
  ['macros', ['tag-includes', 'jinja-templates']],
  ['markdownextradata', ['jinja-templates']],
]);

/** What a manual without a config is likely to use, and what is unlikely to be meant otherwise. */
const usual = ['extra', 'pymdownx.emoji', 'pymdownx.inlinehilite', 'pymdownx.keys', 'pymdownx.snippets'];

/** The constructs that an `mkdocs.yml` turns on. */
export function constructsOfExtensions(config: Config): ConstructName[] {
  const listed = ['markdown_extensions', 'plugins'].flatMap((key) => namesIn(config.at(key)));
  const names = config.files.length > 0 ? listed : usual;
  return names.flatMap((name) => constructsByExtension.get(name.replace('markdown.extensions.', '')) ?? []);
}

/** A name stands alone in a list, or as the key of its options. */
function namesIn(list: Config): string[] {
  return [list, ...list.items()].flatMap((item) => item.text() ?? item.entries().map(([name]) => name));
}
