import { join, relative } from 'node:path';
import type { Element, Root } from 'hast';
import { eachElement } from '../../base/hast.ts';
import { linkOf } from '../../links/link-to.ts';
import type { Link, LinkedPage } from '../../links/linked.ts';
import { isTranslation } from '../../links/locales/translations.ts';
import type { Locale, SidebarPart } from '../../model/locale.ts';
import type { Site } from '../site.ts';

/** The items that a navigation file has for one folder of a manual. */
interface Part extends SidebarPart {
  item: Element;
  file: LinkedPage;
}

/** The navigation files for a language: its own where it has them, and else the default language's. */
export function navigationIn(locale: Locale, site: Site, redirected: (link: Link) => Link): LinkedPage[] {
  const { navigation, translations } = site;
  const ownFiles = locale.folder ? navigation.filter(({ localised }) => localised?.locale === locale) : [];
  const replaced = new Set(ownFiles.map(({ localised }) => localised?.originalPath));
  const borrowed = navigation.filter(
    (file) => !isTranslation(file) && !replaced.has(file.localised?.originalPath),
  );
  const localeOf = ({ translates }: SidebarPart): Locale | undefined =>
    translates && translations.localeNamed(translates.lang);
  const ownParts = navigation.flatMap(partsOf).filter((part) => localeOf(part) === locale);

  return [...ownFiles, ...borrowed].map((file) => {
    const parts = new Map(partsOf(file).map((part) => [part.item, part]));
    const itemsFor = (item: Element): Element[] => {
      const part = parts.get(item);
      if (part && localeOf(part)) return [];
      const own = part && ownParts.find(({ translates }) => translates?.folder === part.folder);
      if (own) return [{ ...item, children: [...item.children.slice(0, -1), ...listsOf(own)] }];
      return [isTranslation(file) ? item : withoutStaleLabels(item, file, locale, site)];
    };
    const links = [file, ...ownParts.map((part) => part.file)].flatMap((own) => [...own.links]);
    return {
      ...file,
      body: mapTopItems(file.body, itemsFor),
      links: new Map(links.map(([key, link]) => [key, redirected(link)])),
    };
  });
}

function partsOf(file: LinkedPage): Part[] {
  const parts: Part[] = [];
  eachElement(
    file.body,
    (item) => item.data?.sidebarPart && parts.push({ ...item.data.sidebarPart, item, file }),
  );
  return parts;
}

/** A translation's items, without its heading. Its pages stand in their originals' folders, so those are listed. */
function listsOf({ item, folder, translates }: Part): Element['children'] {
  return mapElements(item, (node) => {
    const listed = node.data?.pagesOf;
    if (!listed || !translates) return node;
    return {
      ...node,
      data: { ...node.data, pagesOf: join(translates.folder, relative(folder, listed)) },
    } as Element;
  }).children.slice(-1);
}

/** A link with no text shows its page's title, which for a translation is better than the original's label. */
function withoutStaleLabels(
  item: Element,
  file: LinkedPage,
  locale: Locale,
  { translations }: Site,
): Element {
  if (!locale.folder) return item;
  return mapElements(item, (node) => {
    const { page, anchor } = linkOf(file, node.data?.reference) ?? {};
    return page && !anchor && translations.pageIn(locale, page) ? { ...node, children: [] } : node;
  });
}

function mapElements(node: Element, change: (node: Element) => Element): Element {
  const children = node.children.map((child) =>
    child.type === 'element' ? mapElements(child, change) : child,
  );
  return change({ ...node, children });
}

function mapTopItems<Parent extends Root | Element>(
  parent: Parent,
  change: (item: Element) => Element[],
): Parent {
  const children = parent.children.flatMap((child): Root['children'] => {
    if (child.type !== 'element') return [child];
    return child.tagName === 'li' ? change(child) : [mapTopItems(child, change)];
  });
  return { ...parent, children };
}
