/** A line that is not blank, or what is left of it after a marker or inside a table cell. */
export interface Line {
  /** Without the space around it. */
  text: string;
  /** The column of the text, from 0. */
  indent: number;
  /** The offset of the text in its passage. */
  at: number;
  /** How many blank lines stand before it. */
  gap: number;
  /** The line had its own `>`, so it does not continue a paragraph in a more deeply nested quote. */
  quoted?: boolean;
}

/** A stretch of a line, trimmed. Its text may be empty. */
export function partOf(line: Line, start: number, end: number = line.text.length): Line {
  let from = start;
  while (from < end && line.text[from] === ' ') from++;
  const text = line.text.slice(from, end).trimEnd();
  return { text, indent: line.indent + from, at: line.at + from, gap: line.gap };
}

/** Drops the lines that have no text, and counts them in the next line's gap. */
export function withoutBlanks(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  let blanks = 0;
  for (const line of lines) {
    if (line.text) kept.push(blanks ? { ...line, gap: line.gap + blanks } : line);
    blanks = line.text ? 0 : blanks + line.gap + 1;
  }
  return kept;
}

export function marginOf(lines: readonly Line[]): number {
  return lines.reduce((least, { indent }) => Math.min(least, indent), Number.POSITIVE_INFINITY);
}

/** The lines with their indentation beyond the margin as part of the text, as code needs them. */
export function verbatim(lines: readonly Line[], margin: number = marginOf(lines)): Line[] {
  return lines.map(({ text, indent, at, gap }) => {
    const extra = indent - margin;
    return { text: ' '.repeat(extra) + text, indent: margin, at: at - extra, gap };
  });
}

export function joined(lines: readonly Line[]): string {
  let text = '';
  for (const line of lines) text += text ? '\n'.repeat(line.gap + 1) + line.text : line.text;
  return text;
}

/**
 * A body that starts on its marker's line, as after `:field:` or `.. note::`, brought to one
 * margin. Authors wrap such text under the marker, under its first word, or anywhere between.
 */
export function hanging(first: Line, rest: readonly Line[]): Line[] {
  const [second] = rest;
  if (!first.text) return [...rest];
  if (!second) return [first];
  const opensList = /^(?:[-+*|]|\w[.)]) /.test(first.text);
  const margin = Math.min(marginOf(rest), opensList || second.gap ? first.indent : second.indent);
  const wrap = second.gap ? margin : Math.min(second.indent, opensList ? first.indent : second.indent);
  const outdented = rest.findIndex(({ indent }) => indent < wrap);
  const shifted = rest.map((line, index) =>
    index < outdented ? { ...line, indent: line.indent - (wrap - margin) } : line,
  );
  return [{ ...first, indent: margin }, ...shifted];
}
