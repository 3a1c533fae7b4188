import type { Nodes, Root } from 'mdast';
import { type CompileContext, fromMarkdown, type Options, type Token } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { checkShape, guards, withDeadline } from './guards.ts';
import type { Range } from './positions.ts';

declare module 'mdast' {
  interface Data {
    /** Where the target of a link, an image or a definition is written, from the node's own start. */
    target?: Range;
  }
}

/** An addition to the grammar, and how its tokens become nodes. */
export type Syntax = Pick<Options, 'extensions' | 'mdastExtensions'>;

/** @throws {TooComplex} if the text is past a limit. */
export function parse(text: string, additions: Syntax[]): Root {
  const syntaxes = [github(text), targets, ...additions];
  const tree = withDeadline(text.length, () =>
    fromMarkdown(text, {
      extensions: [...syntaxes.flatMap(({ extensions }) => extensions ?? []), guards(text)],
      mdastExtensions: syntaxes.flatMap(({ mdastExtensions }) => mdastExtensions ?? []),
    }),
  );
  checkShape(tree);
  return tree;
}

export function eachNode(node: Nodes, visit: (node: Nodes) => void): void {
  visit(node);
  if ('children' in node) for (const child of node.children) eachNode(child, visit);
}

function github(text: string): Syntax {
  const syntax = gfm();
  // Seeking addresses makes the tokenizer stop at every word, which halves its speed.
  if (!/@|:\/\/|www\./i.test(text)) {
    const marks = Object.entries(syntax.text ?? {}).filter(
      ([code]) => !/[\w+.-]/.test(String.fromCharCode(Number(code))),
    );
    syntax.text = Object.fromEntries(marks);
  }
  // The transform is a second search for addresses, whose nodes have no positions.
  return {
    extensions: [syntax],
    mdastExtensions: gfmFromMarkdown().map((part) => ({ ...part, transforms: [] })),
  };
}

const targets: Syntax = {
  mdastExtensions: [{ enter: { resourceDestination: noteTarget, definitionDestination: noteTarget } }],
};

function noteTarget(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-1);
  if (!node || node.type === 'fragment') return;
  const origin = node.position?.start.offset ?? 0;
  const brackets = Number(this.sliceSerialize(token).startsWith('<'));
  node.data = { target: [token.start.offset - origin + brackets, token.end.offset - origin - brackets] };
}
