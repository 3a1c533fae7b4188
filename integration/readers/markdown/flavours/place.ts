import { dirname, join, posix, relative } from 'node:path';
import type { Root } from 'hast';
import { groupBy } from '../../../base/collections.ts';
import { eachElement } from '../../../base/hast.ts';
import { posixRelative, withoutExtension } from '../../../base/paths.ts';
import type { Origin } from '../../../model/origin.ts';
import type { Draft } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { Config } from './config/config.ts';
import { editionOfPage, editionsOf } from './editions.ts';
import type { Manual, ManualEdition, Publication } from './flavour.ts';
import { addHero } from './hero.ts';
import { hintsOnFolders, hintsOnPage } from './hints.ts';
import { manualOf } from './manual.ts';
import { movesOfListings } from './navigation/item.ts';
import { presumedPlace } from './presumed.ts';
import { addGeneratorIds } from './slugs.ts';
import { languageOfPage } from './translations.ts';

/** Parts of the names of the plugins that make whole sections of a site. */
const pagePlugins = [
  'typedoc',
  'openapi',
  'redocusaurus',
  'gen-files',
  'autoapi',
  'api-autonav',
  'starlight-blog',
];

/** Adds to a page what its generator would make of it: its addresses, its ids and its place in the sidebar. */
export function placed(draft: Draft, keys: Record<string, unknown>, context: ReadContext): Draft {
  const frontMatter = new Config(dirname(context.file.path), keys, [context.file]);
  const manual = manualOf(context);
  const { label, order } = hintsOnPage(frontMatter, context);
  const slugs = manual?.flavour.slugs?.(manual.config);
  if (slugs && !draft.compiled) addGeneratorIds(draft.body, slugs);
  if (manual?.flavour.hasHero) addHero(draft, frontMatter, context);
  if (manual?.flavour.plainLink) respellLinks(draft.body, manual, context);
  const place = manual ? placeInManual(manual, frontMatter, context) : presumedPlace(frontMatter, context);
  return { ...draft, ...place, label: label ?? draft.label, sidebar: { ...place.sidebar, order } };
}

/** The `Origin` of a page or a sidebar, from how its generator publishes it. */
export function originOf(manual: Manual, publication: Publication, context: ReadContext): Origin {
  const { addresses, base = '/', folders, impliedPrefix, hasLooseAnchors } = publication;
  const fallbacks = editionsOf(manual, context).flatMap(({ prefix, fallback }): Origin['readings'] =>
    fallback ? [[prefix, fallback.prefix]] : [],
  );
  const implied: Origin['readings'] = impliedPrefix ? [['/', impliedPrefix]] : [];
  return {
    site: manual.config.folder,
    root: manual.root,
    addresses,
    base: posix.join('/', base.replace(/^\w+:\/\/[^/]*/, ''), '/'),
    readings: [...implied, ['/', '/'], ...fallbacks],
    folders,
    hasLooseAnchors,
    hasPluginPages: pagePlugins.some((name) => manual.config.mentions(name)),
  };
}

function placeInManual(manual: Manual, frontMatter: Config, context: ReadContext): Partial<Draft> {
  const edition = editionOfPage(manual, context);
  const path = withoutExtension(posixRelative(edition.folder, context.file.path));
  const publication = manual.flavour.publish({ manual, edition, path, frontMatter }, context);
  const { addresses, folders, isNoPage, ordersFolders, listsFilesFirst } = publication;
  const [served = '/'] = addresses;
  const moved = addresses.flatMap((address) => movesTo(address, manual, context));
  const order = ordersFolders ? frontMatter.number('sidebar', 'order') : undefined;
  const hints = hintsOnFolders(edition.folder, edition.prefix, context);
  return {
    origin: {
      ...originOf(manual, publication, context),
      addresses: [...addresses, ...moved],
      folders: [...folders, ...untranslatedFolders(edition, context.file.path)],
    },
    edition: { folder: edition.folder, name: edition.label ?? '' },
    ...languageOfPage(context.file.path, edition, manual, publication),
    // `/docs/setup` also redirects from `/setup`, for a site that is itself served under `/docs/`.
    redirects: isNoPage ? [] : [served, ...moved, ...(edition.label ? [] : [below(edition, served)])],
    unlisted: isNoPage,
    sidebar: {
      folders: hints.map((own) => ({ ...own, order: own.order ?? order, followsFiles: listsFilesFirst })),
    },
  };
}

function respellLinks(body: Root, manual: Manual, context: ReadContext): void {
  eachElement(body, ({ data }) => {
    const target = data?.reference?.target;
    if (target?.kind === 'url')
      target.url = manual.flavour.plainLink?.(target.url, manual, context) ?? target.url;
  });
}

function below({ prefix }: ManualEdition, address: string): string {
  return address.startsWith(prefix) ? address.slice(prefix.length - 1) : address;
}

/** A translated page may name a file that only stands beside its original. */
function untranslatedFolders({ folder, fallback }: ManualEdition, page: string): Origin['folders'] {
  if (!fallback) return [];
  const twin = join(fallback.folder, relative(folder, dirname(page)));
  return [
    ['', twin],
    ['./', twin],
    ['../', dirname(twin)],
  ];
}

function movesTo(address: string, manual: Manual, context: ReadContext): string[] {
  const { flavour, config, root } = manual;
  const bare = (path: string): string => path.replace(/#.*/, '').replace(/(?:\/index)?(?:\.html)?\/?$/, '');
  const moves = context.once(`${flavour.name} moves in ${root}`, (shared) => {
    const sidebars = flavour.hasListings
      ? editionsOf(manual, shared).flatMap((edition) => flavour.sidebar(edition, manual, shared))
      : [];
    return groupBy([...(flavour.moves?.(config) ?? []), ...movesOfListings(sidebars)], ([, to]) => bare(to));
  });
  return (moves.get(bare(address)) ?? []).map(([from]) => from);
}
