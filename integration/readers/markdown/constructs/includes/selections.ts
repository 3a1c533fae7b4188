/** The ways to choose a part of an included file. */
import { type Span, textOf } from '../../../../model/source-file.ts';
import type { Selection } from './include.ts';

/** Counts from 1, and includes both ends. A negative number counts from the end. */
export function lineRange(first = 1, last = -1): Selection {
  return (lines) => {
    if (first > lines.length) return `line ${first}`;
    return lines.slice(first < 0 ? first : Math.max(first - 1, 0), last < 0 ? lines.length + last + 1 : last);
  };
}

/** A number that may have been left out. */
export function numberIn(typed: string | undefined): number | undefined {
  return typed ? Number(typed) : undefined;
}

/** The comments that enclose a region. Each pattern's first group is the region's name. */
export interface RegionMarks {
  start: RegExp;
  /** Without a name, it ends the innermost region. */
  end: RegExp;
}

/** The lines of all regions with this name, without the marks of any region. */
export function region(name: string, marks: RegionMarks): Selection {
  return (lines) => {
    const open: (string | undefined)[] = [];
    const chosen: Span[] = [];
    let isFound = false;
    for (const line of lines) {
      const [start, end] = [marks.start.exec(textOf(line)), marks.end.exec(textOf(line))];
      const closed = end?.[1] ? open.lastIndexOf(end[1]) : open.length - 1;
      if (start) open.push(start[1]);
      else if (end && closed >= 0) open.splice(closed, 1);
      else if (!end && open.includes(name)) chosen.push(line);
      isFound ||= start?.[1] === name;
    }
    return isFound ? chosen : `part named "${name}"`;
  };
}

export function withoutMarks({ start, end }: RegionMarks): Selection {
  return (lines) => lines.filter((line) => !start.test(textOf(line)) && !end.test(textOf(line)));
}

export const withoutFrontMatter: Selection = (lines) => {
  const [first = '', second = ''] = lines.slice(0, 2).map(textOf);
  if (first.trimEnd() !== '---' || !/^[\w-]+:/.test(second)) return lines;
  return lines.slice(lines.findIndex((line, index) => index > 0 && textOf(line).trimEnd() === '---') + 1);
};

/** Takes off the indentation that all lines share, or at most `limit` characters of it. */
export function dedented(limit = Infinity): Selection {
  return (lines) => {
    const indents = lines.map((line) => textOf(line).search(/\S/)).filter((indent) => indent >= 0);
    const shared = indents.reduce((least, indent) => Math.min(least, indent), limit);
    return lines.map((line) => ({ ...line, start: Math.min(line.start + shared, line.end) }));
  };
}

/** Each chooses from what the one before has left. */
export function inTurn(...selections: (Selection | undefined)[]): Selection {
  return (lines) =>
    selections.reduce<Span[] | string>(
      (left, select) => (typeof left === 'string' || !select ? left : select(left)),
      lines,
    );
}
