import { folded } from '../../base/file-names.ts';
import { foldersOf } from '../../base/paths.ts';
import { linkOf, linkToDefinition } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { ownRouteOf } from '../../links/locales/translations.ts';
import type { JsonFields } from '../../model/readers.ts';
import type { Reference } from '../../model/reference.ts';
import { textOf } from '../../model/source-file.ts';
import type { Highlighter } from '../../site/render/highlight.ts';
import type { Site } from '../../site/site.ts';
import type { Exporter } from '../shared/export-folder.ts';
import { highlighterFor } from '../shared/highlighter.ts';
import { pagePath } from '../shared/page-path.ts';
import { descriptionOf, entryOf } from './entries.ts';
import { formatVersion, type PageRecord, type ReferenceRecord } from './format.ts';
import { nameOf, placeOf } from './place.ts';

/** One file per page. */
export const jsonExporter: Exporter = {
  kind: 'json',
  async export(site: Site, warn) {
    const highlighter = await highlighterFor(site);
    const files = new Map<string, string>();
    const folders = new Set(site.pages.flatMap((page) => foldersOf(folded(ownRouteOf(page)))));
    for (const page of site.pages) {
      const language = site.settings.languages.find(({ name }) => name === page.reader);
      // A guide's markup may have the name of a language.
      const own = page.kind === 'reference' ? await language?.json?.() : undefined;
      const record = recordOf(page, site, highlighter, own);
      const wanted = pathOf(page, site);
      const path = folders.has(folded(wanted)) ? freePath(wanted, site, folders) : wanted;
      if (path !== wanted)
        warn(`${wanted} is a folder of other pages, so ${page.file.name} was written to ${path}.`);
      files.set(path, `${JSON.stringify(record, undefined, 2)}\n`);
    }
    return files;
  },
};

function pathOf(page: LinkedPage, site: Site): string {
  return pagePath({ ...page, route: ownRouteOf(page) }, 'json', site);
}

/** The file of `data.md` cannot stand beside a folder `data.json`, so it becomes `data_.json`. */
function freePath(wanted: string, site: Site, folders: Set<string>): string {
  const taken = new Set([...folders, ...site.pages.map((page) => folded(pathOf(page, site)))]);
  let path = wanted;
  while (taken.has(folded(path))) path = path.replace(/\.json$/, '_.json');
  return path;
}

function recordOf(
  page: LinkedPage,
  { history }: Site,
  highlighter: Highlighter,
  own?: JsonFields,
): PageRecord {
  const { kind, reader, title, description, route, href, file, deprecated } = page;
  const context = { page, highlighter, history };
  return {
    version: formatVersion,
    kind,
    reader,
    title,
    description,
    route,
    href,
    lang: page.localised?.locale.lang,
    orig: nameOf(file),
    ...own?.ofPage(page),
    moduleDescription: descriptionOf(page.body, context),
    deprecated,
    entries: page.symbols.map((symbol) => entryOf(symbol, context, own)),
    imports: (page.imports ?? []).filter(({ implicit }) => !implicit).map(({ name }) => name),
    reexports: page.reexported.map((definition) => {
      const { name, kind } = definition.symbol;
      return { name, kind, href: linkToDefinition(definition).href };
    }),
    anchors: [...page.anchors.values()].map(({ id, kind, text, depth, span }) => {
      return { id, kind, text, depth, ...placeOf(span, page) };
    }),
    references: page.references
      .filter((reference) => linkOf(page, reference) || !reference.optional)
      .map((reference) => referenceRecord(reference, page)),
  };
}

function referenceRecord(reference: Reference, page: LinkedPage): ReferenceRecord {
  const { target, span, usage } = reference;
  const link = linkOf(page, reference);
  return {
    kind: usage ?? (target.kind === 'type' ? 'type' : 'link'),
    target: target.kind === 'file' ? textOf(span) : target.kind === 'url' ? target.url : target.name,
    ...placeOf(span, page),
    href: link?.href ?? null,
    route: link?.page?.url ? undefined : link?.page?.route,
    anchor: link?.anchor?.id,
  };
}
