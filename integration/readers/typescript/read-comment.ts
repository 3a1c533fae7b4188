import type { Root } from 'hast';
import type { TypeScript as ts } from 'typedoc';
import { eachElement } from '../../base/hast.ts';
import type { ReadContext } from '../../model/readers.ts';
import { root } from '../../model/tree.ts';
import { type Block, blocksOf } from './comment.ts';
import type { Compilation } from './compilation.ts';
import { assemble, type Docs, isMarkdown } from './docs.ts';
import { definitionOf, fileOf, targetOf } from './targets.ts';

export interface ReadComment extends Docs {
  /** What `@module` calls the module. */
  moduleName?: string;
}

export async function readComment(
  comment: ts.JSDoc,
  checker: ts.TypeChecker,
  compilation: Compilation,
  context: ReadContext,
): Promise<ReadComment> {
  const all = blocksOf(fileOf(comment, compilation).span(comment.pos, comment.end));
  const blocks = all.map(withoutModuleName);
  const shown = blocks.filter(isMarkdown);
  const trees = await context.readComments(
    'markdown',
    shown.map(({ text }) => text),
    'jsdoc',
  );
  const symbols = linkedSymbols(comment, checker, compilation);
  for (const tree of trees) pinLinks(tree, symbols, checker, compilation);
  const treeOf = new Map(shown.map((block, index) => [block, trees[index]]));
  return {
    ...assemble(blocks.map((block) => ({ ...block, tree: treeOf.get(block) ?? root() }))),
    moduleName:
      all
        .find(({ tag }) => tag === 'module')
        ?.text.text.split('\n')[0]
        ?.trim() || undefined,
  };
}

function withoutModuleName(block: Block): Block {
  return block.tag === 'module'
    ? { ...block, text: block.text.slice(block.text.text.search(/\n|$/)) }
    : block;
}

/** What the compiler takes each `{@link}` to mean, by the offset of its target. */
function linkedSymbols(
  comment: ts.JSDoc,
  checker: ts.TypeChecker,
  compilation: Compilation,
): Map<number, ts.Symbol> {
  const symbols = new Map<number, ts.Symbol>();
  const visit = (node: ts.Node): void => {
    const name = compilation.ts.isJSDocLinkLike(node) ? node.name : undefined;
    const symbol = name && checker.getSymbolAtLocation(name);
    if (symbol) symbols.set(name.getStart(), symbol);
    node.forEachChild(visit);
  };
  visit(comment);
  return symbols;
}

/**
 * Links a name in scope to its own declaration, whatever else in the site has that name. If that is
 * not documented, like `Promise` or a parameter, the link becomes text. The resolver gets the rest.
 */
function pinLinks(
  tree: Root,
  symbols: Map<number, ts.Symbol>,
  checker: ts.TypeChecker,
  compilation: Compilation,
): void {
  eachElement(tree, (node) => {
    const reference = node.data?.reference;
    const symbol = reference?.target.kind === 'name' && symbols.get(reference.span.start);
    if (!symbol) return;
    const definition = definitionOf(symbol, checker, compilation);
    if (definition) reference.target = targetOf(definition);
    else Object.assign(node, { tagName: 'span', data: undefined });
  });
}
