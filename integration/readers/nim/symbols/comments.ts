import type { Root, RootContent } from 'hast';
import { trimLineEnds } from '../../../base/text.ts';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { Doctype, ReadContext } from '../../../model/readers.ts';
import type { FileText } from '../../../model/source-file.ts';
import { codeBlock, element, root } from '../../../model/tree.ts';
import { commentsIn, type DocItem } from '../syntax/documentation.ts';
import { commentText, exampleText } from '../syntax/excerpts.ts';
import { readModuleNames } from '../syntax/imports.ts';
import { statements } from '../syntax/layout.ts';
import type { Tokens } from '../syntax/tokens.ts';

/** Collects a module's comments to read them together, because they share link and role definitions. */
export class Comments {
  readonly #pending: { tree: Root; items: readonly DocItem[]; importLine?: string }[] = [];
  readonly #sizes = new Map<DocItem, number>();

  /** Returns an empty tree, which `read` fills later. Its examples start with `importLine`, if there is one. */
  treeFor(items: readonly DocItem[], importLine?: string): Root {
    const tree = root();
    if (items.length > 0) this.#pending.push({ tree, items, importLine });
    return tree;
  }

  async read(context: ReadContext, doctype: Doctype | undefined): Promise<void> {
    // A comment that serves several symbols is read for each, as no two trees may share a node.
    const uses = this.#pending.flatMap(({ items }) =>
      items.flatMap(commentsIn).map((token) => ({ text: commentText(token), tree: root() })),
    );
    const ordered = inSourceOrder(uses);
    const excerpts = ordered.map(({ text }) => text);
    const trees = excerpts.length > 0 ? await context.readComments('nim', excerpts, doctype) : [];
    for (const [index, use] of ordered.entries()) use.tree = trees[index] ?? use.tree;

    let next = 0;
    const nextComment = (): RootContent[] => uses[next++]?.tree.children ?? [];
    for (const { tree, items, importLine } of this.#pending) {
      tree.children = items.flatMap((item) => {
        const nodes = nodesFor(item, nextComment, importLine);
        this.#sizes.set(item, nodes.length);
        return nodes;
      });
    }
  }

  /** After `read`: at which node of their tree each of the items starts, and then where the last one ends. */
  placesOf(items: readonly DocItem[]): number[] {
    const places = [0];
    for (const item of items) places.push((places.at(-1) ?? 0) + (this.#sizes.get(item) ?? 0));
    return places;
  }
}

/** Sorts by file, in order of first appearance, and then by offset. */
function inSourceOrder<T extends { text: Excerpt }>(uses: readonly T[]): T[] {
  const ranks = new Map<FileText, number>();
  const ranked = uses.map((use) => {
    const { file, start } = use.text.spanOf(0);
    if (!ranks.has(file)) ranks.set(file, ranks.size);
    return { use, rank: ranks.get(file) ?? 0, start };
  });
  return ranked.sort((a, b) => a.rank - b.rank || a.start - b.start).map(({ use }) => use);
}

function nodesFor(item: DocItem, nextComment: () => RootContent[], importLine?: string): RootContent[] {
  switch (item.is) {
    case 'comment':
      return nextComment();
    case 'label':
      return [
        item.text
          ? element('p', { className: ['rubric'] }, [element('code', {}, [item.text])])
          : element('hr'),
      ];
    case 'parameters': {
      const rows = item.notes.flatMap(({ names, comments }) => [
        element('dt', {}, [element('code', {}, [names.join(', ')])]),
        element(
          'dd',
          {},
          comments.flatMap(nextComment).filter((node) => node.type === 'element'),
        ),
      ]);
      return [element('dl', {}, rows)];
    }
    case 'example': {
      const code = exampleText(item.colon, item.body);
      const example = { kind: 'module', code, options: item.options } as const;
      const shown =
        importLine && !importsModule(item.body, importLine) ? `${importLine}\n${code.text}` : code.text;
      return [codeBlock(trimLineEnds(shown), { language: 'nim', title: 'Example', example })];
    }
  }
}

/** Whether an example imports the module itself. */
function importsModule(example: Tokens, importLine: string): boolean {
  const stemOf = (path: string): string | undefined => path.split(/[ /]/).at(-1);
  return statements(example)
    .filter(([keyword]) => keyword?.text === 'import')
    .flatMap(readModuleNames)
    .some(({ name }) => stemOf(name) === stemOf(importLine));
}
