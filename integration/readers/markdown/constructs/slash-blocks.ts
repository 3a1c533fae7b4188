/**
 * The blocks of PyMdown Extensions:
 *
 *     /// details | Title
 *         type: warning
 *
 *     The body.
 *     ///
 */
import type { Element } from 'hast';
import { text } from '../../../model/tree.ts';
import { reportUnknownSyntax } from '../../shared/unknown-syntax.ts';
import { box } from './box.ts';
import type { Block, Construct, Content } from './construct.ts';
import type { Found } from './found.ts';
import { capitalised, isNoteKind, note } from './notes.ts';
import { TabSets } from './tab-sets.ts';

const opening =
  /(?<slashes>\/{3,}) *(?<name>[a-z][\w-]*) *(?:\| *(?<title>\S.*?)?)?[ \t]*$(?<options>(?:\n {4,}(?:type|open|new|select|attrs|markdown|id|class|style):.*)*)/dmy;

/** Their argument is a selector or a number, not a title. */
const plainBoxes = /^(?:html|define|(?:figure-|table-)?caption)$/;

export const slashBlocks: Construct = ({ context, manual }) => {
  const sets = new TabSets();

  const show = (found: Found, content: Content): Element => {
    const { name = '', options = '' } = found.groups;
    const option = (key: string): string | undefined =>
      new RegExp(`${key}: *["']?([\\w-]+)`).exec(options)?.[1]?.toLowerCase();
    if (name === 'tab') {
      const info = { span: found.span(), selected: option('select') === 'true' ? 0 : undefined };
      const startsSet = option('new') === 'true';
      return sets.tab({ label: content.title, children: content.children }, info, { startsSet });
    }
    if (name === 'details') return note(option('type') ?? name, content, { open: option('open') === 'true' });
    if (name === 'admonition') return note(option('type') ?? 'note', content);
    if (isNoteKind(name)) return note(name, content);
    if (plainBoxes.test(name)) return box({ ...content, title: [] });
    const what = `the block \`/// ${name}\``;
    reportUnknownSyntax(context, { what, span: found.span(), outcome: 'it is shown as a note' });
    // Its name is often all that tells what its title means: `/// version-added | 2.0`.
    const kind = capitalised(name.replace(/[-_]/g, ' '));
    const title = content.title.length > 0 ? [text(`${kind}: `), ...content.title] : [];
    return note(kind, { ...content, title });
  };

  const read = (found: Found): Block | undefined => {
    const { name = '', slashes } = found.groups;
    // Elsewhere, this may be a doc comment that someone pasted.
    const isSure =
      manual?.flavour.name === 'mkdocs' || isNoteKind(name) || /^(?:tab|details|admonition)$/.test(name);
    if (!isSure) return undefined;
    return { title: found.rangeOf('title'), closer: slashes, build: (content) => show(found, content) };
  };

  return { blocks: [{ pattern: opening, read }], finish: (body) => sets.join(body) };
};
