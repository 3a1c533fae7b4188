import type { Element } from 'hast';
import { eachElement } from '../../../base/hast.ts';
import { annotated } from '../../../model/tree.ts';
import type { Block, Construct } from './construct.ts';
import type { Found } from './found.ts';
import { isNoteKind, note } from './notes.ts';

const mark = /\[!(?<kind>\w+)\][ \t]*(?<title>.*?)[ \t]*$(?<=^[ \t>]*>[ \t]*\[!.*)/dmy;
const githubKinds = /^(?:note|tip|important|warning|caution)$/i;

/** GitHub's alerts with more kinds, and with titles: `> [!DANGER] Hot`. */
export const titledAlerts: Construct = () => {
  const made = new Set<Element['data']>();
  const read = (found: Found): Block | undefined => {
    const { kind = '', title } = found.groups;
    if (!isNoteKind(kind) || (!title && githubKinds.test(kind))) return undefined;
    return {
      title: found.rangeOf('title'),
      // No line is this, so the block ends with its quote.
      closer: '\n',
      build(content) {
        const shown = annotated(note(kind.toLowerCase(), content), {});
        made.add(shown.data);
        return shown;
      },
    };
  };
  const unquote = (node: Element): void => {
    const [only, other] = node.children.filter((child) => child.type === 'element');
    if (node.tagName === 'blockquote' && only && !other && made.has(only.data)) Object.assign(node, only);
  };
  return { blocks: [{ pattern: mark, read }], finish: (body) => eachElement(body, unquote) };
};
