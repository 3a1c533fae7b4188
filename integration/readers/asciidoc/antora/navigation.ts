import { join, resolve } from 'node:path';
import type { Element } from 'hast';
import { Excerpt } from '../../../model/excerpt.ts';
import type { Draft } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { Span } from '../../../model/source-file.ts';
import { element, root } from '../../../model/tree.ts';
import { withDocument } from '../parse/document.ts';
import { navigationItems } from '../tree/navigation.ts';
import { catalogOf } from './catalog.ts';
import type { Component } from './component.ts';
import { type AntoraFile, antoraFileAt } from './file.ts';
import { AntoraResources } from './resources.ts';

interface NavigationFile {
  path: string;
  /** Where `antora.yml` lists the file. */
  listedAt?: Span;
}

/**
 * A component's navigation files are read together, to keep the order that `antora.yml` gives them.
 * The first file returns the navigation of them all, and any other file returns nothing.
 */
export async function readNavigation(
  text: Excerpt,
  context: ReadContext,
  antoraFile: AntoraFile,
): Promise<Draft | undefined> {
  const { component } = antoraFile;
  const files = navigationFilesOf(component, context);
  const sources = new Set(context.siblings());
  if (files.find(({ path }) => sources.has(path))?.path !== context.file.path) return undefined;

  const items: Element[] = [];
  for (const { path, listedAt = text.spanOf(0) } of files) {
    const file = context.include(path, { from: listedAt, chain: [], listing: true });
    if (!file) continue;
    const resources = new AntoraResources(context, antoraFileAt(path, context) ?? antoraFile);
    const own = path === context.file.path ? text : new Excerpt(file);
    items.push(...((await withDocument(own, context, resources, navigationItems)) ?? []));
  }
  const catalog = catalogOf(context);
  const hasVersions = catalog.versionsOf(component.name).length > 1;
  const title = `${component.title} ${hasVersions ? component.displayVersion : ''}`.trim();
  const list = element('ul', {}, items);
  const body = catalog.size > 1 ? element('ul', {}, [element('li', {}, [title, list])]) : list;
  return { kind: 'navigation', title, body: root([body]) };
}

function navigationFilesOf(component: Component, context: ReadContext): NavigationFile[] {
  const { folder, descriptor, navigation, name, version } = component;
  const parts = catalogOf(context).partsOf(name, version);
  if (!parts.some((part) => part.navigation.length > 0)) return foundByName(folder, context);
  return navigation.map((path) => {
    const at = descriptor?.text.indexOf(path) ?? -1;
    const listedAt = at < 0 ? descriptor?.span(0) : descriptor?.span(at, at + path.length);
    return { path: resolve(folder, path), listedAt };
  });
}

function foundByName(folder: string, context: ReadContext): NavigationFile[] {
  const modules = context.list(join(folder, 'modules'));
  const rootFirst = modules.toSorted((a, b) => Number(b === 'ROOT') - Number(a === 'ROOT'));
  return rootFirst.flatMap((module) =>
    context
      .list(join(folder, 'modules', module))
      .filter((name) => /(?:^|[-_.])nav(?:igation)?(?:[-_.].*)?\.a(?:scii)?doc$/i.test(name))
      .map((name) => ({ path: join(folder, 'modules', module, name) })),
  );
}
