import { abbreviations } from './abbreviations.ts';
import { admonishFences } from './admonish.ts';
import { attributeLists, headingIds } from './attributes.ts';
import { autorefs } from './autorefs.ts';
import { codeComments, hiddenLines, inlineHighlighting } from './code-marks.ts';
import { colonBlocks } from './colon-blocks.ts';
import { components } from './components.ts';
import type { Construct } from './construct.ts';
import { contentsMarks } from './contents.ts';
import { definitionLists } from './definition-lists.ts';
import { bracketMath, dollarMath, drawings, escapedBracketMath, githubMath } from './drawings.ts';
import { emoji, icons } from './emoji.ts';
import { fenceFiles } from './includes/fence-files.ts';
import { borrowedIncludes, mdBookIncludes } from './includes/mdbook.ts';
import { bangIncludes, tagIncludes } from './includes/python-plugins.ts';
import { snippets } from './includes/snippets.ts';
import { vitePressIncludes } from './includes/vitepress.ts';
import { indentedBlocks } from './indented-blocks.ts';
import { keys } from './keys.ts';
import { looseMdx } from './loose-mdx.ts';
import { markedTabs } from './marked-tabs.ts';
import { markdownInHtml, pythonMarkdown } from './python-markdown.ts';
import { shortLinks } from './short-links.ts';
import { slashBlocks } from './slash-blocks.ts';
import { tagBlocks } from './tag-blocks.ts';
import { foreignDirectives, jinjaTemplates, vueTemplates } from './templates.ts';
import { textDirectives } from './text-directives.ts';
import { carets, criticMarks, highlights, smartSymbols, subscripts } from './text-styles.ts';
import { titledAlerts } from './titled-alerts.ts';
import { wordMarks } from './word-marks.ts';

/** Every construct, by the name that a flavour asks for it. Where two take the same text, the earlier wins. */
export const catalogue = {
  'mdbook-includes': mdBookIncludes, // {{#include a.rs:name}}
  'borrowed-includes': borrowedIncludes, // the same, in another generator's manual
  'vitepress-includes': vitePressIncludes, // <<< a.js, <!--@include: a.md-->
  snippets, // --8<-- "a.md"
  'tag-includes': tagIncludes, // {% include "a.md" %}
  'bang-includes': bangIncludes, // {!a.md!}
  'fence-files': fenceFiles, // ```js file=a.js

  'marked-tabs': markedTabs, // ::: tabs, == Tab
  'colon-blocks': colonBlocks, // :::note
  'indented-blocks': indentedBlocks, // !!! note, ??? note, === "Tab"
  'slash-blocks': slashBlocks, // /// note
  'admonish-fences': admonishFences, // ```admonish
  'titled-alerts': titledAlerts, // > [!TIP] Title
  'definition-lists': definitionLists, // : a definition
  'contents-marks': contentsMarks, // [[toc]]
  'markdown-in-html': markdownInHtml, // <div markdown>
  'loose-mdx': looseMdx, // import … from '…' in a .md file
  'tag-blocks': tagBlocks, // <Tabs> in a .md file
  components, // <Badge />

  'text-directives': textDirectives, // :badge[New]
  autorefs, // [text][tea.Pot]
  drawings, // $$ … $$, ```math, ```mermaid
  'dollar-math': dollarMath, // $x$
  'github-math': githubMath, // $x$, but not in the middle of a word
  'bracket-math': bracketMath, // \(x\)
  'escaped-bracket-math': escapedBracketMath, // \\(x\\)

  'code-comments': codeComments, // // [!code ++], // highlight-next-line
  'word-marks': wordMarks, // ```js "word"
  'hidden-lines': hiddenLines, // # fn main() {
  'inline-highlighting': inlineHighlighting, // `#!js a()`
  'python-markdown': pythonMarkdown, // its lists, headings, tables and addresses

  'critic-marks': criticMarks, // {--old--}
  'attribute-lists': attributeLists, // ![](a.png){ width=30 }
  'heading-ids': headingIds, // ## Title {#id}
  keys, // ++ctrl+c++
  highlights, // ==text==
  carets, // ^^inserted^^, x^2^
  subscripts, // H~2~O
  icons, // :material-check:
  emoji, // :tada:
  'smart-symbols': smartSymbols, // (c), -->
  abbreviations, // *[CSS]: Cascading Style Sheets

  'jinja-templates': jinjaTemplates, // {{ version }}
  'vue-templates': vueTemplates, // {{ count }}
  'short-links': shortLinks, // #12, @name
  'foreign-directives': foreignDirectives, // what is left: {% tabs %}
} satisfies Record<string, Construct>;

export type ConstructName = keyof typeof catalogue;

export const inComments: ConstructName[] = ['colon-blocks', 'indented-blocks', 'drawings', 'heading-ids'];

/** These can mean nothing else, so every page has them. */
export const unmistakable: ConstructName[] = [
  ...inComments,
  'fence-files',
  'slash-blocks',
  'admonish-fences',
  'foreign-directives',
];

/** For a page that was written for no generator. */
export const githubs: ConstructName[] = ['github-math'];
