import type { Element } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { codeBlock } from '../../../../model/tree.ts';
import { markersIn, markWords } from '../../constructs/word-marks.ts';
import { describeFence } from '../../fence-info.ts';
import type { Tag } from './tag.ts';

/** Starlight's `<Code code={…} lang="js" />`. */
export function code(tag: Tag): Element {
  const marks = ['mark', 'ins', 'del'].map((name) => `${name}={${linesIn(tag.value(name))}}`);
  const words = ['mark', 'ins', 'del'].flatMap((name) =>
    [tag.value(name)]
      .flat()
      .flatMap((marker) => (typeof marker === 'string' ? `${name}=${JSON.stringify(marker)}` : [])),
  );
  return listing(tag, tag.text('code') ?? '', tag.text('lang'), [...words, ...marks, tag.text('meta')]);
}

/** Docusaurus's `<CodeBlock language="js">{…}</CodeBlock>`. */
export function codeBlockTag(tag: Tag): Element {
  const source = tag.expressionText() ?? tag.children.map((child) => plainText(child)).join('\n');
  const settings = [tag.value('showLineNumbers') ? 'showLineNumbers' : '', tag.text('metastring')];
  return listing(tag, source, tag.text('language'), settings);
}

/** The props say what a fence's first line would. */
function listing(
  tag: Tag,
  source: string,
  language = 'text',
  settings: (string | undefined)[] = [],
): Element {
  const shown = source.replace(/^\n|\n$/g, '');
  const [lines, opening] = [shown.split('\n'), [language, ...settings].join(' ')];
  const info = describeFence(opening, lines.length);
  markWords(info, lines, markersIn(opening));
  return codeBlock(shown, { ...info, title: tag.text('title') ?? info.title });
}

/** A marker is a line's number, a `{ range: '2-4' }`, or some text to mark. */
function linesIn(markers: unknown): string {
  return [markers]
    .flat()
    .flatMap((marker) => (typeof marker === 'number' ? marker : (Object(marker).range ?? [])))
    .join();
}
