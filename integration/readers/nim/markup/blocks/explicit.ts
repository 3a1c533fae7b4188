import type { ElementContent } from 'hast';
import type { Reference } from '../../../../model/reference.ts';
import { anchored, element } from '../../../../model/tree.ts';
import { footnoteLabel, labelOfMarkdownNote, markdownNote } from '../definitions/footnotes.ts';
import { urlReference } from '../definitions/links.ts';
import { Directive } from '../directives/directive.ts';
import { handlerOf, runDirective } from '../directives/handlers.ts';
import { defineSubstitution } from '../directives/substitution.ts';
import { destinationOf } from '../inline/brackets.ts';
import { addressReference } from '../inline/phrase-reference.ts';
import { hanging, type Line, partOf, withoutBlanks } from '../lines.ts';
import { asTyped, type BlockParser, type BlockReader } from './parser.ts';

/** A `..` block: its first line, the match of its marker in that line, and the lines indented under it. */
interface Explicit {
  line: Line;
  marker: RegExpExecArray;
  below: Line[];
}

type Construct = (parser: BlockParser, block: Explicit) => ElementContent[];

const directiveMarker = /^\.\. +([A-Za-z][\w.+-]*(?::[\w.+-]+)*) ?::(?!:)/;
const markdownFootnoteMarker = new RegExp(`^${markdownNote}(?::|(?= ))`);

const constructs: readonly [RegExp, Construct][] = [
  [directiveMarker, directive],
  [/^\.\. +__:/, anonymous],
  [/^\.\. +_(?:`([^`]+)`|((?:\\.|[^:\\])+)):/, target],
  [/^\.\. +\|([^|]+)\| +([\w-]+) ?::/, substitution],
  [new RegExp(String.raw`^\.\. +\[(${footnoteLabel})\](?= |$)`), footnote],
];

/** A block that starts with `..`. If it matches no construct, it is a comment. */
export function explicitMarkup(parser: BlockParser, line: Line, afterText: boolean): BlockReader | undefined {
  if (!/^\.\.(?: |$)/.test(line.text)) return undefined;
  for (const [pattern, read] of constructs) {
    const marker = pattern.exec(line.text);
    if (marker) return () => read(parser, { line, marker, below: parser.takeUnder(line) });
  }
  return afterText ? undefined : () => comment(parser, line);
}

export function anonymousTarget(
  parser: BlockParser,
  line: Line,
  afterText: boolean,
): BlockReader | undefined {
  const marker =
    afterText || parser.document.dialect.prefersMarkdown ? null : /^__(?= \S+$| `.*`_$|$)/.exec(line.text);
  return marker ? () => anonymous(parser, { line, marker, below: parser.takeUnder(line) }) : undefined;
}

/** `[^name]: text`. Nim also takes it without the colon, where it starts a paragraph. */
export function markdownFootnote(
  parser: BlockParser,
  line: Line,
  afterText: boolean,
): BlockReader | undefined {
  const [marker, name = ''] = markdownFootnoteMarker.exec(line.text) ?? [];
  if (!marker || !parser.document.dialect.hasMarkdown) return undefined;
  if (afterText && !marker.endsWith(':')) return undefined;
  return () => defineFootnote(parser, labelOfMarkdownNote(name), line, marker, parser.takeUnder(line));
}

/** `[name]: address`. The address must look like one, since `[T]: int` is prose. */
export function linkDefinition(parser: BlockParser, line: Line, afterText: boolean): BlockReader | undefined {
  const [marker, name = ''] = /^\[([^[\]]+)\]: /.exec(line.text) ?? [];
  if (!marker || afterText || !parser.document.dialect.hasMarkdown) return undefined;
  const { address } = destinationOf(parser.passage.phrase([partOf(line, marker.length)]));
  if (/\s/.test(address.text) || !/[/#]|\.\w|^mailto:/.test(address.text)) return undefined;
  return () => {
    parser.take();
    defineLink(parser, name, line, urlReference(address));
    return [];
  };
}

function directive(parser: BlockParser, { line, marker, below }: Explicit): ElementContent[] {
  return runDirective(new Directive(parser, marker[1] ?? '', line, marker[0].length, below));
}

function substitution(parser: BlockParser, { line, marker, below }: Explicit): ElementContent[] {
  const [written, name = '', kind = ''] = marker;
  return defineSubstitution(name, new Directive(parser, kind, line, written.length, below));
}

function footnote(parser: BlockParser, { line, marker, below }: Explicit): ElementContent[] {
  return defineFootnote(parser, marker[1] ?? '', line, marker[0], below);
}

function anonymous(parser: BlockParser, { line, marker, below }: Explicit): ElementContent[] {
  const { reference, rest } = addressAfter(parser, { line, marker, below });
  const { links } = parser.document;
  if (reference) {
    links.addAnonymous(reference);
    return rest;
  }
  // A target without an address marks this point in the page.
  const span = parser.passage.spanOf(line);
  const id = `target-${links.anonymousCount + 1}`;
  links.addAnonymous({ target: { kind: 'url', url: `#${id}` }, span });
  return [anchored(element('span'), id, { span }), ...rest];
}

/** `.. _name: address`, or a label if there is no address. */
function target(parser: BlockParser, { line, marker, below }: Explicit): ElementContent[] {
  const written = marker[1] ?? marker[2] ?? '';
  const name = written.replace(/\\(.)/g, '$1');
  const { reference, rest } = addressAfter(parser, { line, marker, below });
  if (reference) {
    defineLink(parser, name, line, reference);
    return rest;
  }
  const start = line.text.indexOf('_') + (marker[1] ? 2 : 1);
  const span = parser.passage.spanOf(partOf(line, start, start + written.length));
  return [parser.document.outline.label(name, span), ...rest];
}

/** An address may be wrapped. Any other text that is indented under it is kept as a quote. */
function addressAfter(
  parser: BlockParser,
  { line, marker, below }: Explicit,
): { reference?: Reference; rest: ElementContent[] } {
  const firstOther = below.findIndex(({ gap, text }) => gap > 0 || text.includes(' '));
  const others = firstOther < 0 ? [] : below.splice(firstOther);
  const address = withoutBlanks([partOf(line, marker[0].length), ...below]);
  const blocks = parser.readLines(others);
  const isQuote = blocks.length > 0 && !parser.document.dialect.prefersMarkdown;
  return {
    reference: address.length > 0 ? addressReference(parser.passage.phrase(address)) : undefined,
    rest: isQuote ? [element('blockquote', {}, blocks)] : blocks,
  };
}

function defineLink(parser: BlockParser, name: string, line: Line, reference: Reference): void {
  const former = parser.document.links.define(name, reference);
  if (former && JSON.stringify(former.target) !== JSON.stringify(reference.target)) {
    const message = `The link name "${name}" already stands for another address, which this one replaces.`;
    parser.warn(line, message, 'Rename one of the two.');
  }
}

function defineFootnote(
  parser: BlockParser,
  label: string,
  line: Line,
  marker: string,
  below: Line[],
): ElementContent[] {
  const node = parser.document.footnotes.define(label, parser.passage.spanOf(partOf(line, 0, marker.length)));
  return [parser.compact(node, parser.readLines(hanging(partOf(line, marker.length), below)))];
}

function comment(parser: BlockParser, line: Line): ElementContent[] {
  // An empty comment only ends the block before it.
  if (line.text === '..' && !parser.adjacent(1)) {
    parser.take();
    return [];
  }
  const below = parser.takeUnder(line);
  const name = /^\.\. +([\w-]+) ?:/.exec(line.text)?.[1];
  if (!name || !handlerOf(name)) return [];
  parser.warn(line, `The directive "${name}" needs exactly two colons.`, `Write ".. ${name}::".`);
  return [asTyped([line, ...below])];
}
