import { type AbstractBlock, Logger, Severity } from '@asciidoctor/core';
import type { Finding, UnplacedFinding } from '../../../model/finding.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { type Span, textOf } from '../../../model/source-file.ts';
import { reportOnceInFile, reportUnknownSyntax, type UnknownSyntax } from '../../shared/unknown-syntax.ts';
import type { Resources } from '../resources.ts';
import type { Parsed } from './document.ts';
import type { TrackedCursor } from './line-tracker.ts';
import { foreignMacrosIn } from './macros.ts';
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

const generated = {
  severity: 'info',
  hint: "Antora Collector may take it from the project's own build. Give it in the `attributes` option.",
} as const;

/** Something to report, once the transcript is there to place it. */
interface Remark {
  cursor?: TrackedCursor | null;
  subject?: AbstractBlock;
  /** Asciidoctor's own words. */
  text?: string;
  macro?: string;
  finding?: UnplacedFinding;
  attribute?: { name: string /** The attribute whose value refers to it. */; holder?: string };
}

/** Collects Asciidoctor's log, and what it passes over in silence, to report them once the transcript is complete. */
export class Warnings extends Logger {
  /** The block being converted. It locates messages about inline text, which have no line number. */
  subject: AbstractBlock | undefined;
  readonly #remarks: Remark[] = [];

  override add(severity: number | string, message: unknown): boolean {
    if (Number(severity) < Severity.WARN || !message) return true;
    const { text, source_location } = (typeof message === 'string' ? { text: message } : message) as Message;
    // The core reports ids that are used twice, for every markup alike.
    if (text.startsWith('id assigned to')) return true;
    const name = /missing attribute: (\S+)$/.exec(text)?.[1];
    this.note({ cursor: source_location, ...(name ? { attribute: { name } } : { text }) });
    return true;
  }

  note(remark: Remark): void {
    this.#remarks.push({ subject: this.subject, ...remark });
  }

  report(transcript: Transcript, context: ReadContext, resources: Resources): void {
    const remarks = this.#remarks.map((remark) => {
      const { cursor, subject } = remark;
      return { ...remark, line: cursor?.lineno ?? (subject ? transcript.headOf(lineOf(subject)) : 1) };
    });
    const logged = new Set(remarks.map(({ text, line }) => `${line} ${text}`));
    for (const remark of remarks.sort((a, b) => a.line - b.line)) {
      const { text, line, cursor } = remark;
      reportPassedOver(remark, line, { transcript, context, resources });
      if (!text) continue;
      // An open block in a list item is logged twice, the second time one line too late.
      if (text.startsWith('unterminated') && logged.has(`${line - 1} ${text}`)) continue;
      if (text.startsWith('no callout found') && followsForeignMacro(transcript, line)) continue;
      const directive = /preprocessor|^include dropped/.test(text) ? cursor?.pending : undefined;
      context.report(badMarkup(text, directive ?? transcript.startOf(line)));
    }
  }
}

/** What Asciidoctor's log has no message of its own for. Each is reported once in a file. */
function reportPassedOver(
  remark: Remark,
  line: number,
  { transcript, context, resources }: Pick<Parsed, 'transcript' | 'context' | 'resources'>,
): void {
  const { macro, finding, attribute, subject } = remark;
  if (macro) reportUnknownSyntax(context, unknownMacro(macro, transcript.take(keys.macro(macro), line)));
  if (finding)
    reportOnceInFile(context, { ...finding, span: transcript.startOf(subject ? lineOf(subject) : line) });
  if (!attribute) return;
  const span = transcript.take(keys.attribute(attribute.holder ?? attribute.name), line);
  const missing = missingAttribute(attribute.name, attribute.holder, span);
  reportOnceInFile(context, resources.hasGeneratedAttributes ? { ...missing, ...generated } : missing);
}

/** An extension's macro may stand for a listing, with the marks that the callout list below it explains. */
function followsForeignMacro(transcript: Transcript, line: number): boolean {
  for (let above = line; above > Math.max(line - 200, 0); above--) {
    const text = transcript.at(above)?.text ?? '';
    if (/^(-{4,}|\.{4,}|`{3})$/.test(text)) return false;
    if (text.startsWith('include-code::') || foreignMacrosIn(text)[0]?.name.endsWith('::')) return true;
  }
  return false;
}

function unknownMacro(name: string, span: Span): UnknownSyntax {
  const hint = `Extensions are not run. Write it in plain AsciiDoc, or as +${name}…+ if it is only text.`;
  const outcome = 'only its words or its target are shown';
  return { what: `the macro \`${name}\``, span, hint, outcome, leavesGap: name.endsWith('::') };
}

function missingAttribute(name: string, holder: string | undefined, span: Span): Finding {
  return {
    code: 'missing-attribute',
    message: `The attribute "${name}"${holder ? `, in the value of "${holder}",` : ''} is not defined.`,
    hint: holder
      ? 'Define it before that one, in antora.yml or in the `attributes` option.'
      : `Define it in the page, in antora.yml or in the \`attributes\` option, or write \\{${name}} for the text itself.`,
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
