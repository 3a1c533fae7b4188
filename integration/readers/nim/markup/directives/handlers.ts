import type { ElementContent } from 'hast';
import { listing } from '../blocks/listing.ts';
import { verbatim } from '../lines.ts';
import {
  admonitionOf,
  aside,
  container,
  genericAdmonition,
  math,
  mermaid,
  parsedLiteral,
  quotation,
  rubric,
} from './bodies.ts';
import type { Directive, Handler } from './directive.ts';
import { figure, image } from './images.ts';
import { include, raw } from './include.ts';
import { contents, defaultRole, importDoc, role, title } from './settings.ts';
import { csvTable, listTable, table } from './tables.ts';

const handlers: Readonly<Record<string, Handler>> = {
  admonition: genericAdmonition,
  attention: admonitionOf('important'),
  caution: admonitionOf('warning'),
  class: (directive) => directive.readContent(),
  code: (directive) => code(directive, ''),
  'code-block': (directive) => code(directive, 'nim'),
  compound: (directive) => directive.readBody(),
  container,
  contents,
  'csv-table': csvTable,
  danger: admonitionOf('danger'),
  'default-role': defaultRole,
  epigraph: quotation,
  error: admonitionOf('danger'),
  figure,
  footer: (directive) => directive.readBody(),
  header: (directive) => directive.readBody(),
  highlights: quotation,
  hint: admonitionOf('tip'),
  image,
  important: admonitionOf('important'),
  importdoc: importDoc,
  include,
  index: (directive) => directive.readBody(),
  'list-table': listTable,
  math,
  mermaid,
  meta: () => [],
  note: admonitionOf('note'),
  'parsed-literal': parsedLiteral,
  'pull-quote': quotation,
  raw,
  role,
  rubric,
  'section-numbering': (directive) => directive.readContent(),
  sectnum: (directive) => directive.readContent(),
  sidebar: aside,
  sourcecode: (directive) => code(directive, ''),
  table,
  tip: admonitionOf('tip'),
  title,
  topic: aside,
  warning: admonitionOf('warning'),
};

export function handlerOf(name: string): Handler | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(handlers, key) ? handlers[key] : undefined;
}

export function runDirective(directive: Directive): ElementContent[] {
  const { name, options, parser } = directive;
  const { outline } = parser.document;
  if (name !== 'default-role') outline.endTitles();
  const handler = handlerOf(name);
  if (!handler) {
    const message = `There is no directive "${name}", so it is shown as typed.`;
    return directive.reject(
      message,
      'Correct its name, or use one that the manual lists.',
      'unknown-directive',
    );
  }
  const label = options.get('name');
  if (!label?.text) return handler(directive);
  return [outline.label(label.text, parser.passage.spanOf(label)), ...handler(directive)];
}

function code(directive: Directive, defaultLanguage: string): ElementContent[] {
  const { parser, argument, content, options } = directive;
  if (content.length === 0 && !options.has('file')) {
    return directive.reject('This code block is empty.', 'Indent the code under the directive.');
  }
  const [language] = argument.text.split(' ', 1);
  return listing(parser, verbatim(content), language || defaultLanguage, options);
}
