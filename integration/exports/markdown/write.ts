import type { RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, type Options, toMarkdown } from 'mdast-util-to-markdown';

/** Most text is only words, commas and full stops. It skips the library's search for what to escape, which is slow. */
const mayBeSyntax = /[^\p{L}\d ,.;?'"/]|(^|\d|w)\./iu;

const options: Options = {
  bullet: '-',
  rule: '-',
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  handlers: {
    text: (node, ...rest) =>
      mayBeSyntax.test(node.value) ? defaultHandlers.text(node, ...rest) : node.value,
  },
};

/** GitHub-flavoured Markdown. */
export function markdownOf(children: RootContent[]): string {
  return toMarkdown({ type: 'root', children }, options);
}
