import { basename } from 'node:path';
import type { Element } from 'hast';
import { isWithin } from '../../../../base/paths.ts';
import type { NavigationDraft, ReadContext } from '../../../../model/readers.ts';
import type { Span } from '../../../../model/source-file.ts';
import { annotated, element, link, root } from '../../../../model/tree.ts';
import { Config } from '../config/config.ts';
import { editionsOf, wholeOf } from '../editions.ts';
import type { Manual, ManualEdition } from '../flavour.ts';
import { manualOf } from '../manual.ts';
import { originOf } from '../place.ts';
import { sidebarPartOf } from '../translations.ts';
import type { NavItem } from './item.ts';

/** The sidebar of the manual that the context's page is in, with a group for each further edition. */
export function readSidebar(context: ReadContext): NavigationDraft {
  const manual = manualOf(context);
  if (!manual) throw new Error('it is in no manual');
  const { flavour, config } = manual;
  // A site of one folder of a manual lacks pages that the sidebar names, and may have others.
  const isPart = !isWithin(context.source.path, manual.root);
  const items = editionsOf(manual, context).map((edition) => ({
    label: edition.label,
    part: sidebarPartOf(edition, manual),
    children: itemsOfEdition(edition, manual, isPart, context),
  }));
  const top = {
    manual,
    edition: wholeOf(manual),
    path: 'index',
    frontMatter: new Config(manual.root, {}, []),
  };
  const name = config.text('site_name') ?? config.find('title')?.text();
  return {
    file: config.files[0] ?? context.file,
    draft: {
      kind: 'navigation',
      title: name ?? basename(config.folder),
      body: root([listOf(items, isPart)]),
      origin: { ...originOf(manual, flavour.publish(top, context), context), name },
    },
  };
}

function itemsOfEdition(
  edition: ManualEdition,
  manual: Manual,
  isPart: boolean,
  context: ReadContext,
): NavItem[] {
  const items = manual.flavour.sidebar(edition, manual, context);
  const [gap] = gapsIn(items);
  if (gap) {
    context.report({
      code: 'unread-config',
      message:
        'Some of the sidebar is computed, or imported from a file that is not there. docmoor runs no config.',
      hint: 'Those pages are listed by folder. Write the items out, or use the `sidebar` option.',
      span: gap,
    });
  }
  const isComplete = items.length > 0 && !gap && !isPart && manual.config.files.length > 0;
  return isComplete ? items : [...items, { folder: edition.folder }];
}

function gapsIn(items: NavItem[]): Span[] {
  return items.flatMap(({ unread, children = [] }) => unread ?? gapsIn(children));
}

function listOf(items: NavItem[], isPart: boolean): Element {
  const entries = items.map(({ label = '', link: to, children, folder, part }) => {
    if (folder) return annotated(element('li'), { pagesOf: folder });
    const own = to ? link({ ...to, optional: isPart }, [label]) : label;
    const item = element('li', {}, [own, ...(children ? [listOf(children, isPart)] : [])]);
    return part ? annotated(item, { sidebarPart: part }) : item;
  });
  return element('ul', {}, entries);
}
