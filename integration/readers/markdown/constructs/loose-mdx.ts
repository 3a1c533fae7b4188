/**
 * Docusaurus reads `.md` files as MDX too, and lets MDX have HTML's comments. docmoor runs code only
 * in `.mdx` files, so in the others it reads the usual MDX as markup.
 */
import { join } from 'node:path';
import type { Element } from 'hast';
import { element, text } from '../../../model/tree.ts';
import type { Block, Construct, Content, Expansion, Reading, Respelling, Rules } from './construct.ts';
import type { Found } from './found.ts';
import { beside, includeFile } from './includes/include.ts';
import { withoutFrontMatter } from './includes/selections.ts';
import { note } from './notes.ts';
import { blankLineAfter } from './python-markdown.ts';
import { TabSets } from './tab-sets.ts';
import { attributeIn, tagAttributes } from './tags.ts';

/** It hides MDX from editors and translation tools, and is not code. */
const mdxFence = /^(?<fence>`{3,})mdx-code-block\n(?<content>[\s\S]*?)\n\k<fence>[ \t]*$/dgm;
const htmlComment = /<!--(?:(?!<!--)[\s\S])*?-->/dy;
const jsxComment = /\{\/\*(?!\s*#)(?:(?!\*\/)[\s\S]){0,10000}\*\/\}/dy;
const statement =
  /(?<=^)(?:import (?:[\w*, ]|\{[^{}]*\})+ from +["'].*|import +["'].*|export (?:const|function|default) .*(?:\n.+)*)$/dmy;
const partialTag = /^(?<indentation>[ \t]*)<(?<name>[A-Z]\w*) *\/>[ \t]*$/dgm;
const container = new RegExp(
  String.raw`<(?<name>Tabs|TabItem|Admonition)${tagAttributes}>[ \t]*(?<text>.*?)(?<end></\k<name>>)?[ \t]*$`,
  'dmy',
);
const htmlLine =
  /<(?:\/?(?:details|div|center|section)\b[^<>\n]*|summary\b.*<\/summary)>(?=[ \t]*\n[ \t>]*[^\s<])/dmy;

export const looseMdx: Construct = (reading) => {
  const unwrap = { pattern: mdxFence, read: (found: Found): Expansion => [found.excerpt('content')] };
  if (!reading.isMdx) return inMarkdown(reading, unwrap);
  const pattern = new RegExp(String.raw`${htmlComment.source}[ \t]*$`, 'dmy');
  return {
    expansions: [unwrap],
    blocks: [{ pattern, read: nothing }],
    inlines: [{ pattern: htmlComment, read: erase }],
  };
};

function inMarkdown(reading: Reading, unwrap: NonNullable<Rules['expansions']>[number]): Rules {
  const sets = new TabSets();
  return {
    expansions: [unwrap, { pattern: partialTag, read: (found) => partial(found, reading) }],
    layout: { ignoresIndentation: true },
    blocks: [
      { pattern: statement, read: nothing },
      { pattern: container, read: (found) => readContainer(found, sets) },
      { pattern: htmlLine, read: blankLineAfter },
    ],
    inlines: [{ pattern: jsxComment, read: erase }],
    finish: (body) => sets.join(body),
  };
}

function nothing(): Block {
  return { build: () => [] };
}

function erase({ range }: Found): Respelling {
  return [{ range, text: '' }];
}

/** `<Setup />` after `import Setup from './_setup.md'` shows that file. */
function partial(found: Found, { context, manual }: Reading): Expansion | undefined {
  const { name, indentation } = found.groups;
  const imported = new RegExp(String.raw`^import ${name} from +["'](.+\.mdx?)["']`, 'm');
  const target = imported.exec(found.subject.text)?.[1];
  if (!target) return undefined;
  const fromSite = /^@site\/(.*)/.exec(target)?.[1];
  const path = fromSite && manual ? join(manual.config.folder, fromSite) : beside(found, target);
  if (!context.isFile(path)) return undefined;
  const shown = includeFile(found, context, { path, select: withoutFrontMatter, indentation });
  return shown && [shown];
}

function readContainer(found: Found, sets: TabSets): Block {
  const { name, attributes, end } = found.groups;
  const attribute = (key: string): string | undefined => attributeIn(attributes, key);
  const build = ({ title: firstLine, children: rest }: Content): Element => {
    const children = firstLine.length > 0 ? [element('p', {}, firstLine), ...rest] : rest;
    if (name === 'Tabs') return element('div', {}, children);
    if (name === 'Admonition') {
      const title = attribute('title');
      return note(attribute('type') ?? 'note', { title: title ? [text(title)] : [], children });
    }
    const selected = /(?<!\S)default(?!\S)/.test(attributes ?? '') ? 0 : undefined;
    const label = attribute('label') ?? labelOf(attribute('value') ?? '', found);
    return sets.tab({ label: [label], children }, { span: found.span(), selected });
  };
  return { title: found.rangeOf('text'), closer: end ? undefined : `</${name}>`, build };
}

/** The labels may also be listed on `<Tabs>`: `values={[{label: 'Linux', value: 'linux'}]}`. */
function labelOf(value: string, { subject, range: [start] }: Found): string {
  const before = subject.text.slice(Math.max(subject.text.lastIndexOf('<Tabs', start), 0), start);
  for (const [entry] of before.matchAll(/\{[^{}]*\}/g)) {
    const field = (key: string): string | undefined => new RegExp(`${key}: *(["'])(.*?)\\1`).exec(entry)?.[2];
    if (field('value') === value) return field('label') ?? value;
  }
  return value;
}
