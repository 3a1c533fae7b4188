import { posix, resolve } from 'node:path';
import { withoutExtension } from '../../../base/paths.ts';
import { constructsOfExtensions } from '../constructs/python-extensions.ts';
import { withEnding } from './addresses.ts';
import type { Config } from './config/config.ts';
import type { Flavour } from './flavour.ts';
import {
  defaultLanguageIn,
  servedPath,
  suffixesIn,
  translatedLink,
  translationBySuffix,
  translationsOf,
} from './mkdocs-translations.ts';
import { itemsOf, labelFromHtml, linkItem, type NavItem } from './navigation/item.ts';
import { hasSummary, readSummary, summaryName } from './navigation/summary.ts';
import type { Slugs } from './slugs.ts';

export const mkDocs: Flavour = {
  name: 'mkdocs',
  configFiles: ['mkdocs.yml', 'mkdocs.yaml'],
  roots: (config) => [config.text('docs_dir') ?? 'docs'],
  constructs: (config) => ['python-markdown', 'contents-marks', ...constructsOfExtensions(config)],
  editions: translationsOf,
  language: defaultLanguageIn,
  publish: ({ manual: { root, config }, edition, path }) => ({
    addresses: [addressOf(edition.prefix.slice(1) + servedPath(path, config), config)],
    base: config.text('site_url'),
    folders: [['/', root]],
    isNoPage: path === summaryName,
    listsFilesFirst: true,
    translation: translationBySuffix(resolve(root, path), config),
  }),
  plainLink: translatedLink,
  moves: (config) =>
    (config.find('redirect_maps')?.entries() ?? []).map(([from, to]) => [
      addressOf(withoutExtension(from), config),
      addressOf(withoutExtension(to.text()?.replace(/#.*/, '') ?? ''), config),
    ]),
  slugs: (config) => slugsOf(config.at('markdown_extensions').find('toc') ?? config.at('toc')),
  sidebar(edition, { root, config }, context) {
    const { folder, fallback } = edition;
    const find = (path: string): string => {
      const names = [path, ...suffixesIn(config).map((locale) => path.replace(/\.md$/, `.${locale}.md`))];
      const places = [folder, fallback?.folder ?? root, root].flatMap((top) =>
        names.map((name) => resolve(top, `./${name}`)),
      );
      return places.find((place) => context.isFile(place)) ?? resolve(folder, `./${path}`);
    };
    const items = itemsOf(config.at('nav'), (item) => navItem(item, find));
    // The literate-nav plugin reads a SUMMARY.md.
    return items.length === 0 && hasSummary(folder, context) ? readSummary(folder, context) : items;
  },
};

function addressOf(path: string, config: Config): string {
  return `/${withEnding(path, config.at('use_directory_urls').value === false ? '.html' : '/')}`;
}

/** `a.md`, `Label: a.md`, or `Label:` with a list. Plugins add `a/` for a folder and `...` for all other pages. */
function navItem(item: Config, find: (path: string) => string): NavItem {
  const [html, value = item] = item.entries()[0] ?? [];
  const label = labelFromHtml(html);
  const path = value.text();
  if (path === undefined) {
    const children = itemsOf(value, (child) => navItem(child, find));
    const [first] = value.items();
    const isHeaded =
      item.mentions('navigation.indexes') && /(^|\/)(index|readme)\.md$/i.test(first?.text() ?? '');
    return { ...(isHeaded ? children.shift() : {}), label, children };
  }
  // The monorepo plugin puts another site's sidebar here.
  if (/^[!*]include /.test(path)) return { unread: value.placeOf(path) };
  if (path.startsWith('...')) return { label, children: [{ folder: find('') }] };
  if (/^[^/:][^:]*\/$/.test(path)) return { label, children: [{ folder: find(path) }] };
  const [, file, fragment] = /^(.*\.(?:md|markdown))(?:#(.*))?$/.exec(path) ?? [];
  return {
    label,
    ...linkItem(value, () => (file ? { kind: 'file', path: find(file), fragment } : posix.join('/', path))),
  };
}

/** Python-Markdown's `toc` extension makes the ids, with its own function or with one of PyMdown's. */
function slugsOf(toc: Config): Slugs {
  const separator = toc.text('separator') ?? '-';
  const name = toc.text('slugify', 'python') ?? '';
  const keepsCase = name.endsWith('.slugify') ? !toc.text('slugify', 'kwds', 'case') : name.includes('cased');
  const ofPyMdown = (title: string): string =>
    (keepsCase ? title : title.toLowerCase()).replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', separator);
  const ofToc = (title: string): string =>
    (name.endsWith('unicode') ? title : title.normalize('NFKD').replace(/\P{ASCII}/gu, ''))
      .replace(/[^\p{L}\p{N}_\s-]/gu, '')
      .trim()
      .toLowerCase()
      .replace(separator === '_' ? /[\s_]+/g : /[\s-]+/g, separator);
  return {
    of: name.startsWith('pymdownx') ? ofPyMdown : ofToc,
    beforeNumber: '_',
    ofFootnote: (kind, label) => `${kind}:${label}`,
  };
}
