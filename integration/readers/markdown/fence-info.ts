/** What a fence's first line says, in the spellings of all generators. None of them clash. */
import type { CodeInfo, LineMark } from '../../model/tree.ts';

/** Tools attach their own settings to the language: `rust,ignore`, `js{2}`, `ts:line-numbers`, `{ .python }`. */
const languagePattern = /^(?:\{\s*\.|\{(?=[a-z])|\.)?([\w#+.-]+)(?![\w#+.=-])/i;
const setting =
  /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|\{([^{}]*)\}|([^\s"'{}]+)))?|"[^"]*"|'[^']*'|\{([\d\s,-]+)\}|(?<!\S)\[([^\]]*[a-z\P{ASCII}][^\]]*)\]/giu;

const numberings = ['number-lines', 'line-numbers', 'linenums', 'showLineNumbers'];
const markings = new Map<string, LineMark>([
  ['mark', 'marked'],
  ['hl_lines', 'marked'],
  ['ins', 'inserted'],
  ['del', 'removed'],
]);

export function describeFence(info: string, lineCount: number): CodeInfo {
  const settings = settingsIn(info);
  const language = languagePattern.exec(info)?.[1]?.toLowerCase();
  const code: CodeInfo = { language, title: settings.get('title') || settings.get('filename') || undefined };
  const numbering = numberings.map((name) => settings.get(name)).find((value) => value !== undefined);
  if (numbering !== undefined && numbering !== 'false')
    code.firstLine = Number.parseInt(settings.get('startLineNumber') ?? numbering, 10) || 1;
  for (const [name, mark] of markings) {
    for (const index of indicesIn(settings.get(name) ?? '', lineCount)) markLine(code, index, mark);
  }
  return code;
}

/**
 * Reads `test title="A title" status = 1` after the language. A name with no value maps to the empty
 * string. A bare `{1,3}` is short for `mark={1,3}`, and `[Label]` for `title="Label"`.
 */
export function settingsIn(info: string): Map<string, string> {
  const settings = new Map<string, string>();
  for (const match of info.replace(languagePattern, '').matchAll(setting)) {
    const [, name, double, single, braced, bare, lines, label] = match;
    // `ins={2} ins="word" ins={4}` marks both lines.
    if (name && /^(?:mark|ins|del)$/.test(name))
      settings.set(name, `${settings.get(name) ?? ''} ${braced ?? ''}`);
    else if (name) settings.set(name, double ?? single ?? braced ?? bare ?? '');
    else if (lines) settings.set('mark', `${settings.get('mark') ?? ''} ${lines}`);
    else if (label && !settings.has('title')) settings.set('title', label);
  }
  return settings;
}

export function markLine(code: CodeInfo, index: number, mark: LineMark): void {
  code.markedLines ??= new Map();
  code.markedLines.set(index, mark);
}

/** The line indices of `1, 3-4`. A range may have a label, as in `"A":3-4`. Other text names no lines. */
function indicesIn(typed: string, lineCount: number): number[] {
  const ranges = typed.replace(/(["']).*?\1:/g, '');
  if (!/^[\d\s,-]+$/.test(ranges)) return [];
  return [...ranges.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)].flatMap(([, first, last = first]) => {
    const start = Math.max(Number(first), 1) - 1;
    return Array.from({ length: Math.min(Number(last), lineCount) - start }, (_, index) => start + index);
  });
}
