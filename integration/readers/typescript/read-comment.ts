import type { ReadContext } from '../../model/readers.ts';
import { root } from '../../model/tree.ts';
import type { Block } from './comment.ts';
import type { Compilation } from './compilation.ts';
import { assemble, type Docs, isMarkdown } from './docs.ts';
import type { PlacedBlock } from './inherit.ts';
import { pinLinks } from './links/pin-links.ts';

export interface ReadComment extends Docs {
  /** What `@module` calls the module. */
  moduleName?: string;
  /** The heading that `@category` or `@group` lists it under. */
  heading?: string;
}

export async function readComment(
  all: PlacedBlock[],
  compilation: Compilation,
  context: ReadContext,
): Promise<ReadComment> {
  const blocks = all.map(withoutModuleName);
  const shown = blocks.filter(isMarkdown);
  const trees = await context.readComments(
    'markdown',
    shown.map(({ text }) => text),
    'jsdoc',
  );
  const treeOf = new Map(shown.map((block, index) => [block, trees[index] ?? root()]));
  for (const [{ from }, tree] of treeOf) pinLinks(tree, from, compilation);
  return {
    ...assemble(blocks.map((block) => ({ ...block, tree: treeOf.get(block) ?? root() }))),
    moduleName: firstLineOf('module', all),
    heading: firstLineOf('category', all) ?? firstLineOf('group', all),
  };
}

function firstLineOf(wanted: string, blocks: Block[]): string | undefined {
  const block = blocks.find(({ tag }) => tag === wanted);
  return block?.text.text.split('\n')[0]?.trim() || undefined;
}

function withoutModuleName(block: PlacedBlock): PlacedBlock {
  return block.tag === 'module'
    ? { ...block, text: block.text.slice(block.text.text.search(/\n|$/)) }
    : block;
}
