/** What generators read from the code itself. */
import { annotated, element, type LineMark } from '../../../model/tree.ts';
import type { Listing } from '../code.ts';
import { markLine } from '../fence-info.ts';
import type { Construct, Inline } from './construct.ts';
import type { Found } from './found.ts';
import { markWords, type WordMarker } from './word-marks.ts';

const commentStart = String.raw`(?:\{?/\*|//|#|<!--|--|;|%%?)`;
const commentEnd = String.raw`(?:\*/\}?|-->)?`;
/** Docusaurus: `// highlight-next-line`, on a line of its own. */
const ownLine = new RegExp(
  String.raw`^\s*${commentStart}\s*highlight-(next-line|start|end)\s*${commentEnd}\s*$`,
);
/** VitePress: `// [!code ++]` at the end of a line, or `// [!code ++:3]` for three lines. */
const notation = /\s?\[!code (\+\+|--|highlight|hl|focus|error|warning|word:[^\]:]*)(?::(\d+))?\]/g;
const emptiedComment = new RegExp(String.raw`${commentStart}\s*${commentEnd}\s*$`);

const notationMarks = new Map<string, LineMark>([
  ['++', 'inserted'],
  ['--', 'removed'],
]);

/** Comments that mark lines, and are not shown. */
export const codeComments: Construct = () => ({ listing: (listing) => void applyComments(listing) });

export function applyComments(listing: Listing): void {
  const kept: string[] = [];
  const words: WordMarker[] = [];
  /** The mark that the next lines get, and how many of them. */
  let pending: { mark: LineMark; count: number } = { mark: 'marked', count: 0 };
  for (const typed of listing.lines) {
    const command = ownLine.exec(typed)?.[1];
    if (command) {
      pending = { mark: 'marked', count: command === 'start' ? Infinity : Number(command === 'next-line') };
      continue;
    }
    let line = typed.replace(notation, (_, name: string, count?: string) => {
      if (name.startsWith('word:'))
        words.push({
          sought: name.slice('word:'.length),
          mark: 'marked',
          from: kept.length,
          count: Number(count ?? Infinity),
        });
      else pending = { mark: notationMarks.get(name) ?? 'marked', count: Number(count ?? 1) };
      return '';
    });
    if (line !== typed) line = line.replace(emptiedComment, '').trimEnd();
    if (line !== typed && !line) continue;
    if (pending.count-- > 0) markLine(listing.code, kept.length, pending.mark);
    kept.push(line);
  }
  listing.lines = kept;
  markWords(listing.code, kept, words);
}

/** mdBook hides the lines of Rust that start with `# `, and in other languages those with a chosen prefix. */
export const hiddenLines: Construct = ({ manual }) => ({
  listing(listing) {
    const { language = '' } = listing.code;
    const prefix =
      listing.settings.get('hidelines') ??
      manual?.config.text('output', 'html', 'code', 'hidelines', language);
    if (!prefix && language !== 'rust') return undefined;
    listing.lines = listing.lines.map((line, index) => {
      const content = line.trimStart();
      const indentation = line.slice(0, line.length - content.length);
      if (!prefix && content.startsWith('##')) return indentation + content.slice(1);
      const mark = prefix ?? /^#(?: |$)/.exec(content)?.[0];
      if (!mark || !content.startsWith(mark)) return line;
      listing.code.hiddenLines ??= new Set();
      listing.code.hiddenLines.add(index);
      return indentation + content.slice(mark.length);
    });
    return undefined;
  },
});

const highlightedSpan = /(?<ticks>`+)(?:#!|:::)(?<language>[\w#+.-]+) +(?<code>.*?[^`])\k<ticks>(?!`)/dy;

export const inlineHighlighting: Construct = () => ({
  inlines: [{ pattern: highlightedSpan, read: readSpan }],
});

function readSpan({ groups: { language, code = '' } }: Found): Inline {
  return { build: () => annotated(element('code', {}, [code.trim()]), { code: { language } }) };
}
