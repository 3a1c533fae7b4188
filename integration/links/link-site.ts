import { basename } from 'node:path';
import { remember } from '../base/collections.ts';
import type { Finding } from '../model/finding.ts';
import type { Page } from '../model/page.ts';
import type { Reference } from '../model/reference.ts';
import { textOf } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import { HostSite } from '../sources/host-site.ts';
import type { ProjectFiles } from '../sources/project-files.ts';
import { Addresses, withFragment } from './addresses.ts';
import { recordBacklinks } from './backlinks.ts';
import { CodeLinks } from './code-links.ts';
import type { LinkContext } from './context.ts';
import { keyOfReference, linkTo } from './link-to.ts';
import type { BrokenReference, Definition, Link, LinkedPage, Reexported, Resolution } from './linked.ts';
import { assignLocales } from './locales/assign.ts';
import { Localiser } from './locales/localise.ts';
import { isTranslation, Translations } from './locales/translations.ts';
import { PageIndex } from './page-index.ts';
import type { Repositories } from './repository.ts';
import { resolveReference } from './resolve.ts';
import { resolveImportedDoc } from './resolve-url.ts';
import { placePages, type SourcedPage } from './routes.ts';
import { siteTitle } from './site-title.ts';
import { SymbolIndex } from './symbol-index.ts';
import { TextIndex } from './text-index.ts';

/** The one model that the site, the checks and every export are made from. */
export interface LinkedSite extends LinkContext {
  pages: LinkedPage[];
  /** Files whose lists of links make the sidebar. They are linked like pages but not published. */
  navigation: LinkedPage[];
  /** The pages that Starlight publishes. They are linked like the others, and nothing more. */
  hostPages: LinkedPage[];
  codeLinks: CodeLinks;
  broken: BrokenReference[];
  /** What is wrong with the site apart from its references. */
  findings: Finding[];
}

export interface Linkable {
  pages: SourcedPage[];
  /** The pages that Starlight publishes, each with its `route`. */
  hosted?: Page[];
  /** The pages of other sites, each with its `url`, and a `route` within that site. */
  foreign: Page[];
  settings: Settings;
  files: ProjectFiles;
  /** Those of the surrounding Astro project, if they are not among `files`. */
  hostFiles?: ProjectFiles;
  repositories: Repositories;
}

export function linkSite({
  pages: read,
  hosted = [],
  foreign: abroad,
  settings,
  files,
  hostFiles = files,
  repositories,
}: Linkable): LinkedSite {
  const addresses = new Addresses(settings);
  const host = new HostSite(settings, hostFiles);
  const assignment = assignLocales(read, settings);
  const { placements, findings } = placePages(read, settings, addresses, files, assignment);
  const placed = placements.map(({ page, route, treePath, source }) =>
    unlinked(page, { route, treePath, source, href: addresses.page(route) }),
  );
  findings.push(...new Localiser(assignment, settings, addresses, host).localise(placed));
  const hostPages = hosted.map(({ route = '', ...page }) =>
    unlinked(page, { route, treePath: route, href: addresses.portal.page(route) }),
  );
  const foreign = abroad.map((page) =>
    unlinked(page, { route: page.route ?? '', treePath: '', href: page.url ?? '' }),
  );
  const pages = placed.filter(({ kind }) => kind !== 'navigation');

  const pageIndex = new PageIndex([...hostPages, ...pages], foreign);
  const symbolIndex = new SymbolIndex([...pages, ...foreign], pageIndex, settings.languages);
  const textIndex = new TextIndex([...pages, ...foreign]);
  const context = {
    settings,
    addresses,
    repositories,
    files,
    pageIndex,
    symbolIndex,
    textIndex,
    translations: new Translations(assignment, pages, { settings, addresses, pageIndex, host }),
    host,
  };

  for (const page of [...pages, ...foreign])
    page.reexported = withFreeIds(symbolIndex.reexportedBy(page), page);
  const broken = placed.flatMap((page) => linkPage(page, context));
  // Starlight renders its pages' other links in its own way, so those are checked in the built site.
  for (const page of hostPages)
    broken.push(...linkPage(page, context).filter(({ reference }) => reference.target.kind === 'name'));
  // A symbol would list the same guide once for each language.
  for (const page of [...pages, ...hostPages]) if (!isTranslation(page)) recordBacklinks(page);
  return {
    ...context,
    settings: { ...settings, title: siteTitle(placed, settings), lang: assignment.lang },
    pages,
    navigation: placed.filter(({ kind }) => kind === 'navigation'),
    hostPages,
    codeLinks: new CodeLinks(pages, foreign, context),
    broken,
    findings: [...findings, ...repositories.findingsFor(pages.map(({ file }) => file.path))],
  };
}

function unlinked(page: Page, place: Pick<LinkedPage, 'route' | 'treePath' | 'href' | 'source'>): LinkedPage {
  return { ...page, ...place, links: new Map(), reexported: [], referencedBy: new Map(), usedBy: new Map() };
}

function withFreeIds(definitions: Definition[], page: LinkedPage): Reexported[] {
  const claimed = new Set<string>();
  return definitions.map((definition) => {
    const { anchor, groupAnchor, aliases = [] } = definition.symbol;
    const wanted = new Set([anchor, groupAnchor ?? anchor, ...aliases]);
    const ids = [...wanted].filter((id) => !page.anchors.has(id) && !claimed.has(id));
    for (const id of ids) claimed.add(id);
    return { ...definition, ids };
  });
}

function linkPage(page: LinkedPage, context: LinkContext): BrokenReference[] {
  const broken: BrokenReference[] = [];
  const settle = (reference: Reference, { link, finding, near }: Resolution): void => {
    if (link) page.links.set(reference, page.kind === 'navigation' ? withShortLabel(link) : link);
    if (!finding || (reference.optional && !link)) return;
    const { span } = reference;
    broken.push({ page, reference, near, finding: { ...finding, span, target: writtenTarget(reference) } });
  };

  const importedDocs = page.importedDocs.flatMap((reference) => {
    const document = resolveImportedDoc(reference, page, context);
    const message = `The imported document ${textOf(reference.span)} is no page of this site.`;
    const hint = 'Add it to the sources, or add the site that has it to `inventories`.';
    settle(
      reference,
      document ? { link: linkTo(document) } : { finding: { code: 'missing-page', message, hint } },
    );
    return document ?? [];
  });
  const from = { page, importedDocs };
  const resolved = new Map<string, Resolution>();
  for (const reference of page.references) {
    const resolve = (): Resolution => resolveReference(reference, from, context);
    settle(reference, remember(resolved, keyOfReference(reference), resolve));
  }
  return broken;
}

function withShortLabel(link: Link): Link {
  return link.anchor ? link : { ...link, label: link.page?.label ?? link.label };
}

/** A target that wraps across lines, or that an attribute spells, is given as it was understood. */
function writtenTarget({ target, span }: Reference): string {
  const text = textOf(span);
  if (text && !text.includes('\n')) return text;
  if (target.kind === 'file') return withFragment(basename(target.path), target.fragment);
  return target.kind === 'url' ? target.url : target.name;
}
