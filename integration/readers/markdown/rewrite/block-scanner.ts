import type { Excerpt } from '../../../model/excerpt.ts';
import { limits } from '../../../model/limits.ts';
import type { Block, Layout, Respelling, Rule } from '../constructs/construct.ts';
import { firstMatch, type Match } from '../constructs/found.ts';
import type { Range } from '../positions.ts';
import type { Edit, Marker } from './edits.ts';
import { continues, type Frame, indexClosedBy, openItem, openQuote, prefixOf, step } from './frames.ts';
import { Line } from './line.ts';

/** A paragraph, a table, a heading or a title: where inline constructs may be. */
export interface Prose {
  range: Range;
  isHeading: boolean;
}

const fenceStart = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const heading = /^#{1,6}(?:[ \t]|$)/;
const underline = /^(?:=+|-+)[ \t]*$/;
const rule = /^([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
const itemMark = /^(?:(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)|\[\^[^\]\s]+\]:)/;
/** Other items, such as "1984. ", go on with the paragraph before them. */
const interruptingMark = /^(?:(?:[-+*]|1[.)])(?=[ \t]+\S)|\[\^[^\]\s]+\]:)/;
const definitionMark = /^:(?=[ \t]+\S)/;

/**
 * Walks a text's lines, and follows as much of CommonMark as it takes to know what is code and what
 * each line is nested in. A construct's block becomes two headings, the first with its title, and
 * between them its body at their own indentation:
 *
 *     - !!! tip "Hot"          - # Hot #
 *           Let it cool.   →     Let it cool.
 *                                #
 */
export class BlockScanner {
  readonly edits: Edit[] = [];
  readonly prose: Prose[] = [];
  readonly #source: Excerpt;
  readonly #rules: readonly Rule<Block | Respelling>[];
  readonly #layout: Layout;
  readonly #refused: ReadonlySet<number>;
  readonly #frames: Frame[] = [];
  /** The row that opened the code block which the line is in. */
  #fence: string | undefined;
  #paragraph: Prose | undefined;
  /** The lines since the last blank one may be raw HTML, which only a blank line ends. */
  #mayBeHtml = false;

  /** @param refused The offsets at which nothing is to be taken for a construct. */
  constructor(
    source: Excerpt,
    rules: readonly Rule<Block | Respelling>[],
    layout: Layout,
    refused: ReadonlySet<number>,
  ) {
    this.#source = source;
    this.#rules = rules;
    this.#layout = layout;
    this.#refused = refused;
    const { text } = source;
    for (let at = 0; at < text.length; ) at = this.#scan(new Line(text, at)) + 1;
    if (!this.#frames.some(({ block }) => block)) return;
    if (!text.endsWith('\n')) this.#insert(text.length, '\n');
    this.#closeFrom(0, text.length);
  }

  /** Returns the end of the last line that it has dealt with. */
  #scan(line: Line): number {
    const depth = this.#depthOf(line);
    const isInside = depth === this.#frames.length;
    if (this.#fence && isInside) return this.#scanCode(line, this.#fence);
    if (this.#scanCloser(line)) return line.end;
    if (!isInside && this.#isLazy(line, depth)) {
      this.#reindent(line, this.#frames.slice(0, depth));
      return this.#addProse(line);
    }
    if (!isInside) this.#closeFrom(depth, line.start);
    if (line.indent >= step && !line.isBlank && this.#layout.ignoresIndentation) this.#openMargin(line);
    this.#reindent(line, this.#frames);
    while (this.#openContainer(line)) this.#paragraph = undefined;
    return this.#scanLeaf(line);
  }

  /** Passes over the marks and indentation of the frames that the line is in, and counts those. */
  #depthOf(line: Line): number {
    const lastBlock = this.#fence ? this.#frames.length : this.#frames.findLastIndex(({ block }) => block);
    const depth = this.#frames.findIndex((frame, index) => !continues(frame, line, index < lastBlock));
    return depth < 0 ? this.#frames.length : depth;
  }

  #scanCode(line: Line, fence: string): number {
    this.#reindent(line, this.#frames);
    const row = /^(?:`+|~+)(?=[ \t]*$)/.exec(line.content)?.[0];
    if (row?.startsWith(fence) && !this.#isCode(line)) this.#fence = undefined;
    return line.end;
  }

  /** A closing line counts at any indentation: formatters move it into the list before it. */
  #scanCloser(line: Line): boolean {
    const index = indexClosedBy(line.content.trimEnd(), this.#frames);
    if (index < 0 || this.#refused.has(line.start)) return false;
    this.#closeFrom(index + 1, line.start);
    this.#closeFrom(index, line.start, line.start);
    this.edits.push({
      range: [line.start, Math.min(line.end + 1, this.#source.text.length)],
      replacement: '',
    });
    return true;
  }

  /** A paragraph goes on without the marks of its quotes and lists, but not out of a construct's block. */
  #isLazy(line: Line, depth: number): boolean {
    if (!this.#paragraph || line.isBlank) return false;
    if (this.#frames.slice(depth).some(({ kind }) => kind === 'block' || kind === 'margin')) return false;
    const starts = [/^[<>]/, fenceStart, heading, rule, itemMark, definitionMark];
    return !starts.some((start) => start.test(line.content)) && !this.#match(line);
  }

  #openMargin(line: Line): void {
    if (this.#frames.length >= limits.nesting) return;
    this.#frames.push({ kind: 'margin', width: line.indent, prefix: '' });
    line.advance(line.indent);
  }

  #openContainer(line: Line): boolean {
    const { content } = line;
    if (this.#isCode(line) || rule.test(content) || this.#frames.length >= limits.nesting) return false;
    const { hasDefinitions, nestsByStep = false } = this.#layout;
    const [mark] =
      (this.#paragraph ? interruptingMark : itemMark).exec(content) ??
      (hasDefinitions ? definitionMark.exec(content) : undefined) ??
      [];
    const frame = mark ? openItem(line, mark, nestsByStep) : openQuote(line);
    if (frame) this.#frames.push(frame);
    return frame !== undefined;
  }

  #scanLeaf(line: Line): number {
    if (line.isBlank) this.#mayBeHtml = false;
    else if (this.#isCode(line)) return this.#paragraph ? this.#addProse(line) : line.end;
    const match = this.#match(line);
    if (match && 'build' in match.result) return this.#openBlock(line, match.result, match.range);

    const { content } = line;
    this.#mayBeHtml ||= content.startsWith('<');
    if (Array.isArray(match?.result)) this.#respell(match.result);
    const isUnderline = this.#paragraph !== undefined && underline.test(content);
    if (this.#paragraph && isUnderline) this.#paragraph.isHeading = true;
    this.#fence = fenceStart.exec(content)?.[0];
    const isHeading = heading.test(content) || (match !== undefined && content.startsWith('#'));
    if (isHeading) this.prose.push({ range: [line.contentStart, line.end], isHeading });
    const endsParagraph = line.isBlank || isHeading || isUnderline || this.#fence || rule.test(content);
    if (!endsParagraph) return this.#addProse(line);
    this.#paragraph = undefined;
    return line.end;
  }

  #isCode(line: Line): boolean {
    return line.indent >= step && !this.#layout.isMdx;
  }

  #match(line: Line): Match<Block | Respelling> | undefined {
    const at = line.contentStart;
    if (line.isBlank || this.#refused.has(at) || this.#frames.length >= limits.nesting) return undefined;
    return firstMatch(this.#rules, { source: this.#source, text: this.#source.text, offset: 0 }, at);
  }

  #addProse(line: Line): number {
    if (!this.#paragraph) {
      this.#paragraph = { range: [line.contentStart, line.end], isHeading: false };
      this.prose.push(this.#paragraph);
    }
    this.#paragraph.range[1] = line.end;
    return line.end;
  }

  #respell(changes: Respelling): void {
    const lineBreak = `\n${prefixOf(this.#frames)}`;
    for (const { range, text } of changes)
      this.edits.push({ range, replacement: text.replaceAll('\n', lineBreak) });
  }

  #openBlock(line: Line, block: Block, [start, end]: Range): number {
    const hasBody = block.isIndented || block.closer !== undefined;
    const [titleStart, titleEnd] = block.title ?? [end, end];
    if (this.#mayBeHtml) this.#respell([{ range: [start, start], text: '\n' }]);
    const marker: Marker = { part: block, role: hasBody ? 'start' : 'whole', cause: start };
    // The last `#` keeps the parser from dropping one that the title ends with.
    this.edits.push(
      { range: [start, titleStart], replacement: '# ', marker },
      { range: [titleEnd, end], replacement: ' #' },
    );
    if (block.title) this.prose.push({ range: block.title, isHeading: false });
    const width = block.isIndented ? line.indent + step : 0;
    if (hasBody) this.#frames.push({ kind: 'block', width, prefix: '', block, start });
    this.#paragraph = undefined;
    this.#mayBeHtml = false;
    return end;
  }

  /** Ends the frames from `depth` inwards, before the line at `offset`. */
  #closeFrom(depth: number, offset: number, closer?: number): void {
    while (this.#frames.length > depth) {
      const { kind, block, start = 0 } = this.#frames.pop() as Frame;
      const prefix = prefixOf(this.#frames);
      if (block) {
        // The parser knows nothing of the block, so it would not end what is still open in there.
        if (this.#fence || this.#mayBeHtml) this.#insert(offset, `${prefix}${this.#fence ?? ''}\n`);
        this.#insert(offset, prefix);
        this.#insert(offset, '#\n', { part: block, role: 'end', cause: closer ?? start });
      }
      if (kind === 'margin') continue;
      this.#fence = undefined;
      this.#paragraph = undefined;
      this.#mayBeHtml = false;
    }
  }

  /** Gives the line the indentation that the parser is to see, where that is not the typed one. */
  #reindent(line: Line, frames: readonly Frame[]): void {
    if (frames.every(({ width, prefix }) => width === prefix.length)) return;
    const { restOfTab } = line;
    const range: Range = [line.start, line.offset + (restOfTab ? 1 : 0)];
    this.edits.push({ range, replacement: prefixOf(frames) + ' '.repeat(restOfTab) });
  }

  #insert(offset: number, replacement: string, marker?: Marker): void {
    this.edits.push({ range: [offset, offset], replacement, marker });
  }
}
