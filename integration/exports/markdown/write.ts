import type { RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown';
import { plainBlock } from './plain.ts';

export const libraryOptions: Options = {
  bullet: '-',
  rule: '-',
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
};

/** The library tries some sixty patterns on every piece of text, which would be a tenth of a build. */
function plainOr(handle: Handle): Handle {
  return (node, ...rest) => plainBlock(node) ?? handle(node, ...rest);
}

const options: Options = {
  ...libraryOptions,
  handlers: {
    code: plainOr(defaultHandlers.code),
    heading: plainOr(defaultHandlers.heading),
    paragraph: plainOr(defaultHandlers.paragraph),
  },
};

/** GitHub-flavoured Markdown. */
export function markdownOf(children: RootContent[]): string {
  return toMarkdown({ type: 'root', children }, options);
}
