import { join, posix, resolve } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';
import { Config, readConfig } from './config/config.ts';
import type { Manual, ManualEdition } from './flavour.ts';
import { localeAt } from './translations.ts';

const localeKeys = { lang: 'htmlLang', label: 'label', dir: 'direction' };

/** One use of the docs plugin. A site may have several, each with its own folder and versions. */
interface DocsPlugin {
  options: Config;
  id: string | undefined;
  path: string;
  /** What the names of its files of versions start with. */
  filePrefix: string;
}

export function docsPluginsOf(config: Config): DocsPlugin[] {
  const ofPreset = config.at('presets').find('docs') ?? config.at('docs');
  const further = config
    .at('plugins')
    .items()
    .flatMap((plugin) => {
      const [name, options] = plugin.items();
      return name?.text()?.endsWith('content-docs') && options ? options : [];
    });
  const idOf = (options: Config): string | undefined =>
    options.text('id')?.replace(/^default$/, '') || undefined;
  // Only one can be without an id. If that is among the plugins, the preset has none.
  const hasPreset = ofPreset.value !== false && further.every(idOf);
  return [...(hasPreset ? [ofPreset] : []), ...further].map((options) => {
    const id = idOf(options);
    return { options, id, path: options.text('path') ?? 'docs', filePrefix: id ? `${id}_` : '' };
  });
}

/** Each version of each docs plugin, and each translation of those. Then the blog. */
export function editionsOfSite({ config, root }: Manual, context: ReadContext): ManualEdition[] {
  if (config.files.length === 0) return [{ folder: root, prefix: '/docs/', config }];
  const translations = join(config.folder, 'i18n');
  const blog = { folder: join(config.folder, 'blog'), prefix: '/blog/', label: 'blog', config };
  const docs = docsPluginsOf(config).flatMap((plugin) =>
    versionsOf(plugin, config.folder, context).flatMap(({ name, ...original }) => [
      original,
      ...context
        .list(translations)
        .map((locale) => ({
          folder: join(
            translations,
            locale,
            `docusaurus-plugin-content-docs${plugin.id ? `-${plugin.id}` : ''}`,
            name,
          ),
          prefix: `/${locale}${original.prefix}`,
          label: [config.text('i18n', 'localeConfigs', locale, 'label') ?? locale, original.label]
            .join(' ')
            .trim(),
          config: original.config,
          fallback: original,
          locale: localeAt(locale, config.at('i18n', 'localeConfigs', locale), localeKeys),
        }))
        .filter(({ folder }) => context.list(folder).length > 0),
    ]),
  );
  return [...docs, blog];
}

/** The latest release has no version in its addresses. If there is one, the pages being written are at `next`. */
function versionsOf(
  plugin: DocsPlugin,
  site: string,
  context: ReadContext,
): (ManualEdition & { name: string })[] {
  const { options, path, filePrefix } = plugin;
  const listed = readConfig(join(site, `${filePrefix}versions.json`), context);
  const released = listed.items().flatMap((item) => item.text() ?? []);
  const latest = options.text('lastVersion') ?? released[0] ?? 'current';
  const prefixOf = (version: string, usual: string): string => {
    const own = options.text('versions', version, 'path') ?? (version === latest ? '' : usual);
    return posix.join('/', options.text('routeBasePath') ?? 'docs', own, '/');
  };
  return [
    { name: 'current', folder: resolve(site, path), prefix: prefixOf('current', 'next'), config: options },
    ...released.map((version) => {
      const sidebarPath = `${filePrefix}versioned_sidebars/version-${version}-sidebars.json`;
      return {
        name: `version-${version}`,
        folder: join(site, `${filePrefix}versioned_docs`, `version-${version}`),
        prefix: prefixOf(version, version),
        label: options.text('versions', version, 'label') ?? version,
        config: new Config(site, { sidebarPath }, options.files),
      };
    }),
  ];
}
