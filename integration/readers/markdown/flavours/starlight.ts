import { join, posix, resolve } from 'node:path';
import { slug } from 'github-slugger';
import { namesLanguage } from '../../../base/languages.ts';
import type { Config } from './config/config.ts';
import { computed } from './config/literal.ts';
import { scriptsNamed } from './config/script.ts';
import type { Flavour, ManualEdition } from './flavour.ts';
import { itemsOf, linkItem, type NavItem } from './navigation/item.ts';
import { localeAt } from './translations.ts';

export const starlight: Flavour = {
  name: 'starlight',
  configFiles: scriptsNamed('astro.config'),
  roots: (config) =>
    config.mentions('@astrojs/starlight') ? [join(config.text('srcDir') ?? 'src', 'content/docs')] : [],
  isRoot: (folder) => folder.endsWith(join('/src/content/docs')),
  editions({ root, config }, context) {
    const options = optionsIn(config);
    const locales = options.at('locales');
    const isUnknown = locales.value === computed || config.files.length === 0;
    const names = isUnknown
      ? context.list(root).filter(namesLanguage)
      : locales.entries().map(([name]) => name);
    const editionOf = (name: string): ManualEdition => {
      const folder = name === 'root' ? '' : name;
      return { folder: join(root, folder), prefix: posix.join('/', folder, '/'), config: locales.at(name) };
    };
    const first = options.text('defaultLocale') ?? 'root';
    const fallback = editionOf(names.includes(first) ? first : 'root');
    const others = names.filter((name) => name !== first);
    return [
      fallback,
      ...others.map((name) => ({
        ...editionOf(name),
        label: locales.text(name, 'label') ?? name,
        fallback,
        locale: localeAt(name, locales.at(name)),
      })),
    ];
  },
  language(config) {
    const name = optionsIn(config).text('defaultLocale') ?? 'root';
    return optionsIn(config).text('locales', name, 'lang') ?? name;
  },
  hasHero: true,
  constructs: (config) => [
    'word-marks',
    'text-directives',
    ...(config.mentions('emoji') ? (['emoji'] as const) : []),
    config.mentions('remark-math') ? 'dollar-math' : 'github-math',
  ],
  publish({ manual: { root, config }, edition, path, frontMatter }) {
    const [sources, site] = [resolve(root, '../..'), resolve(root, '../../..')];
    const own = (edition.prefix + path).split('/').map((name) => slug(name));
    return {
      addresses: [posix.join('/', frontMatter.text('slug') ?? own.join('/'), '/').replace(/\/index\/$/, '/')],
      base: config.text('base'),
      folders: [
        ['/', resolve(site, config.text('publicDir') ?? 'public')],
        ['/', join(sources, 'pages')],
        ['/', site],
        ['~/', sources],
        ['@/', sources],
      ],
      isNoPage: /(^|\/)(_[^/]*|404)$/.test(path) || frontMatter.at('draft').value === true,
      ordersFolders: true,
    };
  },
  moves: (config) =>
    config
      .at('redirects')
      .entries()
      .filter(([from]) => !from.includes('['))
      .map(([from, to]) => [from, to.text() ?? to.text('destination') ?? from]),
  sidebar: (edition, { config }) => sidebarItems(optionsIn(config).at('sidebar'), edition),
};

/** Starlight is the integration that is given a title. */
function optionsIn(config: Config): Config {
  const integrations = config.at('integrations');
  return integrations.items().find((item) => item.at('title').value !== undefined) ?? integrations;
}

function sidebarItems(list: Config, edition: ManualEdition): NavItem[] {
  const toPage = (path: Config): NavItem => linkItem(path, (text) => posix.join(edition.prefix, text));
  return itemsOf(list, (item) => {
    if (item.text() !== undefined) return toPage(item);
    const language = edition.config.text('lang') ?? posix.basename(edition.prefix);
    const label = item.text('translations', language) ?? item.text('label');
    const directory = item.text('autogenerate', 'directory');
    if (directory !== undefined)
      return { label, children: [{ folder: resolve(edition.folder, `./${directory}`) }] };
    if (item.at('items').value) return { label, children: sidebarItems(item.at('items'), edition) };
    return { label, ...toPage(item.at(item.at('slug').value === undefined ? 'link' : 'slug')) };
  });
}
