import type { Element } from 'hast';
import { anchored } from '../../../model/tree.ts';
import { settingsIn } from '../fence-info.ts';
import type { Block, Construct, Content } from './construct.ts';
import type { Found } from './found.ts';
import { note } from './notes.ts';

/** The title is `title="…"` among the settings, or in older books a bare `"…"` after the kind. */
const opening =
  /(?<fence>`{3,}|~{3,}) *admonish(?: +(?<kind>[a-z]+)\b(?! *=))?(?![\w-])(?:(?: +|.*?\btitle *= *)(?<quote>["'])(?<title>(?:\\.|[^\\\n])*?)\k<quote>)?.*$/dmy;

/** The notes of mdbook-admonish: fences whose content is Markdown. */
export const admonishFences: Construct = () => ({ blocks: [{ pattern: opening, read }] });

function read(found: Found): Block {
  const { fence, kind = 'note' } = found.groups;
  const build = (content: Content): Element => {
    const settings = settingsIn(found.typed);
    const shown = note(
      kind,
      content,
      settings.get('collapsible')?.startsWith('true') ? { open: false } : undefined,
    );
    const id = settings.get('id');
    return id ? anchored(shown, id, { span: found.span(), explicit: true }) : shown;
  };
  return { title: found.rangeOf('title'), closer: fence, build };
}
