import { basename, join, posix } from 'node:path';
import { withEnding } from './addresses.ts';
import type { Config } from './config/config.ts';
import { scriptsNamed } from './config/script.ts';
import { wholeOf } from './editions.ts';
import type { Flavour } from './flavour.ts';
import { isExternal, itemsOf, labelFromHtml, linkItem, type NavItem } from './navigation/item.ts';
import { localeAt } from './translations.ts';

export const vitePress: Flavour = {
  name: 'vitepress',
  configFiles: ['.vitepress/config', '.vitepress/config/index'].flatMap(scriptsNamed),
  roots: (config) => [
    join(basename(config.folder) === 'config' ? '../..' : '..', config.text('srcDir') ?? ''),
  ],
  isRoot: (folder, context) => context.list(join(folder, '.vitepress')).length > 0,
  editions(manual) {
    const locales = manual.config.at('locales');
    const translations = locales.entries().filter(([name]) => name !== 'root');
    return [
      { ...wholeOf(manual), config: locales.at('root') },
      ...translations.map(([name, config]) => ({
        folder: join(manual.root, name),
        prefix: `/${name}/`,
        label: config.text('label') ?? name,
        config,
        locale: localeAt(name, config),
      })),
    ];
  },
  language: (config) => config.text('locales', 'root', 'lang') ?? config.text('lang'),
  hasHero: true,
  constructs: (config) => [
    'vitepress-includes',
    'components',
    'marked-tabs',
    'word-marks',
    'vue-templates',
    'titled-alerts',
    'code-comments',
    'contents-marks',
    'attribute-lists',
    'emoji',
    config.find('math') ? 'dollar-math' : 'github-math',
  ],
  publish({ manual: { root, config }, edition, path }) {
    const source = rewritten(`${edition.prefix.slice(1)}${path}.md`, config.at('rewrites'));
    const stem = source.replace(/\.md$/, '');
    const ending = config.at('cleanUrls').value === true ? '' : '.html';
    return {
      addresses: [`/${/readme$/i.test(stem) ? stem + ending : withEnding(stem, ending)}`, `/${source}`],
      base: config.text('base'),
      folders: [
        ['/', root],
        ['/', join(root, 'public')],
      ],
      // It makes a slug of each link's fragment too.
      hasLooseAnchors: true,
      // `[name].md` is the template of other pages.
      isNoPage: /\[\w+\]/.test(path),
    };
  },
  slugs: () => ({
    of: (title) =>
      title
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .split(/[\s!-/:-@[-`{-~“”‘’]+/)
        .filter(Boolean)
        .join('-')
        .replace(/^\d/, '_$&')
        .toLowerCase(),
    beforeNumber: '-',
  }),
  sidebar({ config, label }, manual) {
    const hasOwn = label !== undefined || config.at('themeConfig', 'sidebar').value !== undefined;
    return sidebarsOf((hasOwn ? config : manual.config).at('themeConfig'));
  },
};

/** A rule such as `'en/:rest*': ':rest*'` moves the files that match it. */
function rewritten(path: string, rules: Config): string {
  const parameter = /:(\w+)(\(\.\*\)|[*+])?/g;
  for (const [from, to] of rules.entries()) {
    const names = [...from.matchAll(parameter)];
    const pattern = from
      .replace(parameter, (_all, _name, many) => (many ? '\0' : '\t'))
      .replace(/[^\w\0\t]/g, '\\$&')
      .replaceAll('\0', '(.*)')
      .replaceAll('\t', '([^/]+)');
    const match = new RegExp(`^${pattern}$`).exec(path);
    const valueOfName = (name: string): string =>
      match?.[names.findIndex(([, own]) => own === name) + 1] ?? '';
    if (match) return to.text()?.replace(parameter, (_all, name) => valueOfName(name)) ?? path;
  }
  return path;
}

/** A site may have a sidebar for each path. They follow each other as the links of its top bar lead to them. */
function sidebarsOf(theme: Config): NavItem[] {
  const sidebars = new Map(
    theme
      .at('sidebar')
      .entries()
      .map(([path, own]) => [posix.join('/', path), own]),
  );
  if (sidebars.size === 0) return sidebarItems(theme.at('sidebar'), '');
  const longestFirst = [...sidebars.keys()].sort((a, b) => b.length - a.length);
  const bar = theme.at('nav').items().flatMap(linksInMenu);
  const labels = new Map<string, string | undefined>();
  const pages: NavItem[] = [];
  for (const { item, label } of bar) {
    const link = item.text('link');
    if (link === undefined || isExternal(link)) continue;
    const path = longestFirst.find((start) => posix.join('/', link).startsWith(start));
    if (!path) pages.push(sidebarItem(item, ''));
    else if (!labels.has(path)) labels.set(path, sidebars.size > 1 ? label : undefined);
  }
  const groups = [...new Set([...labels.keys(), ...sidebars.keys()])].flatMap((path) => {
    const own = sidebars.get(path);
    return own ? { label: labels.get(path), own } : [];
  });
  const distinct = groups.filter(
    ({ own }, at) => groups.findIndex((it) => it.own.value === own.value) === at,
  );
  return [...distinct.map(({ label, own }) => ({ label, children: sidebarItems(own, '') })), ...pages];
}

/** A menu's first link, such as "Overview", leads to the section that the menu is named after. */
function linksInMenu(item: Config): { item: Config; label?: string }[] {
  const label = item.text('text');
  const [first, ...others] = item.at('items').items().flatMap(linksInMenu);
  return first ? [{ ...first, label: label ?? first.label }, ...others] : [{ item, label }];
}

/** A list of items, or `{ base, items }`. */
function sidebarItems(list: Config, inherited: string): NavItem[] {
  if (list.entries().length > 0) return sidebarItems(list.at('items'), list.text('base') ?? inherited);
  return itemsOf(list, (item) => sidebarItem(item, inherited));
}

function sidebarItem(item: Config, inherited: string): NavItem {
  const base = item.text('base') ?? inherited;
  return {
    label: labelFromHtml(item.text('text')),
    ...linkItem(item.at('link'), (link) => posix.join('/', base + link)),
    children: item.at('items').value === undefined ? undefined : sidebarItems(item.at('items'), base),
  };
}
