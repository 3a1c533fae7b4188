/**
 *     :::tip[Title]{icon="x"}     Docusaurus and Starlight
 *     ::: tip Title               VitePress and older Docusaurus
 *     ::: {.tip}                  Pandoc
 */
import type { Element, ElementContent } from 'hast';
import { anchored, codeBlock, element } from '../../../model/tree.ts';
import type { Tab } from '../../../model/widgets.ts';
import { reportOnceInFile } from '../../shared/unknown-syntax.ts';
import { box } from './box.ts';
import type { Block, Construct, Content, Reading } from './construct.ts';
import type { Found } from './found.ts';
import { isNoteKind, note } from './notes.ts';
import { splitIntoTabs } from './tab-sets.ts';
import { reportUnknown, severityOfOddSyntax } from './unknown.ts';

const opening =
  /(?<colons>:{3,})[ \t]*(?:\{\.?(?:callout-)?(?<braced>[a-z][\w-]*)[^{}\n]*\}|(?<name>[a-z][\w-]*)(?![\w.-]))(?:\[(?<label>.*)\]|:?[ \t]*(?<title>\S.*?)??)(?:[ \t]?\{(?<attributes>(?:[#.]\w|[\w-]+=|open\b|no-title)[^{}\n]*)\})?(?<end>[ \t]:{3,})?[ \t]*$/dimy;
/** mkdocstrings and mkautodoc name a Python object, and indent its options below. It has no closing line. */
const pythonObject =
  /:::[ \t]+(?<name>\w[\w./-]*)[ \t]*$(?:\n {2,}(?:handler|options|selection|rendering|:\w+):.*(?:\n {3,}\S.*|\n {2,}\w+:.*)*)?/dmy;
const strayCloser = /:{3,}[ \t]*$/dmy;

/** They only keep the generator from touching what is in them. */
const plainBoxes = new Set(['raw', 'v-pre']);

export const colonBlocks: Construct = (reading) => ({
  blocks: [
    { pattern: pythonObject, read: (found) => objectDirective(found, reading) },
    { pattern: opening, read: (found) => container(found, reading) },
    { pattern: strayCloser, read: (found) => ({ build: () => stray(found, reading) }) },
  ],
});

function container(found: Found, reading: Reading): Block {
  const { colons, braced, name = braced ?? '', attributes = '', end } = found.groups;
  const show = (content: Content): Element => {
    if (isNoteKind(name)) return note(name, content);
    if (name === 'details') return note(name, content, { open: /\bopen\b/.test(attributes) });
    if (name === 'code-group') return splitIntoTabs(content.children, tabOfCode, { span: found.span() });
    if (!plainBoxes.has(name)) {
      const what = `the block \`:::${name}\``;
      reportUnknown(reading, { what, span: found.span(), outcome: 'only its content is shown' });
    }
    return box(content);
  };
  const id = /(?<!\S)#([^\s}]+)/.exec(attributes)?.[1];
  const build = (content: Content): Element =>
    id ? anchored(show(content), id, { span: found.span('attributes'), explicit: true }) : show(content);
  const title = found.rangeOf('label') ?? found.rangeOf('title');
  if (!end) return { title, closer: colons, build };
  // `:::tip Mind the step. :::` is a whole note.
  return { title, build: ({ title }) => build({ title: [], children: [element('p', {}, title)] }) };
}

/** Each code block starts a tab, and gives it its title. */
function tabOfCode(child: ElementContent): Tab | undefined {
  const code = child.type === 'element' ? child.data?.code : undefined;
  if (!code) return undefined;
  const label = code.title ?? code.language ?? 'txt';
  code.title = undefined;
  return { label: [label], children: [child] };
}

function objectDirective(found: Found, reading: Reading): Block | undefined {
  const { name = '' } = found.groups;
  const isObject =
    /[./]/.test(name) || (reading.manual?.config.mentions('mkdocstrings') && !isNoteKind(name));
  if (!isObject) return undefined;
  const build = (): Element => {
    const hint =
      'It stands for the documentation of an object, which docmoor cannot read. Link to that instead.';
    reportUnknown(reading, {
      what: '`:::` before the name of an object',
      span: found.span(),
      hint,
      leavesGap: true,
    });
    return codeBlock(found.typed);
  };
  return { build };
}

function stray(found: Found, reading: Reading): Element {
  reportOnceInFile(reading.context, {
    code: 'bad-markup',
    severity: severityOfOddSyntax(reading),
    message: 'These colons end no block, so they are shown as typed.',
    hint: 'Remove them, or start the block on a line of its own, with as many colons.',
    span: found.span(),
  });
  return element('p', {}, [found.typed.trimEnd()]);
}
