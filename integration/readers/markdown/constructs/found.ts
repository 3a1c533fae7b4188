import type { Excerpt } from '../../../model/excerpt.ts';
import type { SourceFile, Span } from '../../../model/source-file.ts';
import type { Range } from '../positions.ts';
import type { Rule } from './construct.ts';

/** What a pattern is matched against. */
export interface Subject {
  source: Excerpt;
  /** A stretch of the source's text, which starts at `offset`. */
  text: string;
  offset: number;
  isHeading?: boolean;
  /** The files that were included on the way to this text. */
  chain?: readonly SourceFile[];
}

/** A match of a rule's pattern. */
export class Found {
  readonly subject: Subject;
  readonly typed: string;
  readonly range: Range;
  readonly groups: Partial<Record<string, string>>;
  readonly #match: RegExpExecArray;

  constructor(match: RegExpExecArray, subject: Subject) {
    const start = subject.offset + match.index;
    this.subject = subject;
    this.typed = match[0];
    this.range = [start, start + match[0].length];
    this.groups = match.groups ?? {};
    this.#match = match;
  }

  /** Nothing if the group is empty. */
  rangeOf(group: string): Range | undefined {
    const [start, end] = this.#match.indices?.groups?.[group] ?? [0, 0];
    return end > start ? [this.subject.offset + start, this.subject.offset + end] : undefined;
  }

  excerpt(group?: string): Excerpt {
    const [start] = this.range;
    return this.subject.source.slice(...(group ? (this.rangeOf(group) ?? [start, start]) : this.range));
  }

  /** Of the whole match, unless a group that is not empty is named. */
  span(group?: string): Span {
    return this.subject.source.spanOf(...((group && this.rangeOf(group)) || this.range));
  }
}

export interface Match<Result> {
  result: Result;
  range: Range;
}

/** What the first rule that takes the text at this index makes of it. */
export function firstMatch<Result>(
  rules: readonly Rule<Result>[],
  subject: Subject,
  index: number,
): Match<Result> | undefined {
  for (const rule of rules) {
    rule.pattern.lastIndex = index;
    const match = rule.pattern.exec(subject.text);
    const found = match && new Found(match, subject);
    const result = found && rule.read(found);
    if (result) return { result, range: found.range };
  }
  return undefined;
}
