import type { ReadContext } from '../../../model/readers.ts';
import { catalogOf } from './catalog.ts';
import { type AntoraFile, antoraFileAt } from './file.ts';
import { parseResourceId, type ResourceId } from './resource-id.ts';

/** Antora's address for a page, without `.html`. */
export function routeOf({ component, module, relative }: AntoraFile): string {
  return routeOfId({ component: component.name, version: component.version, module, relative });
}

export function routeOfId({ component, version, module, relative }: Omit<ResourceId, 'family'>): string {
  const folders = [
    component === 'ROOT' ? '' : component,
    version === 'master' ? '' : version,
    module === 'ROOT' ? '' : module,
  ];
  return [...folders, relative.replace(/\.(?:adoc|asciidoc)$/i, '')].filter(Boolean).join('/');
}

/** A page's former routes: its `page-aliases`, and the component's index if it is the start page. */
export function redirectsTo(antoraFile: AntoraFile, aliases: string[], context: ReadContext): string[] {
  const routes = [...aliases, ...startPageAliases(antoraFile, context)].flatMap(
    (alias) => routeOfAlias(alias, antoraFile, context) ?? [],
  );
  return [...new Set(routes)].filter((route) => route !== routeOf(antoraFile));
}

export function splitAliases(list: string): string[] {
  return list.split(',').flatMap((alias) => alias.trim() || []);
}

/** The page that lists a route in its `page-aliases`. Antora follows aliases in an `xref` too. */
export function pageAliasedAs(route: string, reader: ReadContext): string | undefined {
  const pages = reader.once('antora aliases', (context) => {
    const entries = context.siblings().flatMap((path) => {
      const antoraFile = antoraFileAt(path, context);
      if (antoraFile?.family !== 'page') return [];
      const list = /^:page-aliases:((?:.* \\\n)*.*)/m.exec(context.read(path)?.text ?? '')?.[1] ?? '';
      const aliases = splitAliases(list.replaceAll('\\\n', ''));
      return aliases.map((alias) => [routeOfAlias(alias, antoraFile, context), path] as const);
    });
    return new Map(entries);
  });
  return pages.get(route);
}

function routeOfAlias(alias: string, antoraFile: AntoraFile, context: ReadContext): string | undefined {
  const id = parseResourceId(alias, 'page', antoraFile);
  if (!id || /^\.\.(?:\/|$)/.test(id.relative)) return undefined;
  return routeOfId({ ...id, version: id.version ?? catalogOf(context).versionsOf(id.component)[0] });
}

function startPageAliases(antoraFile: AntoraFile, context: ReadContext): string[] {
  const catalog = catalogOf(context);
  const { name, version } = antoraFile.component;
  const startPage = catalog.partsOf(name, version).find((part) => part.startPage)?.startPage;
  const top: AntoraFile = { ...antoraFile, module: 'ROOT', relative: 'index.adoc' };
  const start = startPage ? parseResourceId(startPage, 'page', top) : undefined;
  if (!start || routeOfId({ ...start, version: start.version ?? version }) !== routeOf(antoraFile)) return [];
  const index = catalog.pathsOf({ ...start, version, module: top.module, relative: top.relative });
  return index.some((path) => context.isFile(path)) ? [] : ['ROOT:index.adoc'];
}
