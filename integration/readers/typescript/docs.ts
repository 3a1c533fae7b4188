import type { Element, ElementContent, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { append } from '../../base/collections.ts';
import { eachElement } from '../../base/hast.ts';
import { oneLine } from '../../base/text.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { admonition, type Child, codeBlock, element, ownLabel, root } from '../../model/tree.ts';
import type { Block } from './comment.ts';

/** A block, with its text read as Markdown. */
export interface ReadBlock extends Block {
  tree: Root;
}

export type Docs = Pick<ApiSymbol, 'docs' | 'deprecated' | 'since'>;

const prose = new Set([
  '',
  'remarks',
  'description',
  'desc',
  'summary',
  'packageDocumentation',
  'file',
  'fileoverview',
  'module',
]);

/** Tags for tools, and tags that say what the signature shows. */
const silent = new Set([
  ...['public', 'protected', 'readonly', 'override', 'virtual', 'sealed', 'abstract', 'async', 'static'],
  ...['class', 'constructor', 'enum', 'function', 'interface', 'namespace', 'type', 'satisfies', 'overload'],
  ...[
    'category',
    'group',
    'inheritDoc',
    'inheritdoc',
    'privateRemarks',
    'document',
    'license',
    'inline',
    'expand',
  ],
]);

const stabilities = new Set(['alpha', 'beta', 'experimental']);

/** In the order that they are shown. Other tags follow under their own names. */
const fieldTitles: [title: string, tags: string[]][] = [
  ['Type parameters', ['typeParam', 'template']],
  ['Parameters', ['param', 'arg', 'argument']],
  ['Properties', ['property', 'prop']],
  ['Returns', ['returns', 'return']],
  ['Throws', ['throws', 'exception']],
  ['Default', ['default', 'defaultValue']],
  ['Stability', [...stabilities]],
  ['See also', ['see']],
];

/** Whether a block is Markdown. Others must not be parsed, or they would give links and findings. */
export function isMarkdown({ tag, text }: Block): boolean {
  if (tag === 'example') return /^[ \t]*(```|~~~)/m.test(text.text);
  if (tag === 'default' || tag === 'defaultValue') return /`|\{@/.test(text.text);
  return !silent.has(tag) && text.text.trim() !== '';
}

/** Lays a comment out: its prose, then its fields, then its examples. */
export function assemble(blocks: ReadBlock[]): Docs {
  const tagged = (tag: string): ReadBlock[] => blocks.filter((block) => block.tag === tag);
  const [deprecation] = tagged('deprecated');
  // `deprecated` holds plain text, so advice with links is shown in the comment's body instead.
  const advice =
    deprecation && hasLinks(deprecation.tree)
      ? [admonition('warning', [ownLabel('Deprecated')], contentOf(deprecation))]
      : [];
  return {
    docs: root([
      ...advice,
      ...blocks.filter(({ tag }) => prose.has(tag)).flatMap(contentOf),
      ...fieldList(blocks),
      ...tagged('example').flatMap(example),
    ]),
    deprecated: deprecation && (advice.length > 0 ? '' : lineOfText(deprecation.tree)),
    since: tagged('since').map(({ tree }) => lineOfText(tree))[0],
  };
}

function fieldList(blocks: ReadBlock[]): Element[] {
  const fields = new Map<string, Element[]>(fieldTitles.map(([title]) => [title, []]));
  for (const block of blocks) {
    const { tag } = block;
    if (prose.has(tag) || silent.has(tag) || ['example', 'deprecated', 'since'].includes(tag)) continue;
    const title =
      fieldTitles.find(([, tags]) => tags.includes(tag))?.[0] ??
      tag.replace(/^./, (letter) => letter.toUpperCase());
    const content = fieldContent(block);
    if (content.length > 0) append(fields, title, element('dd', {}, content));
  }
  const rows = [...fields].flatMap(([title, values]) =>
    values.length > 0 ? [element('dt', {}, [ownLabel(title)]), ...values] : [],
  );
  return rows.length > 0 ? [element('dl', { className: ['field-list'] }, rows)] : [];
}

function fieldContent(block: ReadBlock): Child[] {
  const { tag, subject, type, text } = block;
  const content = contentOf(block);
  if (stabilities.has(tag)) return [element('p', {}, [tag]), ...content];
  const value = text.text.trim();
  if (value && !isMarkdown(block)) {
    return [value.includes('\n') ? codeBlock(value, { language: 'ts' }) : element('code', {}, [value])];
  }
  const label = subject ?? (tag === 'throws' || tag === 'exception' ? type : undefined);
  if (!label || (subject && content.length === 0)) return content;
  const [first, ...rest] = content;
  const name = element('code', {}, [label]);
  if (first?.type !== 'element' || first.tagName !== 'p') return [element('p', {}, [name]), ...content];
  return [element('p', {}, [name, ' – ', ...first.children]), ...rest];
}

/** An example with no fence is all code, but for JSDoc's `<caption>`. */
function example(block: ReadBlock): ElementContent[] {
  const [head = '', caption] = /^\s*<caption>(.*?)<\/caption>/.exec(block.text.text) ?? [];
  const title = element('p', { className: ['rubric'] }, [
    ...(caption && !isMarkdown(block) ? [ownLabel('Example: '), caption] : [ownLabel('Example')]),
  ]);
  if (isMarkdown(block)) return [title, ...contentOf(block)];
  const code = dedented(block.text.text.slice(head.length));
  return code ? [title, codeBlock(code, { language: 'ts' })] : [];
}

function dedented(code: string): string {
  const lines = code
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    code.length,
  );
  return lines.map((line) => line.slice(indent)).join('\n');
}

function contentOf({ tree }: ReadBlock): ElementContent[] {
  return tree.children.filter((node) => node.type === 'element' || node.type === 'text');
}

function lineOfText(tree: Root): string {
  return oneLine(plainText(tree));
}

function hasLinks(tree: Root): boolean {
  let found = false;
  eachElement(tree, ({ data }) => {
    found ||= data?.reference !== undefined;
  });
  return found;
}
