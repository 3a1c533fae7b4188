import type { ElementContent } from 'hast';
import type { Code } from '../../../../model/codes.ts';
import { fieldOf } from '../blocks/described-lists.ts';
import type { Options } from '../blocks/listing.ts';
import { asTyped, type BlockParser } from '../blocks/parser.ts';
import { hanging, type Line, partOf } from '../lines.ts';

/** The options of Nim, docutils and Sphinx. Any other `:field:` is kept as content. */
const optionNames = new RegExp(
  `^(?:${[
    'class|name|file|filename|encoding|url|language|format|subtitle|local|depth|backlinks',
    'test|status|exitcode|number-lines|linenos|lineno-start|emphasize-lines|caption|dedent|force|label|nowrap',
    'literal|code|parser|tab-width|start-after|end-before|start-line|end-line',
    'alt|target|width|height|scale|align|loading|figwidth|figclass|figname',
    'header|header-rows|stub-columns|widths|delim|quote|escape|keepspace',
    'start|prefix|suffix|trim|ltrim|rtrim',
  ].join('|')})$`,
);

/** Options whose value may go on in the next line. After any other, such a line is content. */
const wrappingOptions = ['alt', 'caption', 'target'];

export type Handler = (directive: Directive) => ElementContent[];

/**
 * The parts of `.. name:: argument`, the `:option: value` lines right below it, and its content.
 * As in Nim, the content needs no blank line before it.
 */
export class Directive {
  readonly parser: BlockParser;
  readonly name: string;
  /** The rest of the first line. Its text may be empty. */
  readonly argument: Line;
  readonly options: Options = new Map();
  readonly content: Line[];
  readonly #marker: Line;
  readonly #lines: Line[];

  constructor(parser: BlockParser, name: string, line: Line, markerLength: number, below: Line[]) {
    this.parser = parser;
    this.name = name.toLowerCase();
    this.argument = partOf(line, markerLength);
    this.#marker = partOf(line, 0, markerLength);
    this.#lines = [line, ...below];
    this.content = below.slice(this.#readOptions(below));
  }

  readContent(): ElementContent[] {
    return this.parser.readLines(this.content);
  }

  /** The argument and the content together, for directives such as `note` that take no argument. */
  body(): Line[] {
    const onlyStyles = [...this.options.keys()].every((name) => name === 'class' || name === 'name');
    return hanging(this.argument, onlyStyles ? this.content : this.#lines.slice(1));
  }

  readBody(): ElementContent[] {
    return this.parser.readLines(this.body());
  }

  warn(message: string, hint: string, code?: Code): void {
    this.parser.warn(this.#marker, message, hint, code);
  }

  /** Reports the directive, and shows it as it was typed. */
  reject(message: string, hint: string, code?: Code): ElementContent[] {
    this.warn(message, hint, code);
    return [asTyped(this.#lines)];
  }

  /** Returns how many lines the options take. */
  #readOptions(below: Line[]): number {
    let last = { name: '', indent: 0 };
    for (const [index, line] of below.entries()) {
      if (line.gap > 0) return index;
      if (line.indent > last.indent && wrappingOptions.includes(last.name)) {
        const value = this.options.get(last.name);
        this.options.set(last.name, value?.text ? { ...value, text: `${value.text} ${line.text}` } : line);
        continue;
      }
      const field = fieldOf(line);
      last = { name: field?.name.text.toLowerCase() ?? '', indent: line.indent };
      if (!field || !optionNames.test(last.name)) return index;
      this.options.set(last.name, field.value);
    }
    return below.length;
  }
}
