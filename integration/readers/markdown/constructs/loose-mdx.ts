/**
 * Docusaurus reads `.md` files as MDX too, and lets MDX have HTML's comments. docmoor runs code only
 * in `.mdx` files, so in the others it reads the usual MDX as markup.
 */
import { join } from 'node:path';
import type { Block, Construct, Expansion, Reading, Respelling, Rule, Rules } from './construct.ts';
import type { Found } from './found.ts';
import { beside, includeFile } from './includes/include.ts';
import { withoutFrontMatter } from './includes/selections.ts';
import { blankLineAfter } from './python-markdown.ts';

/** It hides MDX from editors and translation tools, and is not code. */
const mdxFence = /^(?<fence>`{3,})mdx-code-block\n(?<content>[\s\S]*?)\n\k<fence>[ \t]*$/dgm;
const htmlComment = /<!--(?:(?!<!--)[\s\S])*?-->/dy;
const jsxComment = /\{\/\*(?!\s*#)(?:(?!\*\/)[\s\S]){0,10000}\*\/\}/dy;
const statement =
  /^(?:import (?:[\w*, ]|\{[^{}]*\})+ from +["'].*|import +["'].*|export (?:const|function|default) .*(?:\n.+)*)$/dmy;
const partialTag = /^(?<indentation>[ \t]*)<(?<name>[A-Z]\w*) *\/>[ \t]*$/dgm;
const htmlLine =
  /<(?:\/?(?:details|div|center|section)\b[^<>\n]*|summary\b.*<\/summary)>(?=[ \t]*\n[ \t>]*[^\s<])/dmy;

export const looseMdx: Construct = (reading) => (reading.isMdx ? inMdx : inMarkdown(reading));

const unwrapping: Rule<Expansion> = { pattern: mdxFence, read: (found) => [found.excerpt('content')] };

const inMdx: Rules = {
  expansions: [unwrapping],
  blocks: [{ pattern: new RegExp(String.raw`${htmlComment.source}[ \t]*$`, 'dmy'), read: nothing }],
  inlines: [{ pattern: htmlComment, read: erase }],
};

function inMarkdown(reading: Reading): Rules {
  return {
    expansions: [unwrapping, { pattern: partialTag, read: (found) => partial(found, reading) }],
    // Authors indent what is between tags. On a page without any, indentation is code, as in MDX 1.
    layout: { ignoresIndentation: /^<(?:Tabs|Admonition|details|div)\b/m.test(reading.context.file.text) },
    blocks: [
      { pattern: statement, read: nothing },
      { pattern: htmlLine, read: blankLineAfter },
    ],
    inlines: [{ pattern: jsxComment, read: erase }],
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
