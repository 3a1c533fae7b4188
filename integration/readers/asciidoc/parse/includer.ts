import { dirname, relative, sep } from 'node:path';
import type { PreprocessorReader } from '@asciidoctor/core';
import type { ReadContext } from '../../../model/readers.ts';
import { type SourceFile, type Span, textOf } from '../../../model/source-file.ts';
import { isAddress, isAsciidoc, isMiss, type Miss, type Resources } from '../resources.ts';
import type { Frame, LineTracker } from './line-tracker.ts';
import { reportSelection, select } from './selection.ts';

interface Directive {
  /** With attributes expanded. */
  target: string;
  attributes: Record<string, string | undefined>;
  /** The target as written. */
  span: Span;
  frame: Frame;
  selection: string | undefined;
}

/** The title, with the settings before it and the lines right after it. */
const header = /^(?:(?:[:[].*|\/\/.*|\w+::.*\])?\n)*= \S.*(?:\n.+)*/;
const widestIndent = 200;
const offline: Miss = {
  reason: 'a build reads nothing from the network',
  hint: 'Copy the file into the project, or link to it.',
};

/** Carries out every `include::`, so that Asciidoctor itself reads no file and no address. */
export class Includer {
  readonly #context: ReadContext;
  readonly #resources: Resources;
  readonly #tracker: LineTracker;
  /** A directive that failed is not tried again, however often its own file is included. */
  readonly #failed = new Set<string>();

  constructor(context: ReadContext, resources: Resources, tracker: LineTracker) {
    this.#context = context;
    this.#resources = resources;
    this.#tracker = tracker;
  }

  include(reader: PreprocessorReader, target: string, attributes: Directive['attributes']): void {
    const { frame, span: line } = this.#tracker.directive(reader);
    const selection = attributes.lines || attributes.tag || attributes.tags;
    const directive = { target, attributes, frame, selection, span: targetIn(line) };
    const key = `${frame.file.path}:${line.start}:${target}`;
    const file = this.#failed.has(key) ? undefined : this.#open(directive);
    if (file) {
      this.#push(reader, file, directive);
    } else if (!('optional-option' in attributes)) {
      this.#failed.add(key);
      // There a notice would be taken for the author's name, or cost the page its title.
      if (!frame.parent && line.start < (header.exec(frame.file.text)?.[0].length ?? 0)) return;
      const notice = this.#tracker.register({ file: frame.file, lines: [{ ...line, end: line.start }] });
      reader.pushInclude([`Not included: ${target}`], notice);
    }
  }

  #open({ target, attributes, span, frame, selection }: Directive): SourceFile | undefined {
    const found = isAddress(target) ? offline : this.#resources.include(target, frame.file.path);
    if ('optional-option' in attributes && (isMiss(found) || !this.#context.isFile(found.path))) return;
    if (isMiss(found)) {
      const message = `${target} was not included: ${found.reason}.`;
      this.#context.report({
        code: 'missing-include',
        severity: found.severity,
        message,
        hint: found.hint,
        span,
        target,
      });
      return undefined;
    }
    const frames = framesDownTo(frame);
    const repeats = frames.filter(({ file }) => file.path === found.path);
    // A file may include a tagged part of itself. It is a cycle only if the same part comes again.
    const isQuotation = repeats.length > 0 && repeats.every((outer) => outer.selection !== selection);
    const listing = isQuotation || !(found.isFragment || isAsciidoc(found.path));
    return this.#context.include(found.path, { from: span, chain: frames.map(({ file }) => file), listing });
  }

  #push(reader: PreprocessorReader, file: SourceFile, directive: Directive): void {
    const { attributes, selection, target } = directive;
    const chosen = select(file, attributes);
    const { lines } = chosen;
    reportSelection(chosen, directive.span, target, this.#context);
    // Asciidoctor applies `leveloffset` by putting two lines before the text and two after it.
    const frame = {
      file,
      lines,
      selection,
      parent: directive.frame,
      padding: 'leveloffset' in attributes ? 2 : 0,
    };
    this.#tracker.noteInclusion(reader, frame);

    const options = { ...attributes };
    if (Number(options.indent) > widestIndent) options.indent = String(widestIndent);
    if (selection || !this.#resources.absorbsIncludes) options['partial-option'] = '';
    const name = relative(dirname(this.#context.file.path), file.path).split(sep).join('/');
    reader.pushInclude(lines.map(textOf), this.#tracker.register(frame), name, 1, options);
  }
}

function framesDownTo(frame: Frame): Frame[] {
  return frame.parent ? [...framesDownTo(frame.parent), frame] : [frame];
}

function targetIn(line: Span): Span {
  const [start, end] = /include::([^[]*)/d.exec(textOf(line))?.indices?.[1] ?? [0, 0];
  return { file: line.file, start: line.start + start, end: line.start + end };
}
