/**
 * MkDocs' blocks, whose body is indented:
 *
 *     !!! tip "Title"     a note
 *     ??? tip "Title"     a folded one, which `???+` shows open
 *     === "Label"         a tab. `===!` starts a new set, and `===+` is open at first
 */
import type { Block, Construct } from './construct.ts';
import type { Found } from './found.ts';
import { isNoteKind, note } from './notes.ts';
import { TabSets } from './tab-sets.ts';

/** `inline` and `end` only place a note. Other classes are shown as its title: they may be an unquoted one. */
const noteOpening =
  /(?<mark>!!!|\?\?\?\+?) {0,3}(?=[\w"])(?<kind>[\w-]+\b)?(?: (?:inline|end|annotate)\b)*(?:(?: [\w-]+)* *"(?<title>.*)"| +(?<words>\S.*?))?[ \t]*$(?=(?<body>\n(?:[ \t>]*\n)*[> ]*(?: {4}|\t))|)/dmy;
const tabOpening = /===(?<flags>[!+]{0,2}) +"(?<label>.+)"[ \t]*$/dmy;

export const indentedBlocks: Construct = ({ manual }) => {
  const sets = new TabSets();
  const readTab = (found: Found): Block => {
    const { flags = '' } = found.groups;
    const group = manual?.config.mentions('content.tabs.link') ? 'content' : undefined;
    const info = { span: found.span(), group, selected: flags.includes('+') ? 0 : undefined };
    return {
      title: found.rangeOf('label'),
      isIndented: true,
      build: ({ title, children }) =>
        sets.tab({ label: title, children }, info, { startsSet: flags.includes('!') }),
    };
  };
  return {
    blocks: [
      { pattern: noteOpening, read: readNote },
      { pattern: tabOpening, read: readTab },
    ],
    finish: (body) => sets.join(body),
  };
};

function readNote(found: Found): Block | undefined {
  const { mark, kind, title, words, body } = found.groups;
  // "!!! Do not do this" is only an exclamation.
  if (!body && title === undefined && (words || !isNoteKind(kind ?? ''))) return undefined;
  const folded = mark === '!!!' ? undefined : { open: mark === '???+' };
  return {
    title: found.rangeOf('title') ?? found.rangeOf('words'),
    isIndented: true,
    build: (content) => note(kind ?? 'note', content, folded),
  };
}
