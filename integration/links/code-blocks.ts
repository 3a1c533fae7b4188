import type { Element, Parents, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { remember } from '../base/collections.ts';
import { headingDepth } from '../base/hast.ts';
import type { CodeSample } from '../model/code-names.ts';

export interface CodeBlock extends CodeSample {
  node: Element;
  /** In lower case. */
  language: string;
}

/** The preview links the site again at each save, but most trees are the same as before. */
const known = new WeakMap<Root, CodeBlock[]>();

/** The code blocks of a text that name their language, in reading order. */
export function codeBlocksIn(tree: Root): CodeBlock[] {
  return remember(known, tree, () => collect(tree));
}

function collect(tree: Root): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  let heading: string | undefined;
  const visit = ({ children }: Parents): void => {
    for (const node of children) {
      // A link cannot hold another, and a paragraph holds no block.
      if (node.type !== 'element' || node.tagName === 'a' || node.tagName === 'p') continue;
      const { language, example } = node.data?.code ?? {};
      if (language && node.tagName === 'pre')
        blocks.push({ node, language: language.toLowerCase(), text: plainText(node), example, heading });
      else if (node.properties.id && headingDepth(node)) heading = String(node.properties.id);
      else visit(node);
    }
  };
  visit(tree);
  return blocks;
}
