import type { ReadContext } from '../../../model/readers.ts';
import { catalogOf } from './catalog.ts';
import { type AntoraFile, antoraFileAt } from './file.ts';
import { parseResourceId, type ResourceId } from './resource-id.ts';

/** Antora's address for a page, without `.html`. */
export function routeOf(antoraFile: AntoraFile): string {
  return routeOfId(idOf(antoraFile));
}

export function idOf({ component, module, relative }: AntoraFile): ResourceId {
  return { component: component.name, version: component.version, module, family: 'page', relative };
}

export function routeOfId({ component, version, module, relative }: Omit<ResourceId, 'family'>): string {
  const folders = [
    component === 'ROOT' ? '' : component,
    version === 'master' ? '' : version,
    module === 'ROOT' ? '' : module,
  ];
  return [...folders, relative.replace(/\.(?:adoc|asciidoc)$/i, '')].filter(Boolean).join('/');
}

/**
 * A page's other routes: its `page-aliases`, the component's index if it is the start page, and all of these
 * with the playbook's name for the latest version, as in `pump/current/prime`.
 */
export function redirectsTo(antoraFile: AntoraFile, aliases: string[], context: ReadContext): string[] {
  const catalog = catalogOf(context);
  const { segments } = antoraFile.component;
  const ids = [
    idOf(antoraFile),
    ...[...aliases, ...startPageAliases(antoraFile, context)].flatMap(
      (alias) => idOfAlias(alias, antoraFile, context) ?? [],
    ),
  ];
  const symbolic = ids.flatMap((id) => {
    const [[latest], [newest]] = [catalog.versionsOf(id.component), catalog.byAge(id.component)];
    const segment =
      id.version === latest ? segments.latest : id.version === newest ? segments.prerelease : undefined;
    return id.version && segment !== undefined ? { ...id, version: segment } : [];
  });
  return [...new Set([...ids, ...symbolic].map(routeOfId))].filter((route) => route !== routeOf(antoraFile));
}

/** Whether the playbook's `site.start_page` names the page. */
export function startsSite(antoraFile: AntoraFile, context: ReadContext): boolean {
  const { siteStartPage } = antoraFile.component;
  const id = siteStartPage ? idOfAlias(siteStartPage, undefined, context) : undefined;
  return !!id && routeOfId(id) === routeOf(antoraFile);
}

/** Whether the page is its version's `start_page`, which is the index unless another is named. */
export function startsVersion(antoraFile: AntoraFile, context: ReadContext): boolean {
  const { name, version } = antoraFile.component;
  const parts = catalogOf(context).partsOf(name, version);
  const startPage = parts.find((part) => part.startPage)?.startPage ?? 'index.adoc';
  const start = parseResourceId(startPage, 'page', indexBeside(antoraFile));
  return !!start && routeOfId({ ...start, version: start.version ?? version }) === routeOf(antoraFile);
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
      const ids = aliases.flatMap((alias) => idOfAlias(alias, antoraFile, context) ?? []);
      return ids.map((id) => [routeOfId(id), path] as const);
    });
    return new Map(entries);
  });
  return pages.get(route);
}

export function idOfAlias(
  alias: string,
  here: AntoraFile | undefined,
  context: ReadContext,
): ResourceId | undefined {
  const id = parseResourceId(alias, 'page', here);
  if (!id || /^\.\.(?:\/|$)/.test(id.relative)) return undefined;
  return { ...id, version: id.version ?? catalogOf(context).versionsOf(id.component)[0] };
}

function startPageAliases(antoraFile: AntoraFile, context: ReadContext): string[] {
  if (!startsVersion(antoraFile, context)) return [];
  const index = catalogOf(context).pathsOf(idOf(indexBeside(antoraFile)));
  return index.some((path) => context.isFile(path)) ? [] : ['ROOT:index.adoc'];
}

function indexBeside(antoraFile: AntoraFile): AntoraFile {
  return { ...antoraFile, module: 'ROOT', relative: 'index.adoc' };
}
