import { runInNewContext } from 'node:vm';
import { append } from '../../../base/collections.ts';
import { attempt } from '../../../base/errors.ts';
import type { CodeInfo, LineMark } from '../../../model/tree.ts';
import type { Range } from '../positions.ts';
import type { Construct } from './construct.ts';

/** Asks for each occurrence of some text in a listing to stand out. */
export interface WordMarker {
  sought: string | { pattern: string };
  mark: LineMark;
  /** It holds for `count` lines from this index. By default, for all. */
  from?: number;
  count?: number;
}

type WordsByLine = NonNullable<CodeInfo['markedWords']>;

/** A setting with its whole value, so that the quotes in `title="a"` or `{"A":1}` are not taken for a marker. */
const setting =
  /(?<!\S)(?:(?<name>[\w-]+)=)?(?:(?<quote>["'])(?<words>(?:\\.|[^\\])*?)\k<quote>|\/(?<pattern>(?:\\.|[^\\/])+)\/(?!\S)|\{[^{}]*\}|\[[^\][]*\])/g;
const marksByName = new Map<string, LineMark>([
  ['mark', 'marked'],
  ['ins', 'inserted'],
  ['add', 'inserted'],
  ['del', 'removed'],
  ['rem', 'removed'],
]);
/** An author's pattern may take for ever. Real ones take microseconds. */
const timeout = 2000;

/** After a fence's language: `"word"`, `/pattern/`, `ins="word"` or `del=/pattern/`. */
export const wordMarks: Construct = ({ context }) => ({
  listing({ info, lines, code, span }) {
    if (!markWords(code, lines, markersIn(info))) {
      const message = 'A pattern for the words to mark is not valid or takes too long, so none are marked.';
      context.report({ code: 'bad-markup', message, hint: 'Put the words in quotes instead.', span });
    }
    return undefined;
  },
});

export function markersIn(info: string): WordMarker[] {
  return [...info.matchAll(setting)].flatMap(({ groups: { name = 'mark', words, pattern } = {} }) => {
    const mark = marksByName.get(name);
    const sought = pattern ? { pattern } : words?.replace(/\\(["'\\])/g, '$1');
    return mark && sought ? { sought, mark } : [];
  });
}

/** Returns false if a pattern could not be run. */
export function markWords(code: CodeInfo, lines: string[], markers: WordMarker[]): boolean {
  if (markers.length === 0) return true;
  const find = (): WordsByLine => findWords(lines, markers, code.markedWords);
  const found: WordsByLine | undefined = attempt(() => runInNewContext('find()', { find }, { timeout }));
  if (found?.size) code.markedWords = found;
  return found !== undefined;
}

function findWords(lines: string[], markers: WordMarker[], found: WordsByLine = new Map()): WordsByLine {
  for (const { sought, mark, from = 0, count = Infinity } of markers) {
    const source = typeof sought === 'string' ? sought.replace(/\W/g, '\\$&') : sought.pattern;
    const pattern = new RegExp(source, 'dg');
    for (const [index, line] of lines.slice(from, from + count).entries()) {
      for (const [start, end] of rangesIn(line, pattern)) append(found, from + index, { start, end, mark });
    }
  }
  return found;
}

/** Of a pattern with groups, only those count. */
function rangesIn(line: string, pattern: RegExp): Range[] {
  return [...line.matchAll(pattern)].flatMap(({ indices = [] }) => {
    const [whole, ...groups] = indices.filter((range) => range !== undefined);
    return (groups.length > 0 || !whole ? groups : [whole]).filter(([start, end]) => end > start);
  });
}
