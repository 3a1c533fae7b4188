import type { Root, RootContent } from 'hast';
import { trimLineEnds } from '../../../base/text.ts';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { Doctype, ReadContext } from '../../../model/readers.ts';
import type { FileText } from '../../../model/source-file.ts';
import { codeBlock, element, root } from '../../../model/tree.ts';
import type { DocItem } from '../syntax/documentation.ts';
import { commentText, exampleText } from '../syntax/excerpts.ts';

/** Collects a module's comments to read them together, because they share link and role definitions. */
export class Comments {
  readonly #pending: { tree: Root; items: readonly DocItem[] }[] = [];

  /** Returns an empty tree, which `read` fills later. */
  treeFor(items: readonly DocItem[]): Root {
    const tree = root();
    if (items.length > 0) this.#pending.push({ tree, items });
    return tree;
  }

  async read(context: ReadContext, doctype: Doctype | undefined): Promise<void> {
    // A comment that serves several symbols is read for each, as no two trees may share a node.
    const uses = this.#pending.flatMap(({ items }) =>
      items.flatMap((item) =>
        item.is === 'comment' ? [{ text: commentText(item.token), tree: root() }] : [],
      ),
    );
    const ordered = inSourceOrder(uses);
    const excerpts = ordered.map(({ text }) => text);
    const trees = excerpts.length > 0 ? await context.readComments('nim', excerpts, doctype) : [];
    for (const [index, use] of ordered.entries()) use.tree = trees[index] ?? use.tree;

    let next = 0;
    for (const { tree, items } of this.#pending) {
      tree.children = items.flatMap((item) =>
        item.is === 'comment' ? (uses[next++]?.tree.children ?? []) : nodeFor(item),
      );
    }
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

function nodeFor(item: Exclude<DocItem, { is: 'comment' }>): RootContent {
  if (item.is === 'label') {
    return item.text
      ? element('p', { className: ['rubric'] }, [element('code', {}, [item.text])])
      : element('hr');
  }
  const code = exampleText(item.colon, item.body);
  const example = { kind: 'module', code, options: item.options } as const;
  return codeBlock(trimLineEnds(code.text), { language: 'nim', title: 'Example', example });
}
