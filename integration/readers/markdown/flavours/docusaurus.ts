import { join, posix, resolve } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';
import { addressByFrontMatter, idOf, withoutNumbers } from './addresses.ts';
import { type Config, readConfig } from './config/config.ts';
import { computed } from './config/literal.ts';
import { scriptsNamed } from './config/script.ts';
import { docsPluginsOf, editionsOfSite } from './docusaurus-editions.ts';
import type { Flavour, Manual, ManualEdition, ManualPage, Publication } from './flavour.ts';
import { listingOf } from './hints.ts';
import { itemsOf, linkItem, type NavItem, unread } from './navigation/item.ts';

export const docusaurus: Flavour = {
  name: 'docusaurus',
  // The site often has a folder of its own, beside the pages.
  configFiles: ['.', 'website', 'docusaurus', 'site', 'www'].flatMap((folder) =>
    scriptsNamed(`${folder}/docusaurus.config`),
  ),
  roots: (config) => [
    ...docsPluginsOf(config).flatMap(({ path, filePrefix }) => [path, `${filePrefix}versioned_docs`]),
    'i18n',
    'src/pages',
    'blog',
  ],
  editions: editionsOfSite,
  language: (config) => config.text('i18n', 'defaultLocale'),
  constructs: (config) => [
    'loose-mdx',
    'tag-blocks',
    'components',
    'text-directives',
    'code-comments',
    'contents-marks',
    'emoji',
    config.mentions('remark-math') ? 'dollar-math' : 'github-math',
  ],
  publish(page, context) {
    const { manual, edition, path, frontMatter } = page;
    const site = manual.config.folder;
    const statics = manual.config
      .at('staticDirectories')
      .items()
      .flatMap((item) => item.text() ?? []);
    const tops = [edition.folder, ...(statics.length > 0 ? statics : ['static']), 'src/pages', site];
    const { prefix, fallback } = edition;
    const slash = manual.config.at('trailingSlash').value === true ? '/' : '';
    return {
      addresses: [addressOf(page) + slash, idOf(path, frontMatter)].map((own) => posix.join(prefix, own)),
      base: manual.config.text('baseUrl'),
      folders: [
        ...tops.map((top): [string, string] => ['/', resolve(site, top)]),
        ...otherFolders(page, context),
        ['@site/', site],
        ['', edition.folder],
      ],
      impliedPrefix: fallback && prefix.slice(0, prefix.length - fallback.prefix.length + 1),
      isNoPage:
        /(^|\/)_/.test(path) || ['draft', 'unlisted'].some((key) => frontMatter.at(key).value === true),
    };
  },
  hasListings: true,
  plainLink: (url) => url.replace(/^pathname:\/\//, ''),
  moves: (config) =>
    (config.at('plugins').find('redirects')?.items() ?? []).flatMap((move) =>
      [move.at('from'), ...move.at('from').items()].flatMap((from) => {
        const [old, to] = [from.text(), move.text('to')];
        return old && to ? [[old, to] as [string, string]] : [];
      }),
    ),
  sidebar(edition, manual, context) {
    const all = sidebarsOf(edition, manual, context);
    if (all.value === computed) return [unread(all)];
    const navbar = manual.config.at('themeConfig', 'navbar', 'items').items();
    return all.entries().map(([name, items], _index, { length }) => ({
      label:
        length > 1
          ? (navbar.find((item) => item.text('sidebarId') === name)?.text('label') ?? name)
          : undefined,
      children: sidebarItems(items, edition),
    }));
  },
};

/** Where the site's other versions and sections are, so that a link to one outside the sources is known as such. */
function otherFolders({ manual, edition }: ManualPage, context: ReadContext): Publication['folders'] {
  return context
    .once(`all editions beside ${manual.root}`, (shared) => editionsOfSite(manual, shared))
    .filter(({ folder, fallback }) => !fallback && folder !== edition.folder)
    .map(({ prefix, folder }) => [prefix, folder]);
}

/** `index`, `README` and a page that is named after its folder are served as that folder. */
function addressOf({ path, frontMatter, edition }: ManualPage): string {
  if (edition.label === 'blog')
    return (
      frontMatter.text('slug') ??
      path.replace(/^(\d{4})-(\d\d?)-(\d\d?)-?/, '$1/$2/$3/').replace(/\/index$/, '')
    );
  const [folder, name] = [posix.dirname(path), posix.basename(path).toLowerCase()];
  const isIndex = ['index', 'readme', posix.basename(folder).toLowerCase()].includes(name);
  return isIndex && !frontMatter.text('slug')
    ? `${withoutNumbers(folder)}/`
    : addressByFrontMatter(path, frontMatter);
}

function sidebarsOf({ config }: ManualEdition, manual: Manual, context: ReadContext): Config {
  const path = config.text('sidebarPath');
  if (path === undefined && config.at('sidebarPath').value !== computed) return config.at('sidebarPath');
  const stem = resolve(manual.config.folder, path ?? 'sidebars');
  const found = [stem, ...scriptsNamed(stem), `${stem}.json`].find((candidate) => context.isFile(candidate));
  return found ? readConfig(found, context) : config.at('sidebarPath');
}

/** A list of items, or the short form of categories: `{ Label: [items] }`. */
function sidebarItems(items: Config, edition: ManualEdition): NavItem[] {
  const categories = items.entries().map(([label, own]) => ({ label, children: sidebarItems(own, edition) }));
  return [...categories, ...itemsOf(items, (item) => sidebarItem(item, edition))];
}

function sidebarItem(item: Config, edition: ManualEdition): NavItem | NavItem[] {
  // Docusaurus 2 wrote the version before each id in a versioned sidebar.
  const toDoc = (id: Config): NavItem =>
    linkItem(id, (text) => edition.prefix + text.replace(/^version-[^/]+\//, ''));
  const label = item.text('label');
  switch (item.text('type')) {
    case 'doc':
    case 'ref':
      return { label, ...toDoc(item.at('id')) };
    case 'link':
      return { label, ...linkItem(item.at('href'), (href) => href) };
    case 'category':
      return {
        label,
        ...toDoc(item.at('link', 'id')),
        listedAt: listingOf(item, label ?? '', edition.prefix),
        children: sidebarItems(item.at('items'), edition),
      };
    case 'autogenerated':
      return { folder: join(edition.folder, item.text('dirName') ?? '') };
    case undefined:
      return item.text() ? toDoc(item) : sidebarItems(item, edition);
    default:
      return [];
  }
}
