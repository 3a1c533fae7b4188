import type { Element } from 'hast';
import { element } from '../../model/tree.ts';
import type { Navigation } from '../navigation/navigation.ts';
import { group, type NavNode, pageNode } from '../navigation/node.ts';
import { part } from '../render/elements.ts';
import type { PageContent } from '../render/render-page.ts';
import { treeItem } from '../render/tree-list.ts';
import type { Site } from '../site.ts';
import { say } from '../words.ts';
import { generatedPage } from './page.ts';

/** The whole sidebar, and the pages that it leaves out. Other pages load the rest of theirs from here. */
export function allPagesPage({ pages, settings, words }: Site, navigation: Navigation): PageContent {
  const unlisted = pages.filter((page) => !navigation.lists(page)).map((page) => pageNode(page, page.title));
  const lists = [
    navigation.top,
    ...(unlisted.length > 0 ? [group('', [group(words.otherPages, unlisted)])] : []),
  ];
  const tree = part(
    'div',
    'all-pages',
    lists.map((node) => listOf(node, navigation)),
  );
  return generatedPage(words.allPages, say(words, 'allPagesDescription', { site: settings.title }), [tree]);
}

function listOf(parent: NavNode, navigation: Navigation): Element {
  const items = parent.children.map((node) =>
    treeItem(node, node.children.length > 0 ? listOf(node, navigation) : undefined),
  );
  return element('ul', { id: navigation.idOf(parent) }, items);
}
