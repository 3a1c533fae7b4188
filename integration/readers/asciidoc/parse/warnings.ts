import { type AbstractBlock, Logger, Severity } from '@asciidoctor/core';
import type { Finding } from '../../../model/finding.ts';
import { type Span, textOf } from '../../../model/source-file.ts';
import type { TrackedCursor } from './line-tracker.ts';
import { lineOf, type Transcript } from './transcript.ts';
import { keys } from './written.ts';

interface Message {
  text: string;
  source_location?: TrackedCursor | null;
}

const hints: [RegExp, string][] = [
  [/^unterminated/, 'Close it with a line exactly like the one that opens it.'],
  [/out of sequence|level 0/, 'Give the title one = more than the section that holds it.'],
  [/preprocessor/, 'Every ifdef, ifndef or ifeval with empty brackets needs one endif::[].'],
  [/callout/, 'Number the items as the marks in the block above are numbered.'],
  [/list item index/, 'Number the items in order, or mark each with a dot alone.'],
  [/cell|table/, 'Give every row as many cells as the table has columns, each after a |.'],
  [/footnote/, 'Write footnote:name[text] once, and footnote:name[] after that.'],
];

/** Collects Asciidoctor's log, to turn it into findings once the transcript is complete. */
export class Warnings extends Logger {
  /** The block being converted. It locates messages about inline text, which have no line number. */
  subject: AbstractBlock | undefined;
  readonly #messages: { text: string; cursor?: TrackedCursor | null; subject?: AbstractBlock }[] = [];

  override add(severity: number | string, message: unknown): boolean {
    if (Number(severity) < Severity.WARN || !message) return true;
    const { text, source_location } = (typeof message === 'string' ? { text: message } : message) as Message;
    // The core reports ids that are used twice, for every markup alike.
    if (text.startsWith('id assigned to')) return true;
    this.#messages.push({ text, cursor: source_location, subject: this.subject });
    return true;
  }

  findings(transcript: Transcript): Finding[] {
    const messages = this.#messages.map(({ text, cursor, subject }) => {
      const line = cursor?.lineno ?? (subject ? transcript.headOf(lineOf(subject)) : 1);
      return { text, line, pending: cursor?.pending };
    });
    // An open block in a list item is logged twice, the second time one line too late.
    const logged = new Set(messages.map(({ text, line }) => `${line} ${text}`));
    const findings = messages
      .filter(({ text, line }) => !(text.startsWith('unterminated') && logged.has(`${line - 1} ${text}`)))
      .sort((a, b) => a.line - b.line)
      .map(({ text, line, pending }): Finding => {
        const name = /missing attribute: (\S+)$/.exec(text)?.[1];
        if (name) return missingAttribute(name, transcript.take(keys.attribute(name), line));
        const directive = /preprocessor|^include dropped/.test(text) ? pending : undefined;
        return badMarkup(text, directive ?? transcript.startOf(line));
      });
    const keyOf = ({ message, span }: Finding): string => `${span.file.path}:${span.start}:${message}`;
    return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
  }
}

function missingAttribute(name: string, span: Span): Finding {
  return {
    code: 'missing-attribute',
    message: `The attribute "${name}" is not defined.`,
    hint: `Define it in the page, in antora.yml or in the \`attributes\` option, or write \\{${name}} for the text itself.`,
    span,
    target: textOf(span) || undefined,
  };
}

function badMarkup(text: string, span: Span): Finding {
  return {
    code: 'bad-markup',
    message: `${text.charAt(0).toUpperCase()}${text.slice(1)}.`,
    hint: hints.find(([pattern]) => pattern.test(text))?.[1] ?? 'Correct the AsciiDoc on this line.',
    span,
  };
}
