import { element, link } from '../../../../model/tree.ts';
import { footnoteLabel, labelOfMarkdownNote, markdownNote } from '../definitions/footnotes.ts';
import { endsWord, followsOperand } from './boundaries.ts';
import type { InlineParser, Piece } from './parser.ts';

const rstReference = new RegExp(String.raw`\[(${footnoteLabel})\]_`, 'y');
const markdownReference = new RegExp(markdownNote, 'y');

/** `[1]_`, `[#]_`, `[#name]_`, `[*]_`, `[citation]_` and `[^name]`. */
export function footnoteReference(parser: InlineParser, at: number): Piece | undefined {
  const { dialect, footnotes } = parser.document;
  const markdown = dialect.hasMarkdown ? parser.match(markdownReference, at) : null;
  const [written, name = ''] = markdown ?? parser.match(rstReference, at) ?? [];
  if (!written || parser.surroundings.inLink) return undefined;
  const end = at + written.length;
  if (!markdown && !endsWord(parser.text, end)) return undefined;

  const footnote = footnotes.cite(markdown ? labelOfMarkdownNote(name) : name);
  if (footnote) {
    const target = { kind: 'url', url: `#${footnote.id}` } as const;
    const mark = link({ target, span: parser.phrase.spanOf(at, end) }, [`[${footnote.mark}]`]);
    return {
      start: at,
      end,
      nodes: [element('sup', { className: ['footnote-ref'] }, [mark])],
      spelling: name,
    };
  }
  // `s[^1]` is Nim for the last item, and `[^a-z]` is a regular expression.
  const looksLikeCode = /a-z|A-Z|0-9/.test(name) || (/^\d+$|^\w$/.test(name) && followsOperand(parser, at));
  if (!markdown || (dialect.prefersMarkdown && !looksLikeCode)) {
    const hint = `Add one that starts with "${markdown ? `${written}:` : `.. [${name}]`}".`;
    parser.warn(at, end, `There is no footnote for ${written}.`, hint);
  }
  return parser.asTyped(at, end);
}
